import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok, Task } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  assertMisuse,
  counting,
  crash,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  timedOut,
  work,
} from "./helpers.ts";

const NAMES = ["all", "any", "race", "validate", "settle"] as const;
const mixed = [failing("a", 30), work("b", 20), failing("c", 10)];
const record = { x: mixed[0], y: mixed[1], z: mixed[2] };

const CASES: [string, Job<unknown, unknown>, unknown, number?][] = [
  [
    "all gives values in input order",
    Jobs.all([work("a", 20), work("b", 10)]),
    Ok(["a", "b"]),
    20,
  ],
  [
    "all takes a record",
    Jobs.all({ x: work("a", 20), y: Ok(1) }),
    Ok({ x: "a", y: 1 }),
    20,
  ],
  [
    "all takes any iterable of Jobs, Tasks, Results and promises",
    Jobs.all(
      new Set([Job.succeed(1), Task.succeed(2), Ok(3), Promise.resolve(Ok(4))]),
    ),
    Ok([1, 2, 3, 4]),
  ],
  ["all gives the first failure in time", Jobs.all(mixed), Err("c"), 10],
  ["all of nothing succeeds", Jobs.all([]), Ok([])],
  ["all of an empty record succeeds", Jobs.all({}), Ok({})],
  ["any gives the first success", Jobs.any(mixed), Ok("b"), 20],
  [
    "any gives every error in input order",
    Jobs.any([mixed[0], mixed[2]]),
    Err(["a", "c"]),
    30,
  ],
  ["any of nothing fails", Jobs.any([]), Err([])],
  [
    "any in sequence is a chain of fallbacks",
    Jobs.any([...mixed, Job.from(crash)], { concurrency: 1 }),
    Ok("b"),
    50,
  ],
  ["race gives the first failure", Jobs.race(mixed), Err("c"), 10],
  [
    "race gives the first success",
    Jobs.race([mixed[0], mixed[1]]),
    Ok("b"),
    20,
  ],
  [
    "race in sequence runs only the first",
    Jobs.race(mixed, { concurrency: 1 }),
    Err("a"),
    30,
  ],
  ["validate gives every error", Jobs.validate(mixed), Err(["a", "c"]), 30],
  [
    "validate gives errors by key",
    Jobs.validate(record, { concurrency: 1 }),
    Err({ x: "a", z: "c" }),
    60,
  ],
  [
    "validate gives every value",
    Jobs.validate([Ok(1), mixed[1]]),
    Ok([1, "b"]),
    20,
  ],
  [
    "settle gives every Result",
    Jobs.settle(mixed),
    Ok([Err("a"), Ok("b"), Err("c")]),
    30,
  ],
  [
    "settle gives Results by key",
    Jobs.settle(record, { concurrency: 1 }),
    Ok({ x: Err("a"), y: Ok("b"), z: Err("c") }),
    60,
  ],
  [
    "traverse passes item and index",
    Jobs.traverse("ab", (item, index) => work(item + index, 10 - index)),
    Ok(["a0", "b1"]),
    10,
  ],
  ["traverse of nothing succeeds", Jobs.traverse([], crash), Ok([])],
];
for (const [name, job, result, time = 0] of CASES) {
  Deno.test(
    `Jobs.${name}`,
    inFakeTime(async () => {
      await assertGives(job.run(), result, time);
      await assertGives(job.run(), result, 2 * time);
    }),
  );
}

Deno.test(
  "Jobs.all fills a free place at once, and no more",
  inFakeTime(async () => {
    const jobs = [work("a", 30), work("b", 10), work("c", 10), work("d", 5)];
    await assertGives(
      Jobs.all(jobs, { concurrency: 2 }).run(),
      Ok([..."abcd"]),
      30,
    );
    assertEquals(log, ["start a@0", "start b@0", "start c@10", "start d@20"]);
  }),
);

