// Where the length of a wait comes from: deadlines, series, the clock and chance.
import { assert, assertEquals } from "@std/assert";
import { Backoff, Err, Job, Ok } from "@turnout/core";
import { loose } from "../common/helpers.ts";
import {
  abortAt,
  assertBug,
  assertGives,
  assertMisuse,
  assertSame,
  counting,
  crash,
  inFakeTime,
  log,
  note,
  timedOut,
  withRandom,
} from "./helpers.ts";

const flaky = Job.from(({ attempt }) => Err(attempt));

/** The waits of a retry that makes `maxAttempts` attempts. */
async function waitsOf(delay: unknown, maxAttempts: number) {
  const waits: number[] = [];
  await flaky.retry({
    maxAttempts,
    delay: loose(delay),
    onRetry: (_, { delay }) => waits.push(delay),
  }).run().unwrapErr();
  return waits;
}

Deno.test(
  "a deadline that has passed counts as 0",
  inFakeTime(async () => {
    for (const ms of [-5, -Infinity]) {
      await assertGives(Job.sleep(50).timeout(ms).run(), timedOut(0));
      await assertGives(Job.sleep(ms).delay(ms).run(), Ok());
      await assertGives(
        Job.succeed().repeat({ times: 2, delay: ms }).run(),
        Ok(),
      );
      for (const delay of [ms, [ms], new Set([ms]), () => ms, () => [ms]]) {
        assertEquals(await waitsOf(delay, 2), [0]);
      }
    }
  }),
);

Deno.test(
  "each wait comes from the series just returned, and the n-th is its n-th delay",
  inFakeTime(async () => {
    const slow = () => Backoff.exponential({ base: 1_000 });
    const fast = () => Backoff.exponential({ base: 1 });
    const once = function* (series: Iterable<number>) {
      yield* series;
    };
    const kept = [fast(), slow()];
    const generators = kept.map(once);
    for (
      const delay of [
        (n: number) => kept[n % 2],
        (n: number) => generators[n % 2],
        (n: number) => n % 2 ? slow() : fast(),
      ]
    ) {
      assertEquals(await waitsOf(delay, 5), [1_000, 2, 4_000, 8]);
    }
    assertEquals(await waitsOf((n: number) => n < 3 ? fast() : [7, 7], 9), [
      1,
      2,
    ]);
  }),
);

Deno.test(
  "retry keeps at most eight series open, and closes all",
  inFakeTime(async () => {
    const open = () =>
      log.filter((e) => e.startsWith("pull 0")).length -
      log.filter((e) => e.startsWith("close")).length;
    let most = 0;
    await waitsOf(() => (most = Math.max(most, open()), counting()), 20);
    assertEquals([most, open()], [8, 0]);
  }),
);

Deno.test(
  "a bug in closing a series counts, cancelled or not",
  inFakeTime(async () => {
    const delay = loose({
      [Symbol.iterator]: () => ({ next: () => ({ value: 10 }), return: crash }),
    });
    await assertBug(flaky.retry({ delay }).run(), 20);
    await assertBug(flaky.retry({ delay }).run(abortAt(5)), 25);
  }),
);

Deno.test(
  "retry and repeat ask a monotonic clock, and give whole milliseconds",
  inFakeTime(async () => {
    const { now } = Date;
    let time = 100;
    performance.now = () => time += 2.6;
    Date.now = crash;
    const elapsed: number[] = [];
    const task = Job.succeed().repeat({
      times: 3,
      until: (_, p) => !elapsed.push(p.elapsed),
    }).run();
    await task.finally(() => Date.now = now).unwrap();
    assertEquals(elapsed, [3, 5]);
  }),
);

Deno.test(
  "repeat lets a timeout through while the clock stands still",
  inFakeTime(async () => {
    let runs = 0;
    performance.now = () => 0;
    assertSame(
      await Job.from(() => Ok(++runs)).repeat().timeout(0).run(),
      timedOut(0),
    );
    assertEquals(runs, 8_192);
  }),
);

Deno.test(
  "jitter is spread evenly while the clock stands still, without Math.random",
  inFakeTime(() => {
    const delays = Backoff.fixed({ base: 10, jitter: true })[Symbol.iterator]();
    const counts = Array(10).fill(0);
    for (let draw = 0; draw < 10_000; draw++) {
      counts[Math.ceil(delays.next().value) - 1]++;
    }
    // Ten standard deviations either way.
    assert(
      counts.length === 10 && counts.every((n) => n > 700 && n < 1_300),
      `${counts}`,
    );
  }),
);

Deno.test(
  "Backoff.exponential grows by its factor",
  inFakeTime(async () => {
    const exponential = loose(Backoff.exponential);
    assertEquals(
      await waitsOf(exponential({ base: 8, factor: 1.5, max: 20 }), 5),
      [8, 12, 18, 20],
    );
    assertEquals(await waitsOf(exponential({ factor: 1 }), 3), [100, 100]);
    for (const factor of [0.9, NaN, Infinity, null]) {
      assertMisuse(
        () => exponential({ factor }),
        "Backoff.exponential",
        '"factor" to be a finite number of 1 or more',
        `${factor}`,
      );
    }
  }),
);

Deno.test(
  "a Job that never waits lets other microtasks run",
  inFakeTime(async () => {
    let isDone = false;
    const spin = (): Job<void, never> =>
      Job.succeed().andThen(() => isDone ? Ok() : spin());
    const task = spin().run();
    for (let tick = 0; tick < 20; tick++) await null;
    isDone = true;
    await assertGives(task, Ok());
  }),
);

Deno.test(
  "run calls no step before it returns",
  inFakeTime(async () => {
    const task = Job.from(() => Ok(note("work"))).map(() => note("step")).run();
    note("returned");
    await task.unwrap();
    assertEquals(log, ["work@0", "returned@0", "step@0"]);
  }),
);

Deno.test(
  "a Backoff that is made anew for each wait draws only that wait",
  inFakeTime(() =>
    withRandom(0, async () => {
      let draws = 0;
      Math.random = () => (draws++, 0);
      const waits = await waitsOf(() => Backoff.fibonacci({ base: 1 }), 41);
      assertEquals([draws, waits.at(-1)], [40, 102_334_155]);
    })
  ),
);

Deno.test("two jittered delays in a row are independent", () => {
  const delays = Backoff.fixed({ base: 10, jitter: true })[Symbol.iterator]();
  const digit = () => Math.ceil(delays.next().value) - 1;
  const counts = Array(100).fill(0);
  for (let draw = 0; draw < 100_000; draw++) counts[digit() * 10 + digit()]++;
  // With 99 degrees of freedom, chance passes 220 less than once in a billion runs.
  const chiSquared = counts.reduce((sum, n) => sum + (n - 1e3) ** 2 / 1e3, 0);
  assert(counts.length === 100 && chiSquared < 220, `${chiSquared}`);
});
