import { assertEquals } from "@std/assert";
import { Job, Jobs, Ok } from "@turnout/core";
import { Limiter } from "@turnout/core/policy";
import {
  abortAt,
  aborted,
  after,
  assertGives,
  countTimers,
  spend,
} from "../job/helpers.ts";
import { assertCounts, test, withClock } from "./helpers.ts";

const stamp = Job.from(() => Ok(Date.now()));

/** The times at which runs start that come at these times. */
const startsOf = (limit: Limiter, arrivals: number[]) =>
  Jobs.all(arrivals.map((ms) => stamp.into(limit).delay(ms))).run().unwrap();

test("rate allows a burst, and then a start for each that grows old", async () => {
  const limit = Limiter({ rate: { count: 3, per: 100 } });
  assertEquals(
    await startsOf(limit, [0, 60, 90, 95, 95, 95, 95, 400, 400, 400, 400]),
    [0, 60, 90, 100, 160, 190, 200, 400, 400, 400, 500],
  );
});

test("rate counts from a start, not from an arrival or an end", async () => {
  const limit = Limiter({ concurrency: 1, rate: { count: 1, per: 10 } });
  const jobs = [25, 1, 1].map((ms) => stamp.inspect(() => Job.sleep(ms)));
  assertEquals(await Jobs.all(jobs.map(limit)).run().unwrap(), [0, 25, 35]);
});

test("rate counts from a start that busy code has put off", async () => {
  const limit = Limiter({ rate: { count: 2, per: 10 } });
  const busy = Job.from(() => (spend(4), Ok(-1)));
  const starts = Jobs.all([stamp, stamp, busy, stamp].map(limit));
  assertEquals(await starts.run().unwrap(), [0, 0, -1, 14]);
  assertEquals(await startsOf(limit, [0, 0]), [20, 24]);
});

test("rate keeps one timer, and only while a run waits", async () => {
  const limit = Limiter({ rate: { count: 1, per: 100 } });
  const job = stamp.into(limit);
  await assertGives(job.run(), Ok(0));
  assertEquals(countTimers(), 0);
  const options = abortAt(5);
  const tasks = [job.run(options), job.run(options)];
  assertEquals(countTimers(), 2);
  for (const task of tasks) await assertGives(task, aborted(), 5);
  assertEquals(countTimers(), 0);
  await assertGives(job.run(), Ok(100), 100);
});

test("rate does not refuse a run for an alarm that is overdue", async () => {
  const limit = Limiter({ rate: { count: 1, per: 10 }, maxQueue: 1 });
  const job = stamp.into(limit);
  const tasks = [job.run(), job.run()];
  spend(10);
  tasks.push(job.run());
  assertEquals((await Promise.all(tasks)).map(({ ok }) => ok), [
    true,
    true,
    true,
  ]);
  assertCounts(limit, 0, 0);
});

test("rate waits longer than one timer can", async () => {
  const per = 2 ** 32;
  const limit = Limiter({ rate: { count: 1, per } });
  const original = setTimeout;
  const delays: number[] = [];
  Object.assign(globalThis, {
    setTimeout: (fn: () => void, ms: number) => (
      delays.push(ms), original(fn, ms)
    ),
  });
  try {
    const job = stamp.into(limit);
    assertEquals(await Jobs.all([job, job]).run().unwrap(), [0, per]);
  } finally {
    Object.assign(globalThis, { setTimeout: original });
  }
  assertEquals(delays, [2 ** 31 - 1, 2 ** 31 - 1, 2]);
});

test("rate rounds a wait up", async () => {
  const limit = Limiter({ rate: { count: 1, per: 2.25 } });
  assertEquals(await startsOf(limit, [0, 0, 0]), [0, 3, 6]);
});

Deno.test(
  "rate takes no notice of the date",
  withClock(() => 7, async () => {
    const limit = Limiter({ rate: { count: 1, per: 100 } });
    await stamp.into(limit).run().unwrap();
    spend(1_000);
    await assertGives(stamp.into(limit).run(), Ok(1_100), 1_100);
  }),
);

// What the clock reads at a timer's time, the span, and when three runs start.
const CLOCKS: Record<string, [(ms: number) => number, number, number[]]> = {
  "stands still": [() => 7, 100, [0, 100, 200]],
  "stands still for a short span": [() => 7, 1, [0, 1, 2]],
  "crawls, as under fake timers": [(ms) => ms / 1_000, 100, [0, 100, 200]],
  "runs at under half speed": [(ms) => ms * 0.47, 100, [0, 100, 200]],
  "ticks every 100 ms": [(ms) => ms - ms % 100, 40, [0, 40, 80]],
  "shows a timer to be early": [(ms) => ms && ms - 0.5, 100, [0, 101, 201]],
  "shows a timer to be far too early": [
    (ms) => ms && ms - 52,
    100,
    [0, 152, 252],
  ],
  "shows a short timer to be early": [(ms) => ms && ms - 0.75, 1, [0, 2, 3]],
};
for (const [behaviour, [read, per, starts]] of Object.entries(CLOCKS)) {
  Deno.test(
    `rate holds with a clock that ${behaviour}`,
    withClock(() => read(Date.now()), async () => {
      const limit = Limiter({ rate: { count: 1, per } });
      assertEquals(await startsOf(limit, [0, 0, 0]), starts);
      await after(1);
      assertEquals(countTimers(), 0);
    }),
  );
}
