import { assertEquals, assertRejects } from "@std/assert";
import { Err, Job, Jobs, Ok, Panic, Task } from "@turnout/core";
import { type Loose, loose } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  assertMisuse,
  crash,
  deaf,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  timedOut,
  work,
} from "./helpers.ts";

type AnyJob = Job<unknown, unknown>;

const test = (name: string, body: () => unknown) =>
  Deno.test(name, inFakeTime(body));
const release = (resource: unknown) => slowly(`released ${resource}`, 1);
const undo = (step: unknown) => slowly(`undone ${step}`, 1);

/** Holds a, takes the step b, holds c, and ends with `last`. */
const booking = (last: AnyJob) =>
  Job.scoped(function* ({ hold, undoable }) {
    yield* hold(Job.succeed("a"), release);
    yield* undoable(Job.succeed("b"), undo);
    yield* hold(Job.succeed("c"), release);
    return last;
  });

test("Job.scoped releases last first, one at a time, and keeps its steps on an Ok", async () => {
  const job = booking(work("use", 5));
  assertEquals(log, []);
  await assertGives(job.run(), Ok("use"), 7);
  assertEquals(log, ["start use@0", "released c@6", "released a@7"]);
  await assertGives(job.run(), Ok("use"), 14);
});

test("Job.scoped undoes its steps after an Err, a bug or a cancellation", async () => {
  const cleanups = () => log.splice(0).map((line) => line.split("@")[0]);
  const expected = ["released c", "undone b", "released a"];
  await assertGives(booking(Job.fail("no")).run(), Err("no"), 3);
  assertEquals(cleanups(), expected);
  await assertBug(booking(Job.from(crash)).run(), 6);
  assertEquals(cleanups(), expected);
  await assertGives(booking(Job.sleep(50)).run(abortAt(4)), aborted(), 13);
  assertEquals(cleanups(), expected);
});

test("Job.scoped takes a plain function that gives what Job.from takes", async () => {
  for (
    const output of [
      () => Ok(1),
      () => Task.succeed(1),
      () => Job.succeed(1),
      () => Promise.resolve(Ok(1)),
      () => Promise.resolve(Job.succeed(1)),
    ]
  ) await assertGives(Job.scoped(loose(output)).run(), Ok(1));
  await assertBug(Job.scoped(crash).run());
});

test("hold closes a resource that is still opening when its sibling fails", async () => {
  const job = Job.scoped(({ hold }) =>
    Jobs.all([
      hold(deaf("a", 1), release),
      hold(deaf("b", 20), release),
      hold(failing("c", 5), release),
    ])
  );
  await assertGives(job.run(), Err("c"), 22);
  assertEquals(log.slice(-3), ["end b@20", "released b@21", "released a@22"]);
});

test("undoable undoes a step that succeeds after the abort, and none that fails", async () => {
  const book = (charge: AnyJob) =>
    Job.scoped(function* ({ undoable }) {
      yield* undoable(Job.succeed("seat"), undo);
      yield* undoable(charge, undo);
      note("went on");
    }).run(abortAt(5));
  await assertGives(
    book(deaf("charge", 10).map((c) => `${c}!`)),
    aborted(),
    12,
  );
  assertEquals(log.splice(0), [
    "end charge@10",
    "undone charge!@11",
    "undone seat@12",
  ]);
  await assertGives(book(deaf("charge", 10).andThen(Err)), aborted(), 23);
  assertEquals(log, ["end charge@22", "undone seat@23"]);
});

test("hold keeps what each attempt of a retry acquires, timed out or not", async () => {
  const job = Job.scoped(({ hold }) =>
    hold(
      Job.from(({ attempt }) => deaf(`${attempt}`, attempt < 2 ? 20 : 1)),
      release,
    ).timeout(5).retry({ delay: 0 })
  );
  await assertGives(job.run(), Ok("2"), 22);
  assertEquals(log.slice(-2), ["released 1@21", "released 2@22"]);
});