Deno.test(
  "Jobs.all frees a place after cleanup, but before outside work ends",
  inFakeTime(async () => {
    const job = Job.fromFallible(() => after(20).then(() => note("ended")))
      .finally(() => slowly("clean", 2)).timeout(5);
    await Jobs.settle([job, work("next", 50)], { concurrency: 1 }).run()
      .unwrap();
    assertEquals(log, ["clean@7", "start next@7", "ended@20"]);
  }),
);

Deno.test(
  "Jobs.all aborts siblings, starts nothing new and keeps late failures quiet",
  inFakeTime(async () => {
    const jobs = [
      work("a", 50).finally(() => slowly("clean", 5)),
      failing("b", 10),
      Job.from(() => after(20).then(crash)),
      work("never", 1),
    ];
    await assertGives(Jobs.all(jobs, { concurrency: 3 }).run(), Err("b"), 15);
    await after(50);
    assertEquals(log, ["start a@0", "start b@0", "abort a@10", "clean@15"]);
  }),
);

Deno.test(
  "Jobs.any and Jobs.race abort the losers",
  inFakeTime(async () => {
    await assertGives(Jobs.any([work("a", 50), Job.sleep(5)]).run(), Ok(), 5);
    await assertGives(
      Jobs.race([work("b", 50).orElse(crash), Job.sleep(5)]).run(),
      Ok(),
      10,
    );
    assertEquals(log, ["start a@0", "abort a@5", "start b@5", "abort b@10"]);
  }),
);

Deno.test(
  "Jobs.race ignores a Result that comes after the winner",
  inFakeTime(async () => {
    await assertGives(
      Jobs.race([Job.succeed(1).finally(() => after(10)), work("a", 5)]).run(),
      Ok("a"),
      10,
    );
  }),
);

for (const name of NAMES) {
  const combine = Jobs[name] as typeof Jobs.all;

  Deno.test(
    `Jobs.${name} passes an abort down, and a bug up`,
    inFakeTime(async () => {
      await assertGives(
        combine([work("a", 50), work("never", 1)], { concurrency: 1 }).run(
          abortAt(5),
        ),
        aborted(),
        5,
      );
      await assertBug(
        combine([work("b", 50), Job.sleep(5).map(crash)]).run(),
        10,
      );
      await assertBug(combine([Job.from(crash), work("never", 1)]).run(), 10);
      assertEquals(log, ["start a@0", "abort a@5", "start b@5", "abort b@10"]);
    }),
  );

  Deno.test(
    `Jobs.${name} refuses bad arguments`,
    inFakeTime(async () => {
      const at = `Jobs.${name}`;
      assertMisuse(() => combine(5 as never), at, "an iterable", "5");
      assertMisuse(
        () => combine(Job.succeed() as never),
        at,
        "an iterable",
        "[object Job]",
      );
      assertMisuse(
        () => combine(async function* () {}() as never),
        at,
        "an iterable",
        "[object AsyncGenerator]",
      );
      assertMisuse(
        () => combine(mixed, 2 as never),
        at,
        "an options object",
        "2",
      );
      for (const concurrency of [0, -1, 1.5, NaN]) {
        assertMisuse(
          () => combine(mixed, { concurrency }),
          at,
          '"concurrency" to be a positive integer',
          `${concurrency}`,
        );
      }
      await assertLateMisuse(
        combine([1 as never]).run(),
        at,
        "a Result, a Task or a promise of one",
        "1",
      );
    }),
  );
}

Deno.test(
  "Jobs.race of nothing panics",
  inFakeTime(async () => {
    assertMisuse(() => Jobs.race([]), "Jobs.race", "at least one input", "[]");
    await assertLateMisuse(
      Jobs.race(new Set<never>()).run(),
      "Jobs.race",
      "at least one input",
      "[]",
    );
  }),
);

