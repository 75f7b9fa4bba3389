import { assertEquals, assertStrictEquals } from "@std/assert";
import { Err, Job, Jobs, Ok, Task } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertGives,
  assertMisuse,
  assertSame,
  crash,
  inFakeTime,
  log,
  note,
  slowly,
  watchedSignal,
  work,
} from "./helpers.ts";

Deno.test(
  "run starts nothing on a signal that has aborted",
  inFakeTime(async () => {
    const { controller, signal, listeners } = watchedSignal();
    controller.abort("stop");
    const job = work("a", 5).retry().finally(() => note("finally"));
    await assertGives(job.run({ signal }), aborted());
    await assertGives(job.run({ signal }), aborted());
    assertEquals([log, listeners.size], [[], 0]);
  }),
);

Deno.test(
  "run gives the very reason as the cause, and to the work",
  inFakeTime(async () => {
    const controller = new AbortController();
    const contexts: { signal: AbortSignal }[] = [];
    const job = Job.from((context) => (contexts.push(context), Job.sleep(50)));
    const task = Jobs.all([job, job.timeout(99)]).run({
      signal: controller.signal,
    });
    const early = contexts[0].signal;
    const reason = { why: "stop" };
    controller.abort(reason);
    assertStrictEquals(early.reason, reason);
    assertStrictEquals(contexts[1].signal.reason, reason);
    assertStrictEquals((await task.unwrapErr()).cause, reason);
  }),
);

Deno.test(
  "run gives an AbortError for an abort before it settles",
  inFakeTime(async () => {
    const controller = new AbortController();
    const task = Job.succeed(1).run({ signal: controller.signal });
    controller.abort("stop");
    await assertGives(task, aborted());
  }),
);

Deno.test(
  "run hides cancellation from every step, errMap and retry",
  inFakeTime(async () => {
    const job = work("a", 50).orElse(crash).mapErr(crash).inspectErr(crash).map(
      crash,
    ).retry({ when: crash });
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test(
  "run neither waits for outside work nor hears what it later throws",
  inFakeTime(async () => {
    const late = () => after(50).then(crash);
    const errMap = () => (note("errMap"), "error");
    const job = Jobs.all([
      Job.from(late),
      Job.fromFallible(late, errMap),
      Job.succeed().tryMap(late, errMap),
      Job.succeed().map(late),
      Task.of(late()),
    ]);
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    await after(100);
    assertEquals(log, []);
  }),
);

Deno.test(
  "run may be aborted by its own work",
  inFakeTime(async () => {
    for (
      const rest of [
        () => Ok(),
        () => Err("no"),
        () => work("a", 5),
        () => after(5).then(crash),
      ] as (() => never)[]
    ) {
      const controller = new AbortController();
      const job = Job.from(() => (controller.abort("stop"), rest())).map(note)
        .mapErr(crash);
      await assertGives(job.run({ signal: controller.signal }), aborted());
    }
    await after(10);
    assertEquals(log, []);
  }),
);

Deno.test(
  "run starts nothing from an abort listener, and cancels what is nested in one",
  inFakeTime(async () => {
    const options = abortAt(5);
    const other = new AbortController();
    const tasks: unknown[] = [work("other", 50).run({ signal: other.signal })];
    const job = Job.from(({ signal }) => {
      signal.addEventListener("abort", () => {
        other.abort("other");
        tasks.push(work("new", 5).run(options));
      });
      return Job.sleep(50);
    });
    await assertGives(job.run(options), aborted(), 5);
    assertSame(await Promise.all(tasks), [aborted("other"), aborted()]);
    assertEquals(log, ["start other@0", "abort other@5"]);
  }),
);

Deno.test(
  "run leaves no listener after 100 Jobs on one signal",
  inFakeTime(async () => {
    const { signal, listeners } = watchedSignal();
    const jobs = [
      Job.succeed(),
      Job.fail("no"),
      Job.from(crash),
      Job.sleep(9).timeout(1),
    ] as Job<unknown, unknown>[];
    const tasks = Array.from(
      { length: 100 },
      (_, n) => jobs[n % 4].delay(n).run({ signal }),
    );
    assertEquals(listeners.size, 1);
    await Promise.allSettled(tasks);
    assertEquals(listeners.size, 0);
  }),
);

Deno.test(
  "run keeps listening while any run on the signal goes on",
  inFakeTime(async () => {
    const options = abortAt(20);
    await assertGives(Job.sleep(1).run(options), Ok(), 1);
    const long = Job.sleep(50).run(options);
    await assertGives(Job.sleep(1).run(options), Ok(), 2);
    await assertGives(long, aborted(), 20);
  }),
);

Deno.test(
  "run never aborts the signal of a timeout, an attempt or a member that has ended",
  inFakeTime(async () => {
    const signals: AbortSignal[] = [];
    const keep = Job.from(({ signal }) => Ok(signals.push(signal)));
    const job = keep.timeout(9).zip(keep.retry()).zip(Jobs.all([keep])).zip(
      keep,
    ).zip(Jobs.all([keep, Job.sleep(50)]));
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    assertEquals(signals.map((signal) => signal.aborted), [
      false,
      false,
      false,
      true,
      false,
    ]);
  }),
);

Deno.test(
  "run inside a Job is outside work, whose cleanup is not awaited",
  inFakeTime(async () => {
    const inner = work("a", 50).finally(() => slowly("clean", 10));
    await assertGives(
      Job.from(({ signal }) => inner.run({ signal })).run(abortAt(5)),
      aborted(),
      5,
    );
    await after(20);
    assertEquals(log, ["start a@0", "abort a@5", "clean@15"]);
  }),
);

Deno.test(
  "run takes an absent signal",
  inFakeTime(async () => {
    for (
      const options of [undefined, {}, { signal: undefined }, { signal: null }]
    ) {
      await assertGives(Job.succeed(1).run(options), Ok(1));
    }
  }),
);

Deno.test("run refuses bad options at once", () => {
  const run = (options: unknown) => () => Job.succeed().run(options as never);
  const controller = new AbortController();
  assertMisuse(run(5), "run", "an options object", "5");
  assertMisuse(
    run(controller.signal),
    "run",
    "{ signal }",
    "[object AbortSignal]",
  );
  assertMisuse(
    run({ signal: controller }),
    "run",
    '"signal" to be an AbortSignal',
    "[object AbortController]",
  );
  assertMisuse(
    run({ signal: false }),
    "run",
    '"signal" to be an AbortSignal',
    "false",
  );
});

Deno.test(
  "run and timeout keep the reason that came first",
  inFakeTime(async () => {
    const contexts: { signal: AbortSignal }[] = [];
    const job = Job.from((context) => (contexts.push(context), Job.sleep(50)))
      .finally(() => after(20)).timeout(10);
    await assertGives(job.run(abortAt(5)), aborted(), 25);
    await assertGives(job.run(abortAt(15)), aborted(), 55);
    assertEquals(contexts.map(({ signal }) => `${signal.reason}`), [
      "stop",
      "TimeoutError: Timed out after 10 ms",
    ]);
  }),
);