test("Job.scoped waits for work left behind at any depth, before it releases", async () => {
  const cancel = (job: AnyJob) => job.timeout(1).orElse(() => Ok());
  const slow = deaf("slow", 10);
  const task = () => slow.run();
  const never = Job.sleep(Infinity);
  async function* stalled() {
    yield await task();
  }
  const ways: Record<string, () => AnyJob> = {
    "a timeout": () => cancel(slow),
    "a Task": () => cancel(Job.from(task)),
    "a check": () => cancel(Job.succeed().inspect(task)),
    "a failed sibling": () => Jobs.all([slow, Job.fail("no")]),
    "a lost race": () => Jobs.race([slow, Job.sleep(1)]),
    "a Task that a collection never reached": () =>
      Jobs.all([Job.fail("no"), task()]),
    "a Task in a Set": () => Jobs.all(new Set([Job.fail("no"), task()])),
    "a Task that zip never reached": () => Job.fail("no").zip(task()),
    "a run by hand on the Job's signal": () =>
      cancel(Job.from(({ signal }) => slow.run({ signal }))),
    "a stream on the Job's signal": () =>
      Job.fromFallible(async ({ signal }) => {
        const items: AnyJob[] = [Job.sleep(1), slow];
        const options = { concurrency: 2, signal };
        for await (const _ of Jobs.stream(items, (job) => job, options)) break;
      }),
    "a stalled source": () => cancel(Jobs.traverse(stalled(), Ok)),
    "cleanup": () => Job.succeed().finally(() => cancel(slow)),
    "the test of a retry": () =>
      cancel(Job.fail("no").retry({ when: () => task().then(() => true) })),
    "a span": () => Job.within((enter) => enter(cancel(slow))),
    "an inner scope": () => cancel(Job.scoped(() => slow)),
    "a late release": () =>
      cancel(
        Job.using(
          Job.from(() => after(2, Ok())),
          () => never,
          () => cancel(deaf("slow", 8)),
        ),
      ),
    "the late steps of a block that acquires": () =>
      Job.using(
        Job.gen(function* () {
          const open = Job.from(() => after(2, Ok()));
          yield* cancel(open.map(() => deaf("slow", 8).run()));
        }),
        Ok,
        () => {},
      ),
  };
  for (const [way, make] of Object.entries(ways)) {
    const began = Date.now();
    void await Job.scoped(({ hold }) =>
      hold(Job.succeed("db"), note).andThen(make)
    ).run();
    assertEquals(
      log.splice(0).slice(-2),
      [`end slow@${began + 10}`, `db@${began + 10}`],
      way,
    );
  }
});

test("Job.scoped waits for what one cleanup leaves behind before the next", async () => {
  const job = Job.scoped(function* ({ hold }) {
    yield* hold(Job.succeed("db"), note);
    yield* hold(Job.succeed(), () => deaf("flush", 10).timeout(1));
  });
  await assertGives(job.run(), timedOut(1), 10);
  assertEquals(log, ["end flush@10", "db@10"]);
});

test("a timeout around Job.scoped waits, and one after it does not", async () => {
  const scoped = Job.scoped(() => deaf("a", 10));
  await assertGives(scoped.timeout(1).run(), timedOut(1), 10);
  const both = Job.scoped(() => scoped.zip(deaf("b", 10).timeout(1)));
  await assertGives(both.run(), timedOut(1), 30);
  const next = Job.scoped(() => Ok()).zip(deaf("c", 10).timeout(1));
  await assertGives(next.run(), timedOut(1), 31);
  await after(9);
});

test("Job.scoped cancels no cleanup, and undoes nothing once its body has succeeded", async () => {
  await assertGives(booking(Job.succeed()).run(abortAt(1)), aborted(), 2);
  assertEquals(log, ["released c@1", "released a@2"]);
});

