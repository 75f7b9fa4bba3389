import { AsyncLocalStorage } from "node:async_hooks";
import { assertEquals, assertThrows } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import { Limiter } from "@turnout/core/policy";
import { loose } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  countTimers,
  crash,
  failing,
  flush,
  log,
  note,
  slowly,
  timedOut,
  work,
} from "../job/helpers.ts";
import { assertCounts, queueFull, test } from "./helpers.ts";

test("Limiter starts runs in order, as places come free", async () => {
  const limit = Limiter({ concurrency: 2 });
  const tasks = [work("a", 10), work("b", 4), failing("c", 3), work("d", 1)]
    .map((job) => job.into(limit).run());
  assertCounts(limit, 2, 2);
  assertEquals(log, ["start a@0", "start b@0"]);
  assertEquals(await Promise.all(tasks), [Ok("a"), Ok("b"), Err("c"), Ok("d")]);
  assertEquals(log.slice(2), ["start c@4", "start d@7"]);
  assertCounts(limit, 0, 0);
});

test("Limiter takes nothing until a Job runs, and a place for each run", async () => {
  const limit = Limiter({ concurrency: 1 });
  const job = limit(work("a", 5));
  assertCounts(limit, 0, 0);
  await assertGives(job.run({ signal: AbortSignal.abort("stop") }), aborted());
  await assertGives(Jobs.all([job, job, job]).run(), Ok(["a", "a", "a"]), 15);
});

test("Limiter's counts are read-only", () => {
  const limit = Limiter({ concurrency: 1 });
  assertThrows(() => loose(limit).running = 1, TypeError);
  assertThrows(() => loose(limit).waiting = 1, TypeError);
});

test("Limiter lets no newcomer overtake a run that is about to start", async () => {
  const limit = Limiter({ rate: { count: 3, per: 10 } });
  const run = (name: string) => work(name, 1).into(limit).run();
  const newcomer = Job.from(() => run("newcomer"));
  for (let count = 0; count < 3; count++) await limit(Job.succeed()).run();
  await Promise.all([limit(newcomer).run(), run("second")]);
  assertEquals(log, ["start second@10", "start newcomer@10"]);
});

test("Limiter keeps the order of runs that are called together", async () => {
  const limit = Limiter({ rate: { count: 3, per: 10 } });
  for (let count = 0; count < 3; count++) await limit(Job.succeed()).run();
  const arrive = (name: string, ms: number) => limit(work(name, 1)).delay(ms);
  await Promise.all([
    Jobs.all([arrive("a", 1), arrive("c", 3)]).run(),
    arrive("b", 2).run(),
  ]);
  assertEquals(log, ["start a@10", "start b@10", "start c@10"]);
});

test("Limiter holds a place until the cleanup has ended", async () => {
  const limit = Limiter({ concurrency: 1 });
  const first = work("a", 100).finally(() => slowly("clean", 5)).into(limit);
  await Promise.all([first.run(abortAt(2)), work("b", 1).into(limit).run()]);
  assertEquals(log, ["start a@0", "abort a@2", "clean@7", "start b@7"]);
});

test("Limiter frees the place of a bug, in the work or its cleanup", async () => {
  const limit = Limiter({ concurrency: 1 });
  await Promise.all([
    assertBug(Job.sleep(1).map(crash).into(limit).run(), 1),
    assertBug(Job.from(crash).into(limit).run(), 1),
    assertBug(Job.sleep(1).finally(crash).into(limit).run(), 2),
    assertGives(work("a", 1).into(limit).run(), Ok("a"), 3),
  ]);
  assertCounts(limit, 0, 0);
});