Deno.test(
  "Jobs.all gives the first bug, also over a failure or an abort",
  inFakeTime(async () => {
    const second = Job.sleep(50).finally(() =>
      after(1).then(() => JSON.parse(""))
    );
    const first = Job.sleep(50).finally(crash);
    await assertBug(Jobs.all([second, first, failing("a", 5)]).run(), 6);
    await assertBug(Jobs.all([first]).run(abortAt(4)), 10);
  }),
);

Deno.test(
  "Jobs.all reports the bug of a settled Task only through the run",
  inFakeTime(async () => {
    const slow = Job.sleep(50).finally(() => after(5));
    await assertBug(Jobs.all([slow, Task.from(crash)]).run(), 5);
  }),
);

Deno.test(
  "Jobs.traverse pulls as it goes, and closes the source on a failure",
  inFakeTime(async () => {
    const job = Jobs.traverse(
      counting(),
      (n) => n < 2 ? Job.sleep(10 + n * 50) : Err(n),
      { concurrency: 2 },
    );
    assertEquals(log, []);
    await assertGives(job.run(), Err(2), 10);
    assertEquals(log, ["pull 0@0", "pull 1@0", "pull 2@10", "close@10"]);
    await assertLateMisuse(
      job.run(),
      "Jobs.traverse",
      "an iterable that can be run again",
      "[object Generator]",
    );
  }),
);

Deno.test(
  "Jobs.traverse stops calling at the first failure, without a limit too",
  inFakeTime(async () => {
    await assertGives(
      Jobs.traverse(counting(), (n) => n ? Job.fail(n) : Ok()).run(),
      Err(1),
    );
    await assertBug(Jobs.traverse(counting(), crash).run());
    assertEquals(log, [
      "pull 0@0",
      "pull 1@0",
      "close@0",
      "pull 0@0",
      "close@0",
    ]);
  }),
);

/** An async source of 0, 1, 2…, in which each item and the closing take 10 ms. */
async function* slowItems(length = Infinity) {
  try {
    for (let item = 0; item < length; item++) yield after(10, item);
  } finally {
    await after(10);
    note("close");
  }
}

Deno.test(
  "Jobs.traverse takes an async iterable",
  inFakeTime(async () => {
    await assertGives(
      Jobs.traverse(slowItems(3), (n) => work(`${n}`, 25), { concurrency: 2 })
        .run(),
      Ok([..."012"]),
      70,
    );
    assertEquals(log, ["start 0@10", "start 1@20", "start 2@45", "close@55"]);
  }),
);

Deno.test(
  "Jobs.traverse waits for an idle async source to close",
  inFakeTime(async () => {
    await assertGives(
      Jobs.traverse(slowItems(), () => failing("a", 5), { concurrency: 1 })
        .run(),
      Err("a"),
      25,
    );
    assertEquals(log.at(-1), "close@25");
  }),
);

Deno.test(
  "Jobs.traverse does not wait for a stalled source, which closes later",
  inFakeTime(async () => {
    await assertGives(
      Jobs.traverse(slowItems(), (n) => Ok(note(n))).timeout(15).run(),
      timedOut(15),
      15,
    );
    await after(50);
    assertEquals(log, ["0@10", "close@30"]);
  }),
);

const source = (iterator: object, key: symbol = Symbol.iterator) =>
  ({ [key]: () => iterator }) as never as Iterable<unknown>;
const item = () => ({ done: false, value: 1 });
const close = () => (note("close"), { done: true });

Deno.test(
  "Jobs.traverse does not close a source that has ended or thrown",
  inFakeTime(async () => {
    await assertGives(
      Jobs.traverse(source({ next: () => ({ done: true }), return: close }), Ok)
        .run(),
      Ok([]),
    );
    await assertBug(
      Jobs.traverse(source({ next: crash, return: close }), Ok).run(),
    );
    await assertBug(
      Jobs.traverse(
        source(
          { next: () => after(5).then(crash), return: close },
          Symbol.asyncIterator,
        ),
        Ok,
      ).run(),
      5,
    );
    assertEquals(log, []);
  }),
);

