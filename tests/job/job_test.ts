import { assert, assertEquals, assertStrictEquals } from "@std/assert";
import {
  Err,
  Job,
  Jobs,
  None,
  Ok,
  Option,
  panic,
  Some,
  Task,
  UnknownError,
} from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  assertMisuse,
  BUG,
  crash,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  unhandled,
  work,
} from "./helpers.ts";

Deno.test(
  "Job does nothing until run, and runs anew each time",
  inFakeTime(async () => {
    let runs = 0;
    const job = Job.from(() => Ok(++runs)).map((n) => n * 10);
    assertStrictEquals(await job, job);
    await after(5);
    assertEquals(runs, 0);
    const task = job.run();
    assertEquals([runs, Task.is(task)], [1, true]);
    assertEquals([await task, await job.run()], [Ok(10), Ok(20)]);
  }),
);

Deno.test(
  "Job.from takes a Result, a Task, a promise and a Job",
  inFakeTime(async () => {
    await assertGives(Job.from(() => Err("no")).run(), Err("no"));
    await assertGives(Job.from(() => Task.succeed(1)).run(), Ok(1));
    await assertGives(Job.from(() => after(5, Ok(2))).run(), Ok(2), 5);
    await assertGives(Job.from(() => work("a", 5)).run(), Ok("a"), 10);
  }),
);

Deno.test(
  "Job.from gives one live signal and attempt 1",
  inFakeTime(async () => {
    const job = Job.from((context) =>
      Ok([
        context.signal instanceof AbortSignal,
        context.signal === context.signal,
        context.signal.aborted,
        context.attempt,
      ])
    );
    await assertGives(job.run(), Ok([true, true, false, 1]));
  }),
);

Deno.test(
  "Job.from treats a throw and a rejection as a bug",
  inFakeTime(async () => {
    await assertBug(Job.from(crash).run());
    await assertBug(Job.from(() => after(5).then(crash)).run(), 5);
    await assertLateMisuse(
      Job.from(() => 1 as never).run(),
      "Job.from",
      "a Result, a Task or a promise of one",
      "1",
    );
  }),
);

Deno.test(
  "Job reports a bug that nobody observes once, and never an Err",
  inFakeTime(async () => {
    void Job.from(crash).timeout(5).retry().finally(() => {}).run();
    void Job.fail("no").run();
    await after(10);
    assertEquals(unhandled.splice(0), [BUG]);
  }),
);

Deno.test(
  "Job.fromFallible catches a throw and a rejection",
  inFakeTime(async () => {
    await assertGives(Job.fromFallible(({ attempt }) => attempt).run(), Ok(1));
    const error = await Job.fromFallible(crash).run().unwrapErr();
    assert(error instanceof UnknownError);
    assertStrictEquals(error.cause, BUG);
    const job = Job.fromFallible(
      () => after(5).then(crash),
      (thrown) => after(2, [thrown]),
    );
    await assertGives(job.run(), Err([BUG]), 7);
  }),
);

Deno.test(
  "Job.fromFallible lets a Panic and a throw of errMap through",
  inFakeTime(async () => {
    const thrown = await Job.fromFallible(() => panic("Broken")).run().catch(
      String,
    );
    assertEquals(thrown, "Panic: Broken");
    await assertBug(Job.fromFallible(() => JSON.parse(""), crash).run());
  }),
);

Deno.test(
  "Job.succeed and Job.fail keep any payload",
  inFakeTime(async () => {
    const promise = Promise.resolve(1);
    const result = await Job.succeed(promise).run();
    assertStrictEquals(result.unwrap(), promise);
    await assertGives(Job.succeed().run(), Ok());
    await assertGives(Job.fail("no").run(), Err("no"));
  }),
);

Deno.test("Job.is knows only Jobs", () => {
  const values = [Job.succeed(), Task.succeed(), Ok(), null, { run() {} }];
  assertEquals(values.map(Job.is), [true, false, false, false, false]);
  assertEquals({}.toString.call(Job.succeed()), "[object Job]");
});

const two = Job.succeed(2) as Job<number, string>;
const no = Job.fail("no") as Job<number, string>;
const inner = Job.succeed("inner");