test("a release that fails stops no other, and counts as in Job.using", async () => {
  const run = (last: AnyJob, ...releases: (() => unknown)[]) =>
    Job.scoped(function* ({ hold }) {
      yield* hold(Job.succeed("first"), note);
      for (const release of releases) yield* hold(Job.succeed(), release);
      return last;
    }).run();
  const [a, b] = [() => Err("a"), () => Job.fail("b")];
  await assertGives(run(Job.succeed(), a, b), Err("b"));
  await assertGives(run(Job.fail("body"), a), Err("body"));
  await assertBug(run(Job.fail("body"), a, crash));
  await assertBug(run(Job.succeed(), crash, b));
  assertEquals(log, Array(4).fill("first@0"));
});

test("an undo that gives an Err panics, and stops no other cleanup", async () => {
  const job = Job.scoped(function* ({ hold, undoable }) {
    yield* hold(Job.succeed("db"), note);
    yield* undoable(Job.succeed(), loose(() => Err("Stuck")) as () => void);
    return Err("no");
  });
  await assertLateMisuse(
    job.run(),
    "undoable",
    "an undo that handles its own Err",
    'Err("Stuck")',
  );
  assertEquals(log, ["db@0"]);
});

test("hold without a release disposes as await using does", async () => {
  const resource = (name: string) => ({
    name,
    [Symbol.dispose]() {
      note(`sync ${this.name}`);
      return Err("ignored");
    },
  });
  const both = {
    ...resource("b"),
    [Symbol.asyncDispose]: () => after(5).then(() => note("async b")),
  };
  const job = Job.scoped(function* ({ hold }) {
    yield* hold(Job.succeed(resource("a")));
    yield* hold(Job.succeed(both));
    yield* hold(Job.fromFallible(() => after(2, resource("late"))))
      .timeout(1).orElse(() => Ok());
  });
  await assertGives(job.run(), Ok(), 7);
  assertEquals(log, ["sync late@2", "async b@7", "sync a@7"]);
});

test("hold finds the symbol that bundlers use where the runtime has none", async () => {
  const real = Symbol;
  const resource = { [real.for("Symbol.dispose")]: () => note("disposed") };
  const { iterator, toStringTag } = real;
  loose(globalThis).Symbol = { for: real.for, iterator, toStringTag };
  try {
    await Job.scoped(({ hold }) => loose(hold)(Job.succeed(resource)) as AnyJob)
      .run().unwrap();
  } finally {
    loose(globalThis).Symbol = real;
  }
  assertEquals(log, ["disposed@0"]);
});

test("hold panics on what it cannot dispose of, before that is used", async () => {
  const job = Job.scoped(function* ({ hold }) {
    yield* hold(Job.succeed("db"), note);
    yield* loose(hold)(Job.succeed(null)) as AnyJob;
    note("used");
  });
  const need = "a release function or a disposable resource";
  await assertLateMisuse(job.run(), "hold", need, "null");
  assertEquals(log, ["db@0"]);
});

test("hold and undoable panic when run after the end, and acquire nothing", async () => {
  const tools = await Job.scoped((tools) => Ok(tools)).run().unwrap();
  for (const name of ["hold", "undoable"] as const) {
    await assertRejects(
      () => loose(tools)[name](work("a", 1), note).run(),
      Panic,
      `Cannot run ${name} as its Job.scoped has ended`,
    );
  }
  assertEquals(log, []);
});

test("Job.scoped waits for a hold that is run by hand", async () => {
  const job = Job.scoped(({ hold }) => {
    void hold(deaf("a", 10), release).run();
    void hold(deaf("b", 20), release).timeout(1).run();
    return Ok();
  });
  await assertGives(job.run(), Ok(), 22);
  assertEquals(log.slice(-2), ["released b@21", "released a@22"]);
});

test("the hold of an outer scope lasts past an inner one", async () => {
  const job = Job.scoped((outer) =>
    Job.scoped((inner) =>
      outer.hold(Job.succeed("outer"), note)
        .zip(inner.hold(Job.succeed("inner"), note))
    ).map(() => note("between"))
  );
  await job.run().unwrap();
  assertEquals(log, ["inner@0", "between@0", "outer@0"]);
});