for (const gone of ["b", "c", "d"]) {
  test(`Limiter drops ${gone} from the queue when it is cancelled`, async () => {
    const limit = Limiter({ concurrency: 1 });
    const names = ["a", "b", "c", "d"];
    const tasks = names.map((name) =>
      work(name, 10).into(limit).run(name === gone ? abortAt(3) : {})
    );
    await assertGives(tasks[names.indexOf(gone)], aborted(), 3);
    assertCounts(limit, 1, 2);
    await Promise.all([...tasks, work("e", 10).into(limit).run()]);
    assertEquals(
      log,
      [...names, "e"].filter((name) => name !== gone)
        .map((name, index) => `start ${name}@${index * 10}`),
    );
  });
}

test("Limiter passes on the turn of a run cancelled as it is called", async () => {
  // Each number of microtasks puts the abort at another point of the handover.
  const outcomes = new Set();
  for (let ticks = 0; ticks < 30; ticks++) {
    const limit = Limiter({ concurrency: 1, rate: { count: 2, per: 100 } });
    const controller = new AbortController();
    const began = Date.now();
    let seen;
    let started = false;
    const abort = async () => {
      for (let tick = 0; tick < ticks; tick++) await 0;
      seen = started ? "started" : limit.waiting === 2 ? "waiting" : "called";
      controller.abort();
    };
    const [, , third] = await Promise.all([
      Job.sleep(1).map(() => void abort()).into(limit).run(),
      Job.from(() => (started = true, Job.sleep(1))).into(limit)
        .run({ signal: controller.signal }),
      Job.from(() => Ok(Date.now() - began)).into(limit).run(),
    ]);
    assertEquals(third, Ok(started ? 100 : 1));
    assertEquals(started, seen === "started");
    assertCounts(limit, 0, 0);
    outcomes.add(seen);
  }
  assertEquals([...outcomes].slice(-2), ["called", "started"]);
});

test("Limiter starts nothing when all its runs are cancelled together", async () => {
  const limit = Limiter({ concurrency: 1, rate: { count: 2, per: 100 } });
  const jobs = ["a", "b", "c"].map((name) => work(name, 10).into(limit));
  await assertGives(Jobs.all(jobs).timeout(5).run(), timedOut(5), 5);
  assertCounts(limit, 0, 0);
  assertEquals([log, countTimers()], [["start a@0", "abort a@5"], 0]);
  await assertGives(jobs[1].run(), Ok("b"), 15);
});

test("Limiter refuses a run that finds maxQueue others waiting", async () => {
  const limit = Limiter({ concurrency: 1, maxQueue: 2 });
  const run = (name: string, options = {}) =>
    work(name, 10).into(limit).run(options);
  const tasks = [run("a"), run("b", abortAt(1)), run("c")];
  await assertGives(run("refused"), queueFull(2));
  assertCounts(limit, 1, 2);
  await tasks[1].unwrapErr();
  await assertGives(run("d"), Ok("d"), 30);
  assertEquals(log, ["start a@0", "start c@10", "start d@20"]);
});

test("Limiter with a maxQueue of 0 takes only what can start", async () => {
  const limit = Limiter({ rate: { count: 1, per: 10 }, maxQueue: 0 });
  const job = Job.succeed(1).into(limit);
  await assertGives(job.run(), Ok(1));
  await assertGives(job.run(), queueFull(0));
  assertEquals(countTimers(), 0);
  await assertGives(job.delay(9).run(), queueFull(0), 9);
  await assertGives(job.delay(1).run(), Ok(1), 10);
});

test("Limiter has room in its queue as soon as a run has ended", async () => {
  const job = Job.sleep(1).into(Limiter({ concurrency: 1, maxQueue: 1 }));
  await assertGives(
    Jobs.all([job.andThen(() => job), job]).map(() => 1).run(),
    Ok(1),
    3,
  );
});

test("Limiter takes Infinity for no limit", async () => {
  const limit = Limiter({
    concurrency: Infinity,
    rate: { count: Infinity, per: 10 },
    maxQueue: Infinity,
  });
  const job = Job.succeed(1).delay(1).into(limit);
  await assertGives(Jobs.all([job, job]).run(), Ok([1, 1]), 1);
});

