import { assertEquals, assertLess } from "@std/assert";
import { Err, Job, Jobs, Ok, Task } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  assertMisuse,
  assertSame,
  BUG,
  crash,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  timedOut,
  unhandled,
  work,
} from "./helpers.ts";

type AnyJob = Job<unknown, unknown>;

/** An acquire that ignores its signal. */
const open = (name: string, ms: number) =>
  Job.fromFallible(() => (note(`open ${name}`), after(ms, name)));
const release = (resource: unknown) => slowly(`released ${resource}`, 1);
const hold = (acquire: AnyJob, use: AnyJob = Job.sleep(100)) =>
  Job.using(acquire, (resource) => (note(`use ${resource}`), use), release);

Deno.test(
  "finally runs without arguments however the Job ends",
  inFakeTime(async () => {
    const clean = (...args: unknown[]) => slowly(`clean ${args.length}`, 5);
    await assertGives(Job.succeed(1).finally(clean).run(), Ok(1), 5);
    await assertGives(Job.fail("no").finally(clean).run(), Err("no"), 10);
    await assertBug(Job.from(crash).finally(clean).run(), 15);
    await assertGives(
      Job.sleep(50).finally(clean).run(abortAt(1)),
      aborted(),
      21,
    );
    assertEquals(log, ["clean 0@5", "clean 0@10", "clean 0@15", "clean 0@21"]);
  }),
);

Deno.test(
  "finally changes the outcome only by a bug",
  inFakeTime(async () => {
    await assertGives(
      Job.succeed(1).finally(() => Job.fail("no")).run(),
      Ok(1),
    );
    await assertBug(Job.fail("no").finally(crash).run());
    await assertBug(
      Job.sleep(50).finally(() => after(5).then(crash)).run(abortAt(5)),
      10,
    );
  }),
);

Deno.test(
  "finally is not cancelled, and runs from the inside out",
  inFakeTime(async () => {
    const job = Job.succeed().finally(() => work("a", 10)).finally(() =>
      work("b", 10)
    ).map(note);
    await assertGives(job.run(abortAt(5)), aborted(), 20);
    assertEquals(log, ["start a@0", "start b@10"]);
  }),
);

Deno.test(
  "finally can limit its own time",
  inFakeTime(async () => {
    const job = Job.sleep(50).finally(() => Job.sleep(Infinity).timeout(10));
    await assertGives(job.run(abortAt(5)), aborted(), 15);
  }),
);

Deno.test(
  "Job.using releases once, however the use ends",
  inFakeTime(async () => {
    await assertGives(hold(Job.succeed("a"), work("x", 5)).run(), Ok("x"), 6);
    await assertGives(
      hold(Job.succeed("b"), Job.fail("no")).run(),
      Err("no"),
      7,
    );
    await assertBug(Job.using(Job.succeed("c"), crash, release).run(), 8);
    await assertGives(hold(Job.succeed("d")).run(abortAt(2)), aborted(), 11);
    assertEquals(log.filter((event) => event.startsWith("released")), [
      "released a@6",
      "released b@7",
      "released c@8",
      "released d@11",
    ]);
  }),
);