test("a late value passes a scope on its way to an outer Job.using", async () => {
  const job = Job.using(Job.scoped(() => deaf("a", 10)), crash, release);
  await assertGives(job.timeout(1).run(), timedOut(1), 10);
  await after(2);
  assertEquals(log, ["end a@10", "released a@11"]);
});

test("a scope that is a step is undone once: by itself, or as a whole", async () => {
  const events = async (step: AnyJob) => {
    const job = Job.scoped(({ undoable }) => undoable(step, () => undo("all")));
    await job.timeout(5).run().unwrapErr();
    return log.splice(0).map((line) => line.split("@")[0]);
  };
  const charge = deaf("charge", 10);
  assertEquals(
    await events(Job.scoped(({ undoable }) => undoable(charge, undo))),
    ["end charge", "undone charge"],
  );
  const book = (last: AnyJob) => [
    Job.scoped(({ undoable }) =>
      undoable(Job.succeed("seat"), undo).andThen(() => last)
    ),
    Job.scoped(function* ({ undoable }) {
      yield* undoable(Job.succeed("seat"), undo);
      yield* last;
    }),
  ];
  for (const step of book(charge)) {
    assertEquals(await events(step), ["end charge", "undone all"]);
  }
  for (const step of book(charge.andThen(Err))) {
    assertEquals(await events(step), ["end charge", "undone seat"]);
  }
  const [timed] = book(charge.timeout(1));
  assertEquals((await events(timed)).includes("undone seat"), true);
});

test("undoable does not undo a transaction that has rolled back", async () => {
  const transaction = (make: () => unknown): AnyJob =>
    Job.within(async (enter) => {
      await after(1);
      const value = await enter(loose(make()) as AnyJob);
      await after(5);
      return value;
    });
  const undone = async (step: AnyJob, ms: number) => {
    await Job.scoped(({ undoable }) => undoable(step, undo)).timeout(ms).run()
      .unwrapErr();
    return log.splice(0).filter((line) => line.startsWith("undone")).length;
  };
  const debit = deaf("debit", 10);
  const inBlock = Job.gen(function* () {
    yield* transaction(() => debit);
  });
  assertEquals(await undone(transaction(() => debit), 5), 0);
  assertEquals(await undone(transaction(() => debit.run()), 5), 0);
  assertEquals(await undone(transaction(() => debit.timeout(1)), 99), 0);
  assertEquals(await undone(inBlock, 5), 0);
  // Cancelled during the commit, or inside a mere span, the step has succeeded.
  assertEquals(await undone(transaction(() => debit), 13), 1);
  assertEquals(await undone(Job.within((enter) => enter(debit)), 5), 1);
});

test("a using declaration is disposed before the Job that its block returns", async () => {
  // deno-lint-ignore require-yield -- only what it returns is under test
  await Job.scoped(function* () {
    using _ = { [Symbol.dispose]: () => note("disposed") };
    return work("query", 1);
  }).run().unwrap();
  assertEquals(log, ["disposed@0", "start query@0"]);
});

test("Job.scoped and its tools refuse bad arguments", async () => {
  assertMisuse(() => Job.scoped(loose(1)), "Job.scoped", "a function", "1");
  const tools: Loose = await Job.scoped((tools) => Ok(tools)).run().unwrap();
  for (const name of ["hold", "undoable"]) {
    assertMisuse(() => tools[name](Ok(1), note), name, "a Job", "Ok(1)");
    assertMisuse(() => tools[name](Job.succeed(), 1), name, "a function", "1");
  }
  assertMisuse(
    () => tools.undoable(Job.succeed()),
    "undoable",
    "a function",
    "undefined",
  );
  await assertLateMisuse(
    Job.scoped(loose(async function* () {})).run(),
    "Job.scoped",
    "a sync generator function",
    "[object AsyncGenerator]",
  );
  await assertLateMisuse(
    Job.scoped(loose(() => 1)).run(),
    "Job.scoped",
    "a Result, a Task or a promise of one",
    "1",
  );
});