test("Limiter passes the attempt on, and holds no place between two", async () => {
  const limit = Limiter({ concurrency: 1 });
  const flaky = Job.from(({ attempt }) => failing(`try ${attempt}`, 1));
  await Promise.all([
    flaky.into(limit).retry({ maxAttempts: 2, delay: 1 }).run(),
    work("other", 5).into(limit).run(),
  ]);
  assertEquals(log, ["start try 1@0", "start other@1", "start try 2@6"]);
});

for (const options of [{ concurrency: 1 }, { rate: { count: 1, per: 5 } }]) {
  test(`Limiter keeps the async context of a run that waits for its ${Object.keys(options)}`, async () => {
    const store = new AsyncLocalStorage();
    const limit = Limiter(options);
    const read = () => store.getStore();
    const job = Job.from(() => Job.succeed(read()).delay(1))
      .into(limit)
      .map((inside) => [inside, read()]);
    const users = ["ann", "bob", "cy"];
    assertEquals(
      await Promise.all(users.map((user) => store.run(user, () => job.run()))),
      users.map((user) => Ok([user, user])),
    );
  });
}

const ACQUIRES: Record<string, (job: Job<string, never>) => typeof job> = {
  "an acquire": (job) => job,
  "a block that acquires": Job.fn(function* (job: Job<string, never>) {
    return Ok(yield* job);
  }),
};
for (const [place, wrap] of Object.entries(ACQUIRES)) {
  const open = Job.from(() => (note("open"), after(10, Ok("file"))));
  const use = (limit: Limiter) =>
    Job.using(
      wrap(open.into(limit)),
      () => work("use", 5),
      (file) => note(`close ${file}`),
    );

  test(`Limiter in ${place} holds its place for the acquire alone`, async () => {
    const limit = Limiter({ concurrency: 1 });
    await Promise.all([use(limit).run(), work("next", 1).into(limit).run()]);
    assertEquals(log.toSorted(), [
      "close file@15",
      "open@0",
      "start next@10",
      "start use@10",
    ]);
  });

  test(`Limiter in ${place} lets a late resource reach its release`, async () => {
    const limit = Limiter({ concurrency: 1 });
    await Promise.all([
      Job.sleep(2).into(limit).run(),
      use(limit).timeout(5).run(),
      after(20),
    ]);
    assertEquals(log, ["open@2", "close file@12"]);
    assertCounts(limit, 0, 0);
  });

  test(`Limiter in ${place} holds up no outer release when cancelled in the queue`, async () => {
    const limit = Limiter({ concurrency: 1, rate: { count: 2, per: 100 } });
    const first = Job.sleep(20).into(limit).run();
    const outer = Job.using(Job.succeed(), () => use(limit), () => note("out"));
    await assertGives(outer.timeout(5).run(), timedOut(5), 5);
    assertCounts(limit, 1, 0);
    await first;
    await assertGives(Job.succeed(1).into(limit).run(), Ok(1), 20);
    assertEquals(log, ["out@5"]);
  });
}

test("Limiter does not make a cancelled run wait for an acquire inside it", async () => {
  const limit = Limiter({ concurrency: 1 });
  const job = Job.using(Job.from(() => after(10, Ok("file"))), Ok, note);
  await assertGives(job.into(limit).timeout(1).run(), timedOut(1), 1);
  assertCounts(limit, 0, 0);
  await after(9);
  await flush();
  assertEquals(log, ["file@10"]);
});

test("Limiter works through a long queue of Jobs that never wait", async () => {
  const limit = Limiter({ concurrency: 1 });
  let count = 0;
  const job = Job.from(() => Ok(++count)).into(limit);
  const first = Job.sleep(1).into(limit).run();
  const tasks = Array.from({ length: 20_000 }, () => job.run());
  assertCounts(limit, 1, 20_000);
  await first;
  assertEquals(await tasks.at(-1), Ok(20_000));
});