const STEPS: [string, Job<unknown, unknown>, unknown, number?][] = [
  ["map awaits its callback", two.map((n) => after(5, n + 1)), Ok(3), 5],
  ["map skips an Err", no.map(crash), Err("no")],
  ["map keeps a Job as a payload", two.map(() => inner), Ok(inner)],
  [
    "mapErr awaits its callback",
    no.mapErr((e) => after(5, e + "!")),
    Err("no!"),
    5,
  ],
  ["mapErr skips an Ok", two.mapErr(crash), Ok(2)],
  ["mapErr keeps a Job as a payload", no.mapErr(() => inner), Err(inner)],
  [
    "mapEach awaits each item in turn",
    Job.succeed("ab").mapEach((s, i) => after(5, `${s}${i}`)),
    Ok(["a0", "b1"]),
    10,
  ],
  [
    "mapEach keeps a Job as a payload",
    Job.succeed([1]).mapEach(() => inner),
    Ok([inner]),
  ],
  ["tryMap maps the value", two.tryMap((n) => after(5, -n)), Ok(-2), 5],
  ["tryMap catches", two.tryMap(crash, (thrown) => [thrown]), Err([BUG])],
  ["tryMap keeps a Job as a payload", two.tryMap(() => inner), Ok(inner)],
  [
    "filter keeps what passes",
    two.filter((n) => after(5, n === 2), crash),
    Ok(2),
    5,
  ],
  ["filter fails what does not", two.filter(() => false, (n) => [n]), Err([2])],
  ["andThen runs a Job", two.andThen((n) => work(`${n}`, 5)), Ok("2"), 5],
  ["andThen takes a Task", two.andThen((n) => Task.fail(n)), Err(2)],
  ["andThen takes a promise", two.andThen((n) => after(5, Ok(-n))), Ok(-2), 5],
  ["orElse runs a Job", no.orElse((e) => work(e, 5)), Ok("no"), 5],
  ["andEnsure keeps the value", two.andEnsure(() => work("a", 5)), Ok(2), 5],
  ["andEnsure may fail", two.andEnsure(() => failing("a", 5)), Err("a"), 5],
  ["orEnsure may recover", no.orEnsure(() => work("a", 5)), Ok("a"), 5],
  [
    "orEnsure keeps the error",
    no.orEnsure(() => failing("a", 5)),
    Err("no"),
    5,
  ],
  ["zip runs in sequence", work("a", 5).zip(work("b", 5)), Ok(["a", "b"]), 10],
  ["zip takes a Result", two.zip(Ok(3)), Ok([2, 3])],
  ["zip fails with the other", two.zip(no), Err("no")],
  [
    "zip does not start the other after a failure",
    no.zip(Job.from(crash)),
    Err("no"),
  ],
  [
    "inspect runs a Job and ignores its Err",
    two.inspect(() => failing("a", 5)),
    Ok(2),
    5,
  ],
  ["inspectErr runs a Job", no.inspectErr(() => work("a", 5)), Err("no"), 5],
  [
    "catchTag runs a Job",
    Job.fail("a").catchTag("a", (e) => work(e, 5)),
    Ok("a"),
    5,
  ],
  [
    "catchTag leaves other tags",
    Job.fail<"a" | "b">("b").catchTag(["a"], crash),
    Err("b"),
  ],
  ["required opens a Some", Job.succeed(Some(1)).required(), Ok(1)],
  ["required fails on null", Job.succeed(null).required(), Err(None)],
  ["optional wraps a value", two.optional(), Ok(Some(2))],
  ["optional recovers from None", Job.fail(None).optional(), Ok(None)],
  ["into passes the Job", two.into((job) => job.zip(job)), Ok([2, 2])],
];
for (const [name, job, result, time] of STEPS) {
  Deno.test(
    `Job ${name}`,
    inFakeTime(() => assertGives(job.run(), result, time)),
  );
}

Deno.test(
  "Job steps pass a bug by, and make one of a throw",
  inFakeTime(async () => {
    await assertBug(two.map(crash).orElse(() => Ok()).tryMap(note).run());
    await assertBug(two.inspect(() => Job.from(crash)).run());
    await assertLateMisuse(
      two.andThen(() => 1 as never).run(),
      "andThen",
      "a Result",
      "1",
    );
    assertEquals(log, []);
  }),
);

Deno.test(
  "Job zip keeps the bug of a Task quiet until its turn",
  inFakeTime(async () => {
    await assertBug(Job.sleep(5).zip(Task.from(crash)).run(), 5);
  }),
);

Deno.test(
  "Job mapEach and filter call nothing more once cancelled",
  inFakeTime(async () => {
    const each = Job.succeed([1, 2, 3]).mapEach((n) => (note(n), after(10)));
    await assertGives(each.run(abortAt(15)), aborted(), 15);
    const filter = two.filter(
      () => after(10, false),
      () => (note("onFail"), "no"),
    );
    await assertGives(filter.run(abortAt(5)), aborted(), 20);
    await after(50);
    assertEquals(log, ["1@0", "2@10"]);
  }),
);

