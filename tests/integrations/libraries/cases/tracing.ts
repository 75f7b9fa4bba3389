import assert from "node:assert/strict";
import { beforeEach, test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { SpanStatusCode, trace } from "@opentelemetry/api";
import {
  InMemorySpanExporter,
  NodeTracerProvider,
  SimpleSpanProcessor,
} from "@opentelemetry/sdk-trace-node";
import { Err, Job, Jobs, Ok, Task } from "@turnout/core";
import { traced } from "../tracing.ts";

const exporter = new InMemorySpanExporter();
new NodeTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
  .register();
const tracer = trace.getTracer("test");
beforeEach(() => exporter.reset());

/** Each span that has ended, as "parent > name", with a "!" if it failed. */
function spans() {
  const all = exporter.getFinishedSpans();
  const names = new Map(all.map((s) => [s.spanContext().spanId, s.name]));
  return all.map(({ name, parentSpanContext, status }) =>
    `${names.get(parentSpanContext?.spanId ?? "") ?? ""} > ${name}` +
    (status.code === SpanStatusCode.ERROR ? "!" : "")
  );
}

const inSpan = <T, E>(name: string, start: () => Task<T, E>) =>
  tracer.startActiveSpan(name, (span) => start().finally(() => span.end()));

const taskStep = (name: string) =>
  inSpan(name, () => Task.fromPromise(setTimeout(1)));
const jobStep = (name: string) => Job.from(() => taskStep(name));
const NAMES = ["a", "b", "c"];

const programs: Record<string, () => Task<unknown, unknown>> = {
  "steps of a Task": () =>
    taskStep("a").andThen(() => taskStep("b")).andThen(() => taskStep("c")),
  "steps of a Task's block": Task.fn(function* () {
    yield* taskStep("a");
    yield* taskStep("b");
    return taskStep("c");
  }),
  "attempts of a Task": () =>
    taskStep("a").andThen(() => Err("Busy"))
      .orElse(() => taskStep("b").andThen(() => Err("Busy")))
      .orElse(() => taskStep("c")),
  "items of a Task's block": Task.fn(function* () {
    for (const name of NAMES) yield* taskStep(name);
    return Ok();
  }),
};

const jobSteps: Record<string, (name: string) => Job<unknown, unknown>> = {
  "that start a span": jobStep,
  "under the snippet": (name) => Job.sleep(1).into(traced(name)),
};
for (const [kind, step] of Object.entries(jobSteps)) {
  const jobs: Record<string, Job<unknown, unknown>> = {
    "steps of a Job": Job.from(() => step("a")).andThen(() => step("b"))
      .andThen(() => step("c")),
    "steps of a Job's block": Job.gen(function* () {
      for (const name of NAMES) yield* step(name);
      return Ok();
    }),
    "attempts of retry": Job.from(({ attempt }) =>
      step(NAMES[attempt - 1]).filter(() => attempt === 3, () => "Busy")
    ).retry({ delay: 1 }),
    "items of Jobs.traverse": Jobs.traverse(NAMES, step, { concurrency: 1 }),
  };
  for (const [name, job] of Object.entries(jobs)) {
    programs[`${name} ${kind}`] = () => job.run();
  }
}

for (const [name, program] of Object.entries(programs)) {
  test(`spans around ${name} are siblings`, async () => {
    await inSpan("root", program).unwrap();
    assert.deepEqual(spans(), ["root > a", "root > b", "root > c", " > root"]);
  });
}

test("the snippet nests spans, and marks the attempts that fail", async () => {
  let attempts = 0;
  const job = jobStep("query").filter(() => ++attempts > 1, () => "Busy")
    .map(() => "Paid");
  assert.deepEqual(
    await job.into(traced("attempt")).retry({ delay: 1 }).into(traced("charge"))
      .run(),
    Ok("Paid"),
  );
  assert.deepEqual(spans(), [
    "attempt > query",
    "charge > attempt!",
    "attempt > query",
    "charge > attempt",
    " > charge",
  ]);
});

test("the snippet ends its span on an Err, a bug and a cancellation", async () => {
  assert.deepEqual(await Job.fail("No").into(traced("err")).run(), Err("No"));

  const bug = new Error("A bug");
  const buggy = Job.from(() => Promise.reject(bug)).into(traced("bug"));
  assert.equal(await buggy.run().catch((thrown) => thrown), bug);

  const slow = Job.sleep(Infinity).into(traced("slow")).timeout(1);
  assert.equal((await slow.run().unwrapErr()).name, "TimeoutError");
  assert.deepEqual(spans(), [" > err!", " > bug!", " > slow!"]);
});

test("the snippet does not wait for work that ignores its signal", async () => {
  const endless = Job.fromFallible(() => new Promise(() => {}));
  for (
    const job of [
      endless.into(traced("outside")).timeout(1),
      endless.timeout(1).into(traced("inside")),
    ]
  ) assert.equal((await job.run().unwrapErr()).name, "TimeoutError");
  assert.deepEqual(spans(), [" > outside!", " > inside!"]);
});

test("trap: a span around the making of a Job covers none of its work", async () => {
  await tracer.startActiveSpan(
    "outer",
    (span) => jobStep("work").finally(() => span.end()),
  ).run().unwrap();
  assert.deepEqual(spans(), [" > work", " > outer"]);
});