Deno.test(
  "Jobs.traverse cancels its Jobs when the source throws",
  inFakeTime(async () => {
    async function* broken() {
      yield "a";
      await after(5).then(crash);
    }
    await assertBug(Jobs.traverse(broken(), (name) => work(name, 50)).run(), 5);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test(
  "Jobs.traverse ignores what a stalled source throws after cancellation",
  inFakeTime(async () => {
    async function* broken() {
      yield 1;
      await after(10).then(crash);
    }
    await assertGives(
      Jobs.traverse(broken(), () => Job.sleep(50).finally(() => after(20))).run(
        abortAt(5),
      ),
      aborted(),
      25,
    );
    const stalled = source(
      { next: () => after(10).then(crash), return: crash },
      Symbol.asyncIterator,
    );
    await assertGives(
      Jobs.traverse(stalled, Ok).run(abortAt(5)),
      aborted(),
      30,
    );
    await after(50);
  }),
);

Deno.test(
  "Jobs.traverse gives a bug in closing, unless it has one already",
  inFakeTime(async () => {
    await assertBug(
      Jobs.traverse(source({ next: item, return: crash }), () => Err("no"))
        .run(),
    );
    await assertBug(
      Jobs.traverse(source({ next: item, return: () => JSON.parse("") }), crash)
        .run(),
    );
    await assertGives(
      Jobs.traverse(source({ next: item }), () => Err("no")).run(),
      Err("no"),
    );
  }),
);

Deno.test(
  "Jobs.traverse closes its source once",
  inFakeTime(async () => {
    const slow = source(
      { next: () => after(10, item()), return: close },
      Symbol.asyncIterator,
    );
    await assertGives(Jobs.traverse(slow, crash).run(abortAt(5)), aborted(), 5);
    await after(50);
    assertEquals(log, ["close@5"]);
  }),
);

Deno.test(
  "Jobs.traverse takes any thenable from an async source",
  inFakeTime(async () => {
    let left = 2;
    const next = () => ({
      then: (give: (step: unknown) => void) =>
        void give({ done: !left--, value: left }),
    });
    await assertGives(
      Jobs.traverse(source({ next }, Symbol.asyncIterator), (n) => Ok(n)).run(),
      Ok([1, 0]),
    );
  }),
);

Deno.test("Jobs.traverse refuses bad arguments at once", () => {
  const at = "Jobs.traverse";
  assertMisuse(
    () => Jobs.traverse([], undefined as never),
    at,
    "a function",
    "undefined",
  );
  assertMisuse(
    () => Jobs.traverse({ a: 1 } as never, Ok),
    at,
    "an iterable",
    '{"a":1}',
  );
  assertMisuse(
    () => Jobs.traverse(null as never, Ok),
    at,
    "an iterable",
    "null",
  );
  assertMisuse(
    () => Jobs.traverse([], Ok, { concurrency: 0 }),
    at,
    '"concurrency" to be a positive integer',
    "0",
  );
});

Deno.test(
  "Jobs.race aborts a loser for the runtime's default reason",
  inFakeTime(async () => {
    const signals: AbortSignal[] = [];
    const loser = Job.from((
      { signal },
    ) => (signals.push(signal), Job.sleep(50)));
    await assertGives(Jobs.race([loser, Ok(1)]).run(), Ok(1));
    assertEquals(`${signals[0].reason}`, `${AbortSignal.abort().reason}`);
  }),
);

Deno.test(
  "Jobs.all takes nothing from a generator until it is run",
  inFakeTime(async () => {
    function* members() {
      for (const item of counting(2)) yield Job.succeed(item);
    }
    const job = Jobs.all(members());
    assertEquals(log, []);
    await assertGives(job.run(), Ok([0, 1]));
  }),
);
