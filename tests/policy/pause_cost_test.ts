// What a Limiter can be told while it runs: pauses, costs and a new concurrency.
import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import { Limiter } from "@turnout/core/policy";
import {
  abortAt,
  aborted,
  after,
  assertGives,
  countTimers,
  log,
  work,
} from "../job/helpers.ts";
import { assertCounts, queueFull, test } from "./helpers.ts";

const stamp = Job.from(() => Ok(Date.now()));

for (const side of ["inside", "outside"]) {
  test(`a pause from ${side} the Limiter sends nothing during a ban`, async () => {
    const limit = Limiter({ concurrency: 1 });
    const sent: number[] = [];
    const call = Job.from(() =>
      after(1, sent.push(Date.now()) === 3 ? Err(429) : Ok())
    );
    const ban = () => limit.pause(300);
    const job = side === "inside"
      ? call.inspectErr(ban).into(limit)
      : call.into(limit).inspectErr(ban);
    await Jobs.settle(Array(30).fill(job)).run().unwrap();
    assertEquals([sent.slice(0, 5), sent.length], [[0, 1, 2, 303, 304], 30]);
  });
}

test("after a pause, the rate applies as usual", async () => {
  const limit = Limiter({ rate: { count: 2, per: 10 } });
  limit.pause(100);
  assertEquals(countTimers(), 0);
  const starts = Jobs.all(Array(5).fill(limit(stamp)));
  assertEquals(await starts.run(), Ok([100, 100, 110, 110, 120]));
});

test("the later end of two pauses counts, and one that has passed does not", async () => {
  const limit = Limiter({ concurrency: 1 });
  limit.pause(50);
  const task = limit(stamp).run();
  await after(10);
  for (const ms of [90, 5, 0, -Infinity]) limit.pause(ms);
  await assertGives(task, Ok(100), 100);
  limit.pause(-5);
  await assertGives(limit(stamp).run(), Ok(100), 100);
});

test("a pause stops no run, fills the queue, and leaves no timer", async () => {
  const limit = Limiter({ concurrency: 5, maxQueue: 1 });
  const running = limit(work("a", 5)).run();
  limit.pause(1_000);
  const waiting = limit(stamp).run(abortAt(9));
  await assertGives(limit(stamp).run(), queueFull(1));
  await assertGives(running, Ok("a"), 5);
  await assertGives(waiting, aborted(), 9);
  assertEquals(countTimers(), 0);
});

test("costing counts towards the rate, takes one place, and keeps the order", async () => {
  const limit = Limiter({ rate: { count: 10, per: 100 } });
  const startsOf = (...costs: number[]) =>
    Jobs.all(costs.map((cost) => limit.costing(cost)(stamp))).run();
  const task = startsOf(4, 4, 4, 1, 4, 10, 0);
  assertCounts(limit, 2, 5);
  assertEquals(await task, Ok([0, 0, 100, 100, 100, 200, 200]));
});

test("a large cost waits until enough small ones have grown old", async () => {
  const limit = Limiter({ rate: { count: 3, per: 100 } });
  const small = [0, 10, 20].map((ms) => limit(stamp).delay(ms));
  const large = limit.costing(2)(stamp).delay(30);
  assertEquals(await Jobs.all([...small, large]).run().unwrap(), [
    0,
    10,
    20,
    110,
  ]);
});

test("fractions of a cost never jam a Limiter", async () => {
  const limit = Limiter({ rate: { count: 1, per: 10 } });
  const jobs = [0.1, 0.2, 0.3, 1, 0.1, 0.2, 0.3, 1]
    .map((cost) => limit.costing(cost)(stamp));
  assertEquals(await Jobs.all(jobs).run(), Ok([0, 0, 0, 10, 20, 20, 20, 30]));
});

test("a cost means nothing without a rate, and a huge budget takes no memory", async () => {
  for (const count of [Infinity, 2 ** 52]) {
    const job = Limiter({ rate: { count, per: 10 } }).costing(2 ** 51)(stamp);
    assertEquals(await Jobs.all([job, job]).run().unwrap(), [0, 0]);
  }
});

test("raising the concurrency starts runs, and lowering it stops none", async () => {
  const limit = Limiter({ concurrency: 1 });
  const task = Jobs.all([..."abcde"].map((name) => limit(work(name, 10))))
    .run();
  await after(1);
  limit.concurrency = 3;
  await after(1);
  limit.concurrency = 1;
  assertEquals([limit.concurrency, limit.running], [1, 3]);
  await task.unwrap();
  assertEquals(log.map((line) => line.slice(6)), [
    "a@0",
    "b@1",
    "c@1",
    "d@11",
    "e@21",
  ]);
  assertEquals(Limiter({ rate: { count: 1, per: 1 } }).concurrency, Infinity);
});

test("lowering the concurrency sends back runs that were about to start", async () => {
  const limit = Limiter({ concurrency: 1 });
  const task = Jobs.all([..."abcd"].map((name) => limit(work(name, 10)))).run();
  limit.concurrency = 4;
  limit.concurrency = 2;
  assertCounts(limit, 2, 2);
  await task.unwrap();
  assertEquals(log, ["start a@0", "start b@0", "start c@10", "start d@10"]);
});

test("fractions of a cost fill a budget exactly", async () => {
  const job = Limiter({ rate: { count: 3, per: 10 } }).costing(0.1)(stamp);
  const starts = await Jobs.all(Array(31).fill(job)).run().unwrap();
  assertEquals(starts.slice(29), [0, 10]);
});