Deno.test(
  "Job.using neither uses nor releases what it did not get",
  inFakeTime(async () => {
    await assertGives(hold(Job.fail("no")).run(), Err("no"));
    await assertBug(hold(Job.from(crash)).run());
    await assertGives(hold(work("a", 50)).run(abortAt(5)), aborted(), 5);
    await assertGives(
      hold(Job.from(() => after(10, Err("no")))).run(abortAt(5)),
      aborted(),
      10,
    );
    await after(50);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test(
  "Job.using lets an Err of release replace only a success",
  inFakeTime(async () => {
    const using = (use: AnyJob, release: () => unknown) =>
      Job.using(Job.succeed(), () => use, release).run();
    await assertGives(using(Job.succeed(1), () => 2), Ok(1));
    await assertGives(using(Job.succeed(1), () => Ok(2)), Ok(1));
    await assertGives(
      using(Job.succeed(1), () => Task.fail("release")),
      Err("release"),
    );
    await assertGives(using(Job.fail("use"), () => Err("release")), Err("use"));
    await assertBug(using(Job.from(crash), () => Job.fail("release")));
    await assertBug(using(Job.fail("use"), crash));
  }),
);

Deno.test(
  "Job.using does not cancel a release, and a bug in it beats the abort",
  inFakeTime(async () => {
    await assertGives(
      Job.using(Job.succeed(), () => Ok(), () => work("a", 10)).run(abortAt(5)),
      aborted(),
      10,
    );
    await assertBug(
      Job.using(Job.succeed(), () => Job.sleep(50), crash).run(abortAt(5)),
      15,
    );
    assertEquals(log, ["start a@0"]);
  }),
);

Deno.test(
  "Job.using releases inner before outer",
  inFakeTime(async () => {
    await assertGives(
      hold(Job.succeed("a"), hold(Job.succeed("b"))).run(abortAt(5)),
      aborted(),
      7,
    );
    assertEquals(log, ["use a@0", "use b@0", "released b@6", "released a@7"]);
  }),
);

const db = open("db", 10);
const LATE: [string, AnyJob, string[]][] = [
  ["as it is", db, ["released db@11"]],
  ["from Job.from", Job.from(() => db), ["released db@11"]],
  [
    "after map",
    db.map((name) => after(2, `${name}!`)).map((name) => `${name}?`),
    ["released db!?@13"],
  ],
  ["after andThen", db.andThen((name) => Ok(`${name}!`)), ["released db!@11"]],
  [
    "from a step",
    Job.succeed().tryMap(() => (note("open db"), after(10, "db"))),
    ["released db@11"],
  ],
  ["from the Job of a step", Job.succeed(1).zip(db), ["released 1,db@11"]],
  ["from orElse", Job.fail("no").orElse(() => db), ["released db@11"]],
  ["past mapErr and orElse", db.mapErr(crash).orElse(crash), [
    "released db@11",
  ]],
  ["past inspect", db.inspect(note), ["db@10", "released db@11"]],
  ["past a check that throws", db.inspect(crash), ["released db@11"]],
  ["past a check that rejects", db.filter(() => after(2).then(crash), crash), [
    "released db@13",
  ]],
  ["past filter", db.filter(() => true, crash), ["released db@11"]],
  [
    "past a check, whose Job is not started",
    db.andEnsure(() => work("ping", 1)),
    ["released db@11"],
  ],
  ["past finally", db.finally(() => note("finally")), [
    "finally@5",
    "released db@11",
  ]],
  [
    "through timeout, retry and repeat",
    db.timeout(99).retry().repeat({ times: 1 }),
    ["released db@11"],
  ],
  ["through Jobs.any", Jobs.any([db]), ["released db@11"]],
  [
    "through another Job.using",
    Job.using(Job.succeed("key"), () => db, release),
    ["released key@6", "released db@11"],
  ],
];
for (const [how, acquire, events] of LATE) {
  Deno.test(
    `Job.using releases a late resource ${how}`,
    inFakeTime(async () => {
      assertSame(await hold(acquire).run(abortAt(5)), aborted());
      assertLess(Date.now(), 10);
      await after(50);
      assertEquals(log, ["open db@0", ...events]);
    }),
  );
}

Deno.test(
  "Job.using releases a resource that comes with the abort",
  inFakeTime(async () => {
    for (
      const wrap of [
        (job: AnyJob) => job,
        (job: AnyJob) => job.map(String),
        (job: AnyJob) => job.timeout(9),
        (job: AnyJob) => Jobs.race([job]),
      ]
    ) {
      const controller = new AbortController();
      const acquire = Job.succeed("a").finally(() => controller.abort("stop"));
      assertSame(
        await hold(wrap(acquire)).run({ signal: controller.signal }),
        aborted(),
      );
      await after(10);
      assertEquals(log.splice(0).map((event) => event.split("@")[0]), [
        "released a",
      ]);
    }
  }),
);

Deno.test(
  "Job.using releases a resource whose acquire aborts the run",
  inFakeTime(async () => {
    const controller = new AbortController();
    const acquire = Job.from(() => (controller.abort("stop"), Ok("a")));
    await assertGives(
      hold(acquire).run({ signal: controller.signal }),
      aborted(),
    );
    await after(10);
    assertEquals(log, ["released a@1"]);
  }),
);

Deno.test(
  "Job.using releases a resource whose check is cancelled",
  inFakeTime(async () => {
    const got = Job.succeed("db");
    for (
      const acquire of [
        got.inspect(() => Job.sleep(10)),
        got.inspect(() => after(10)),
        got.andEnsure(() => Job.fromFallible(() => after(10))),
        got.filter(() => after(10, true), crash),
      ] as AnyJob[]
    ) {
      const began = Date.now();
      await assertGives(hold(acquire).run(abortAt(5)), aborted(), began + 5);
      await after(50);
      assertEquals(log.splice(0), [`released db@${began + 6}`]);
    }
  }),
);

Deno.test(
  "Job.using does not take the late end of a check for a resource",
  inFakeTime(async () => {
    const acquire = Job.succeed("db").andEnsure(() =>
      Jobs.race([open("slow", 10), Job.sleep(1)])
    );
    await assertGives(hold(acquire).run(), Ok(), 102);
    assertEquals(log, ["open slow@0", "use db@1", "released db@102"]);
  }),
);

Deno.test(
  "Job.using releases what a timed-out attempt or a lost race gives",
  inFakeTime(async () => {
    const attempts = Job.from(({ attempt }) =>
      open(`${attempt}`, attempt === 1 ? 20 : 1)
    ).timeout(5).retry({ delay: 0 });
    await assertGives(hold(attempts).run(), Ok(), 107);
    assertEquals(log.splice(0), [
      "open 1@0",
      "open 2@5",
      "use 2@6",
      "released 1@21",
      "released 2@107",
    ]);
    await assertGives(
      hold(Jobs.race([open("a", 10), open("b", 3)])).run(),
      Ok(),
      211,
    );
    assertEquals(log.slice(2), [
      "use b@110",
      "released a@118",
      "released b@211",
    ]);
  }),
);

Deno.test(
  "Job.using waits for late inner resources before its own release",
  inFakeTime(async () => {
    const inner = Jobs.all([
      hold(open("b", 20)),
      hold(open("c", 10)),
      hold(open("d", 10).map(crash)),
    ]);
    const job = hold(
      Job.succeed("a"),
      hold(Job.succeed("first"), Job.succeed()).zip(inner),
    );
    await assertGives(job.run(abortAt(5)), aborted(), 23);
    assertEquals(log.slice(-3), [
      "released c@12",
      "released b@22",
      "released a@23",
    ]);
  }),
);

Deno.test(
  "Job.using reports a bug in a late release as unhandled",
  inFakeTime(async () => {
    await assertGives(
      hold(Job.succeed("a"), Job.using(db, Ok, crash)).timeout(5).run(),
      timedOut(5),
      11,
    );
    assertEquals(unhandled.splice(0), [BUG]);
  }),
);

Deno.test(
  "Job.using waits for the work in flight of an acquire that is a block",
  inFakeTime(async () => {
    const block = Job.fn(function* (step: Job<string, unknown>) {
      try {
        return Ok(`${yield* step}!`);
      } finally {
        note("left");
      }
    });
    await assertGives(hold(block(db)).run(abortAt(5)), aborted(), 11);
    assertEquals(log.splice(0), ["open db@0", "left@10", "released db!@11"]);
    await assertGives(
      hold(block(db.map(crash))).run(abortAt(5)),
      aborted(),
      21,
    );
    await assertGives(
      hold(block(Job.sleep(50).map(String))).run(abortAt(5)),
      aborted(),
      26,
    );
    assertEquals(log.splice(0), ["open db@11", "left@21", "left@26"]);
    await assertGives(hold(block(failing("no", 1))).run(), Err("no"), 27);
    await assertGives(hold(block(db), Job.succeed(1)).run(), Ok(1), 38);
  }),
);

Deno.test(
  "Job.using starts no further Job in a block that acquires",
  inFakeTime(async () => {
    const acquire = Job.gen(function* () {
      yield* open("token", 10);
      return Ok(yield* db);
    });
    await assertGives(hold(acquire).run(abortAt(5)), aborted(), 10);
    assertEquals(log, ["open token@0"]);
  }),
);

Deno.test(
  "Job.using does not resume a block with what timed out earlier",
  inFakeTime(async () => {
    const acquire = Job.gen(function* () {
      return Ok(yield* open("a", 3).timeout(1).orElse(() => Job.sleep(50)));
    });
    await assertGives(hold(acquire).run(abortAt(5)), aborted(), 5);
    await after(50);
    assertEquals(log, ["open a@0"]);
  }),
);

Deno.test(
  "Job.using cannot release a part of what its acquire would give",
  inFakeTime(async () => {
    for (
      const acquire of [
        Jobs.all([db, db]),
        db.zip(db),
        db.andThen((name) => work(name, 1)),
      ] as AnyJob[]
    ) {
      assertSame(await hold(acquire).run(abortAt(5)), aborted());
    }
    await after(50);
    assertEquals(log, ["open db@0", "open db@0", "open db@5", "open db@10"]);
  }),
);

Deno.test(
  "Job.using refuses bad arguments",
  inFakeTime(async () => {
    const bad = 1 as never;
    assertMisuse(() => Job.using(bad, Ok, note), "Job.using", "a Job", "1");
    assertMisuse(
      () => Job.using(db, bad, note),
      "Job.using",
      "a function",
      "1",
    );
    assertMisuse(() => Job.using(db, Ok, bad), "Job.using", "a function", "1");
    await assertLateMisuse(
      Job.using(Job.succeed("a"), () => bad, release).run(),
      "Job.using",
      "a Result, a Task or a promise of one",
      "1",
    );
    assertEquals(log, ["released a@1"]);
  }),
);

Deno.test(
  "Job.using keeps quiet about work that fails late in a block that acquires",
  inFakeTime(async () => {
    const acquire = Job.gen(function* () {
      return Ok(yield* db.map(crash).timeout(1));
    });
    await assertGives(hold(acquire).run(), timedOut(1), 1);
    await after(50);
    assertEquals(unhandled, []);
  }),
);

Deno.test(
  "Job.using recovers from no late failure",
  inFakeTime(async () => {
    const acquire = Job.from(() => after(10, Err("no"))).orElse(() =>
      Ok(note("orElse"))
    );
    await assertGives(hold(acquire).run(abortAt(5)), aborted(), 5);
    await after(50);
    assertEquals(log, []);
  }),
);

Deno.test(
  "Job.using does not take a resource in use for a late one",
  inFakeTime(async () => {
    await assertGives(
      hold(db, Job.sleep(50).timeout(99)).run(abortAt(15)),
      aborted(),
      16,
    );
    await after(50);
    assertEquals(log, ["open db@0", "use db@10", "released db@16"]);
  }),
);

Deno.test(
  "Job.using waits in a block through a timeout, but not past a bug",
  inFakeTime(async () => {
    const block = Job.fn(function* (step: AnyJob) {
      return Ok(yield* step);
    });
    await assertGives(
      hold(block(db.timeout(99))).run(abortAt(5)),
      aborted(),
      11,
    );
    assertEquals(log, ["open db@0", "released db@11"]);
    await assertBug(hold(block(db.finally(crash))).run(abortAt(5)), 16);
    await after(50);
  }),
);

Deno.test(
  "a Job that an async cleanup returns is run",
  inFakeTime(async () => {
    const closing = (name: string) => async () => {
      await after(1);
      return Job.sleep(2).map(() => note(name));
    };
    const job = Job.using(Job.succeed(1), Ok, closing("release")).finally(
      closing("finally"),
    );
    await assertGives(job.run(), Ok(1), 6);
    assertEquals(log, ["release@3", "finally@6"]);
  }),
);

Deno.test(
  "the errMap of an acquire sees a failure, but not a cancellation",
  inFakeTime(async () => {
    const errMap = () => (note("errMap"), "refused");
    const refuse = () => after(10).then(crash);
    for (
      const acquire of [
        Job.fromFallible(refuse, errMap),
        Job.succeed().tryMap(refuse, errMap),
      ]
    ) {
      log.length = 0;
      const began = Date.now();
      await assertGives(hold(acquire).timeout(5).run(), timedOut(5), began + 5);
      await after(10);
      assertEquals(log, []);
      await assertGives(hold(acquire).run(), Err("refused"), began + 25);
      assertEquals(log, [`errMap@${began + 25}`]);
    }
  }),
);

Deno.test(
  "Job.using does not wait for an acquire that has timed out inside cleanup",
  inFakeTime(async () => {
    const flush = hold(Job.from(() => new Promise<never>(() => {}))).timeout(2);
    await assertGives(
      hold(Job.succeed("a"), Job.succeed(1).finally(() => flush)).run(),
      Ok(1),
      3,
    );
  }),
);