Deno.test(
  "Job.gen takes all four types, and thisArg",
  inFakeTime(async () => {
    const job = Job.gen(function* (this: { n: number }) {
      return Ok([
        this.n,
        yield* Some(2),
        yield* Ok(3),
        yield* Task.of(after(5, Ok(4))),
        yield* work("a", 5),
      ]);
    }, { n: 1 });
    await assertGives(job.run(), Ok([1, 2, 3, 4, "a"]), 10);
    await assertGives(job.run(), Ok([1, 2, 3, 4, "a"]), 20);
  }),
);

Deno.test(
  "Job.gen may return a Job or nothing, and fails on None",
  inFakeTime(async () => {
    await assertGives(
      Job.gen(function* () {
        yield* two;
      }).run(),
      Ok(),
    );
    await assertGives(
      Job.gen(function* () {
        yield* Option(null);
      }).run(),
      Err(None),
    );
    await assertGives(
      Job.gen(function* () {
        return work(`${yield* two}`, 5);
      }).run(),
      Ok("2"),
      5,
    );
  }),
);

Deno.test(
  "Job.fn forwards this and arguments, and waits for run",
  inFakeTime(async () => {
    const api = {
      n: 1,
      add: Job.fn(function* (this: { n: number }, a: number, b: number) {
        note("body");
        return Ok(this.n + a + b + (yield* two));
      }),
    };
    const job = api.add(10, 100);
    await after(5);
    await assertGives(job.run(), Ok(113), 5);
    assertEquals(log, ["body@5"]);
  }),
);

Deno.test(
  "Job.gen throws a bug at the yield*",
  inFakeTime(async () => {
    const job = Job.gen(function* () {
      try {
        return Ok(yield* Job.from(crash));
      } catch (thrown) {
        return Ok(thrown === BUG);
      }
    });
    await assertGives(job.run(), Ok(true));
  }),
);

const guarded = Job.fn(
  function* (body: Job<unknown, unknown>, cleanup: Job<unknown, unknown>) {
    try {
      yield* body;
      note("went on");
    } catch {
      note("caught");
    } finally {
      yield* cleanup;
      note("left");
    }
  },
);

Deno.test(
  "Job.gen is closed on cancellation, and its finally runs to the end",
  inFakeTime(async () => {
    await assertGives(
      guarded(work("a", 50), work("b", 10)).run(abortAt(5)),
      aborted(),
      15,
    );
    assertEquals(log, ["start a@0", "abort a@5", "start b@5", "left@15"]);
  }),
);

Deno.test(
  "Job.gen does not cancel a finally that an Err has led to",
  inFakeTime(async () => {
    await assertGives(
      guarded(no, work("b", 10)).run(abortAt(5)),
      aborted(),
      10,
    );
    assertEquals(log, ["start b@0", "left@10"]);
  }),
);

Deno.test(
  "Job.gen cancels a finally that was entered without early exit",
  inFakeTime(async () => {
    await assertGives(
      guarded(two, work("b", 10)).run(abortAt(5)),
      aborted(),
      5,
    );
    await assertGives(
      guarded(Job.from(crash), work("b", 10)).run(abortAt(5)),
      aborted(),
      10,
    );
    assertEquals(log, [
      "went on@0",
      "start b@0",
      "abort b@5",
      "caught@5",
      "start b@5",
      "abort b@10",
    ]);
  }),
);

Deno.test(
  "Job.gen keeps its first error, unless its finally has a bug",
  inFakeTime(async () => {
    await assertGives(guarded(no, Job.fail("other")).run(), Err("no"));
    await assertBug(guarded(Job.sleep(50), Job.from(crash)).run(abortAt(5)), 5);
  }),
);

Deno.test(
  "Job.gen cannot catch a bug in the cleanup of cancelled work",
  inFakeTime(async () => {
    await assertBug(
      guarded(Job.sleep(50).finally(crash), slowly("b", 10)).run(abortAt(5)),
      15,
    );
    assertEquals(log, ["b@15", "left@15"]);
  }),
);

Deno.test(
  "Job.gen does not go on with a value that comes as it is cancelled",
  inFakeTime(async () => {
    await assertGives(
      guarded(two.finally(() => after(10)), two).run(abortAt(5)),
      aborted(),
      10,
    );
    assertEquals(log, ["left@10"]);
  }),
);

Deno.test(
  "Job.gen does not wait for outside work once cancelled",
  inFakeTime(async () => {
    const job = guarded(Job.from(() => new Promise<never>(() => {})), two);
    await assertGives(job.run(abortAt(5)), aborted(), 5);
  }),
);

Deno.test(
  "Job.gen and Job.fn need a sync generator that yields our types",
  inFakeTime(async () => {
    await assertLateMisuse(
      Job.gen(async function* () {} as never).run(),
      "Job.gen",
      "a sync generator function",
      "[object AsyncGenerator]",
    );
    await assertLateMisuse(
      Job.fn((() => 1) as never)().run(),
      "Job.fn",
      "a sync generator function",
      "1",
    );
    await assertLateMisuse(
      Job.gen(function* () {
        // deno-lint-ignore turnout/must-use
        yield 1 as never;
      }).run(),
      "Job.gen",
      "a Result, a Task or a promise of one",
      "1",
    );
  }),
);

