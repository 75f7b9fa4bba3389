import { assertEquals } from "@std/assert";
import { Job, Jobs, Ok } from "@turnout/core";
import { aborted, assertSame, inFakeTime } from "./helpers.ts";

const MILLION = 1_000_000;
const MANY = 100_000;

function* upTo(length: number) {
  for (let item = 0; item < length; item++) yield item;
}

for (const ordered of [true, false]) {
  Deno.test(`Jobs.stream passes a million items, ordered: ${ordered}`, async () => {
    let [pulled, read, sum, ahead, misplaced] = [0, 0, 0, 0, 0];
    const fn = (
      n: number,
    ) => (pulled++,
      n % 3 ? Job.succeed(n) : Job.fromFallible(() => Promise.resolve(n)));
    for await (
      const result of Jobs.stream(upTo(MILLION), fn, {
        concurrency: 8,
        ordered,
      })
    ) {
      ahead = Math.max(ahead, pulled - read);
      if (result.unwrap() !== read++) misplaced++;
      sum += result.unwrap();
    }
    assertEquals([read, sum, ahead, misplaced === 0], [
      MILLION,
      MILLION * (MILLION - 1) / 2,
      8,
      ordered,
    ]);
  });
}

Deno.test("repeat runs a million rounds", async () => {
  let runs = 0;
  assertEquals(
    await Job.from(() => Ok(++runs)).repeat({ times: MILLION }).run(),
    Ok(MILLION),
  );
});

Deno.test("Jobs.all runs 100,000 Jobs in sequence, sync or not", async () => {
  const items = [...upTo(MANY)];
  for (
    const make of [
      (n: number) => Job.succeed(n),
      (n: number) => Job.succeed(n).map(Number),
    ]
  ) {
    const values = await Jobs.all(items.map(make), { concurrency: 1 }).run()
      .unwrap();
    assertEquals(values.join(), items.join());
  }
});

type Nested = Job<unknown, unknown>;
const pass = Job.fn(function* (job: Nested) {
  return Ok(yield* job);
});
const unit = Job.succeed();
const first = ([value]: unknown[]) => value;

const NESTINGS: Record<string, (job: Nested) => Nested> = {
  "map": (job) => job.map((value) => value),
  "andThen": (job) => unit.andThen(() => job),
  "orElse": (job) => Job.fail("no").orElse(() => job),
  "zip": (job) => unit.zip(job).map(([, value]) => value),
  "Job.from": (job) => Job.from(() => job),
  "run": (job) => Job.from(({ signal }) => job.run({ signal })),
  "yield*": pass,
  "return in a block": Job.fn(function* (job: Nested) {
    yield* unit;
    return job;
  }),
  "finally": (job) => job.finally(() => {}),
  "timeout": (job) => job.timeout(Infinity),
  "retry": (job) => job.retry(),
  "repeat": (job) => job.repeat({ times: 1 }),
  "the use of Job.using": (job) => Job.using(unit, () => job, () => {}),
  "the acquire of Job.using": (job) =>
    Job.using(job, (value) => Ok(value), () => {}),
  "Job.scoped": (job) => Job.scoped(() => job),
  "hold": (job) =>
    Job.scoped(({ hold }) => hold(unit, () => {}).andThen(() => job)),
  "Jobs.all": (job) => Jobs.all([job]).map(first),
  "Jobs.race": (job) => Jobs.race([job]),
  "Jobs.traverse": (job) => Jobs.traverse([job], (job) => job).map(first),
};

function nest(job: Nested, wrap: (job: Nested) => Nested) {
  for (let level = 0; level < MANY; level++) job = wrap(job);
  return job;
}

for (const [way, wrap] of Object.entries(NESTINGS)) {
  Deno.test(
    `Job nests 100,000 deep by ${way}, and is cancelled there`,
    inFakeTime(async () => {
      const signals: AbortSignal[] = [];
      const job = nest(
        Job.from((
          { signal },
        ) => (signals.push(signal), Job.sleep(10).map(() => 1))),
        wrap,
      );
      assertEquals(await job.run(), Ok(1));
      const controller = new AbortController();
      setTimeout(() => controller.abort("stop"), 5);
      assertSame(await job.run({ signal: controller.signal }), aborted());
      assertEquals(signals.map((signal) => signal.reason), [undefined, "stop"]);
    }),
  );
}

Deno.test("Job nests 100,000 deep in cleanup", async () => {
  let cleaned = 0;
  const job = nest(unit, (job) => unit.finally(() => (cleaned++, job)));
  assertEquals([await job.run(), cleaned], [Ok(), MANY]);
});

Deno.test("Job.using passes a late resource through 100,000 steps", async () => {
  const arrival = Promise.withResolvers<number>();
  const released = Promise.withResolvers<unknown>();
  const controller = new AbortController();
  const open = Job.fromFallible(
    () => (controller.abort("stop"), arrival.promise),
  );
  const acquire = nest(open, (job) => job.map((n) => Number(n) + 1));
  const job = Job.using(acquire, () => unit, released.resolve);
  assertSame(await job.run({ signal: controller.signal }), aborted());
  arrival.resolve(0);
  assertEquals(await released.promise, MANY);
});

Deno.test("Job.scoped releases 100,000 resources, last first, late or not", async () => {
  for (const isLate of [false, true]) {
    const released: number[] = [];
    const open = (n: number) => Job.fromFallible(() => Promise.resolve(n));
    const job = Job.scoped(({ hold }) =>
      Jobs.all([
        ...Array.from(
          upTo(MANY),
          (n) => hold(open(n), () => released.push(n)),
        ),
        isLate ? Job.fail("no") : unit,
      ])
    );
    assertEquals((await job.run()).ok, !isLate);
    assertEquals(released.join(), [...upTo(MANY)].reverse().join());
  }
});
