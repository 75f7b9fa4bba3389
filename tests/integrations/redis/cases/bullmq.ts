import assert from "node:assert/strict";
import { after, test, type TestContext } from "node:test";
import { type Processor, Queue, QueueEvents, Worker } from "bullmq";
import { type DecodeError, Err, Job, Ok, Result, Task } from "@turnout/core";
import {
  expectType,
  gate,
  hangs,
  NO_SEVEN,
  until,
} from "../../libraries/helpers.ts";
import { redis as connection } from "../connection.ts";
import * as greetings from "../greetings.ts";
import { toProcessor } from "../processor.ts";
import { NotFound } from "../users.ts";

after(async () => {
  await greetings.worker.close();
  await greetings.queue.close();
  await connection.quit();
});

/** Waits for a queued job to end, and gives what Redis holds of it. */
async function stored(queue: Pick<Queue, "getJobState" | "getJob">, id = "") {
  let state = "";
  await until(async () => {
    state = await queue.getJobState(id);
    return state === "completed" || state === "failed";
  });
  const { attemptsMade, returnvalue, failedReason } = (await queue.getJob(id))!;
  return [state, attemptsMade, state === "failed" ? failedReason : returnvalue];
}

let queues = 0;

/** Gives `processor` one job, with three attempts, on a queue of its own. */
async function enqueue<T>(test: TestContext, processor: Processor<null, T>) {
  const queue = new Queue<null, T>(`queue${++queues}`, { connection });
  const worker = new Worker(queue.name, processor, { connection });
  test.after(() => Promise.all([worker.close(), queue.close()]));
  const job = await queue.add("job", null, { attempts: 3 });
  return {
    job,
    cancel: () => worker.cancelJob(job.id!, "Enough"),
    stored: () => stored(queue, job.id),
  };
}

const outcomeOf = async <T>(test: TestContext, processor: Processor<null, T>) =>
  (await enqueue(test, processor)).stored();

const never = () => false;

test("the snippet completes an Ok, and fails a final Err at once", async () => {
  const { queue, worker } = greetings;
  expectType(worker).toBe<Worker<{ id: string }, string>>();
  const ada = await queue.add("greet", { id: "1" });
  const nobody = await queue.add("greet", { id: "7" });
  assert.deepEqual(await stored(queue, ada.id), ["completed", 1, "Hi Ada"]);
  assert.deepEqual(await stored(queue, nobody.id), [
    "failed",
    1,
    JSON.stringify(NO_SEVEN),
  ]);
});

test("another Err is retried, until it passes or the attempts run out", async (test) => {
  let attempts = 0;
  const flaky = Job.from(() => ++attempts < 3 ? Err("Busy") : Ok("Sent"));
  assert.deepEqual(await outcomeOf(test, toProcessor(() => flaky, never)), [
    "completed",
    3,
    "Sent",
  ]);

  for (const error of ["Busy", { _tag: "Busy", seconds: 2 }]) {
    const processor = toProcessor(() => Job.fail(error), never);
    assert.deepEqual(await outcomeOf(test, processor), [
      "failed",
      3,
      JSON.stringify(error),
    ]);
  }
});

test("a bug is retried, and its message is the reason", async (test) => {
  const buggy = toProcessor(() => assert.fail("A bug"), () => true);
  assert.deepEqual(await outcomeOf(test, buggy), ["failed", 3, "A bug"]);
});

test("cancelJob cancels the Job, and its cleanup runs", async (test) => {
  const started = gate();
  let cleanups = 0;
  const job = Job.succeed().inspect(started.open)
    .andThen(() => Job.sleep(Infinity)).finally(() => cleanups++);
  const { cancel, stored } = await enqueue(
    test,
    toProcessor(() => job, (error) => error.name === "AbortError"),
  );

  await started.opened;
  assert(cancel());
  const [state, attempts, reason] = await stored();
  assert.deepEqual(
    [state, attempts, JSON.parse(reason).name, cleanups],
    ["failed", 1, "AbortError", 1],
  );
});

test("a retry waits for cancelled work that ignores its signal", async (test) => {
  const letGo = gate();
  const events: string[] = [];
  const job = Job.fromFallible(async () => {
    if (events.push("start") === 1) await letGo.opened;
    return events.push("end");
  });
  const { cancel, stored } = await enqueue(test, toProcessor(() => job, never));

  await until(() => events.length === 1);
  cancel();
  const outcome = stored();
  const wasWaiting = await hangs(outcome);
  letGo.open();
  assert.deepEqual([wasWaiting, await outcome], [true, ["completed", 2, 4]]);
  assert.deepEqual(events, ["start", "end", "start", "end"]);
});

test("a returned toJSON() comes back with both types", async (test) => {
  const charge: Task<{ receipt: number }, "Declined"> = Task.fail("Declined");
  const { job } = await enqueue(test, async () => (await charge).toJSON());
  const events = new QueueEvents(job.queueName, { connection });
  test.after(() => events.close());
  await until(() => job.isCompleted());

  const result = Result.fromJSON(await job.waitUntilFinished(events));
  expectType(result).toBe<
    Result<{ receipt: number }, "Declined" | DecodeError>
  >();
  assert.deepEqual(result, Err("Declined"));
});

test("trap: a returned Err completes, and is not retried", async (test) => {
  assert.deepEqual(await outcomeOf(test, () => Task.fail("Busy")), [
    "completed",
    1,
    { ok: false, error: "Busy" },
  ]);
});

test("trap: a bare orThrow() loses the reason", async (test) => {
  const reasonFor = async (error: unknown) =>
    (await outcomeOf(test, () => Task.fail(error).orThrow()))[2];
  assert.equal(await reasonFor("Busy"), "null");
  assert.equal(await reasonFor({ _tag: "Busy" }), "null");
  assert.equal(await reasonFor(new NotFound({ id: "7" })), undefined);
});

test("trap: a processor that declares fewer parameters gets no signal", async (test) => {
  const gotSignal: Processor<null, boolean> = (...args) =>
    Promise.resolve(args[2] !== undefined);
  assert.deepEqual(await outcomeOf(test, gotSignal), ["completed", 1, false]);
});