Deno.test("Job refuses what is no function at once", () => {
  const bad = 1 as never;
  const calls = {
    "Job.from": () => Job.from(bad),
    "Job.fromFallible": () => Job.fromFallible(bad),
    "Job.gen": () => Job.gen(bad),
    "Job.fn": () => Job.fn(bad),
    map: () => two.map(bad),
    andThen: () => two.andThen(bad),
    finally: () => two.finally(bad),
  };
  for (const [name, call] of Object.entries(calls)) {
    assertMisuse(call, name, "a function", "1");
  }
  assertMisuse(
    () => Job.fromFallible(note, bad),
    "Job.fromFallible",
    "a function",
    "1",
  );
  assertMisuse(
    () => two.zip(bad),
    "zip",
    "a Result, a Task or a promise of one",
    "1",
  );
});

Deno.test(
  "a cancelled Job leaves a Task that it waits for to its other readers",
  inFakeTime(async () => {
    const { task, succeed } = Task.deferred<number, never>();
    const jobs = [
      Job.from(() => task),
      Job.succeed().andThen(() => task),
      Job.gen(function* () {
        return Ok(yield* task);
      }),
    ];
    const options = abortAt(5);
    for (const run of jobs.map((job) => job.run(options))) {
      await assertGives(run, aborted(), 5);
    }
    succeed(1);
    await assertGives(task, Ok(1), 5);
  }),
);

Deno.test(
  "Job.gen cancels the Job that its block returns",
  inFakeTime(async () => {
    // deno-lint-ignore require-yield -- only what it returns is under test
    const job = Job.gen(function* () {
      return work("last", 10);
    });
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    assertEquals(log, ["start last@0", "abort last@5"]);
  }),
);

Deno.test("Jobs differ even in their string keys, which show no plan", () => {
  const [a, b] = [1, 1].map(() =>
    JSON.stringify(Object.entries(Job.succeed("secret")))
  );
  assertEquals([a === b, a.includes("secret")], [false, false]);
});

Deno.test("the JSON of a Job or a Task says what was forgotten, and shows no value", () => {
  const values = [Job.succeed(1), Task.succeed(1), Task.deferred().task];
  assertEquals(JSON.parse(JSON.stringify(Ok(values))).value, [
    "[Job: run it and await it to get its Result]",
    "[Task: await it to get its Result]",
    "[Task: await it to get its Result]",
  ]);
});

const promised = () => after(1, work("a", 5));
const PROMISED: Record<string, () => Job<unknown, unknown>> = {
  "Job.from": () => Job.from(promised),
  andThen: () => two.andThen(promised),
  orElse: () => no.orElse(promised),
  catchTag: () => Job.fail("a").catchTag("a", promised),
  orEnsure: () => no.orEnsure(promised),
  andEnsure: () => Job.succeed("a").andEnsure(promised),
  zip: () => two.zip(promised()).map(([, value]) => value),
  flatten: () => Job.succeed(promised()).flatten(),
  "Job.using": () => Job.using(two, promised, () => {}),
  "Job.within": () => Job.within((enter) => enter(promised())),
  "Job.gen": () =>
    Job.gen(function* () {
      yield* two;
      return promised();
    }),
  "Jobs.race": () => Jobs.race([promised()]),
  "Jobs.traverse": () => Jobs.traverse([1], promised).map(([value]) => value),
};
for (const [name, make] of Object.entries(PROMISED)) {
  Deno.test(
    `${name} runs a Job that comes in a promise, and cancels it`,
    inFakeTime(async () => {
      await assertGives(make().run(), Ok("a"), 6);
      await assertGives(make().run(abortAt(3)), aborted(), 9);
      assertEquals(log, ["start a@1", "start a@7", "abort a@9"]);
    }),
  );
}

Deno.test(
  "a Job that comes in a promise is not run as a payload, or after cancellation",
  inFakeTime(async () => {
    assert(Job.is(await two.map(promised).run().unwrap()));
    await assertGives(two.inspect(promised).run(), Ok(2), 2);
    await assertGives(Job.from(promised).run(abortAt(0)), aborted(), 2);
    await after(5);
    assertEquals(log, []);
  }),
);

Deno.test(
  "Job zip keeps the rejection of a promise quiet until its turn",
  inFakeTime(async () => {
    await assertBug(Job.sleep(5).zip(Promise.reject(BUG)).run(), 5);
  }),
);
