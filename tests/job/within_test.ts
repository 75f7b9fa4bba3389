// What only `Job.within` does. The rest is in tests/task/within_test.ts.
import { AsyncLocalStorage } from "node:async_hooks";
import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok, Task } from "@turnout/core";
import { type Loose, loose } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  crash,
  deaf,
  inFakeTime,
  log,
  note,
  slowly,
  timedOut,
  work,
} from "./helpers.ts";

const { within } = loose(Job);

/** An API whose begin, commit and rollback take 2 ms each. */
const atomically = (make: () => unknown, errMap: unknown = crash) =>
  within(async (enter: Loose) => {
    await after(2);
    try {
      const value = await enter(make());
      await after(2);
      note("commit");
      return value;
    } catch (thrown) {
      await after(2);
      note(`rollback ${loose(thrown).name}`);
      throw thrown;
    }
  }, errMap);

Deno.test(
  "Job.within does nothing until it is run, and runs a Job with its attempt",
  inFakeTime(async () => {
    const job = atomically(() =>
      Job.from(({ attempt }) => attempt < 2 ? Err("no") : Ok(attempt))
    );
    await after(5);
    await assertGives(job.retry({ delay: 1 }).run(), Ok(2), 14);
    assertEquals(log, ["rollback Error@9", "commit@14"]);
  }),
);

Deno.test(
  "Job.within cancels its Job, cleans up, rolls back, and only then ends",
  inFakeTime(async () => {
    const job = atomically(() =>
      work("a", 50).finally(() => slowly("clean", 3))
    );
    await assertGives(job.timeout(10).run(), timedOut(10), 15);
    assertEquals(log, [
      "start a@2",
      "abort a@10",
      "clean@13",
      "rollback AbortError@15",
    ]);
    await assertBug(
      atomically(() => Job.sleep(50).finally(crash)).run(abortAt(5)),
      22,
    );
  }),
);

Deno.test(
  "Job.within starts no Job after cancellation",
  inFakeTime(async () => {
    await assertGives(
      atomically(() => work("a", 5)).run(abortAt(1)),
      aborted(),
      4,
    );
    assertEquals(log, ["rollback AbortError@4"]);
  }),
);

Deno.test(
  "Job.within rolls back only when a Task, which cannot be stopped, has ended",
  inFakeTime(async () => {
    const job = atomically(() =>
      Task.fromPromise(after(10)).map(() => note("written"))
    );
    await assertGives(job.run(abortAt(5)), aborted(), 14);
    await assertGives(job.run(abortAt(1)), aborted(), 28);
    assertEquals(log, [
      "written@12",
      "rollback AbortError@14",
      "written@26",
      "rollback AbortError@28",
    ]);
  }),
);

Deno.test(
  "Job.within hides cancellation from errMap, and gives the API its reason",
  inFakeTime(async () => {
    const job = within(
      (enter: Loose) =>
        enter(Job.sleep(50)).catch((
          thrown: Error,
        ) => (note(thrown.cause), crash())),
      () => note("errMap"),
    );
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    assertEquals(log, ["stop@5"]);
  }),
);

Deno.test(
  "Job.within stops what an API has given up on, and awaits its cleanup",
  inFakeTime(async () => {
    const job = within(
      (enter: Loose) =>
        Promise.race([
          enter(work("a", 50).finally(() => slowly("clean", 3))),
          after(5).then(crash),
        ]),
      () => "gave up",
    );
    await assertGives(job.run(), Err("gave up"), 8);
    assertEquals(log, ["start a@0", "abort a@5", "clean@8"]);
  }),
);

Deno.test(
  "Job.using releases what within commits as it is cancelled, and waits for what it holds",
  inFakeTime(async () => {
    const release = (name: unknown) => note(`released ${name}`);
    await assertGives(
      Job.using(atomically(() => Ok("row")), crash, release).run(abortAt(3)),
      aborted(),
      4,
    );
    const inner = Job.using(
      Job.fromFallible(() => after(20, "inner")),
      crash,
      release,
    );
    await assertGives(
      Job.using(Job.succeed("outer"), () => atomically(() => inner), release)
        .run(abortAt(3)),
      aborted(),
      28,
    );
    assertEquals(log, [
      "commit@4",
      "released row@4",
      "released inner@26",
      "rollback AbortError@28",
      "released outer@28",
    ]);
  }),
);

Deno.test("Job.within runs a Job in the context in which enter is called", async () => {
  const storage = new AsyncLocalStorage();
  const look = Job.sleep(0).map(() => storage.getStore());
  const job = within((enter: Loose) => storage.run("inner", () => enter(look)))
    .zip(look);
  assertEquals(
    await storage.run("outer", () => job.run()),
    Ok(["inner", "outer"]),
  );
});

Deno.test(
  "Job.using releases a late resource that comes through within",
  inFakeTime(async () => {
    for (
      const open of [
        () => Job.fromFallible(() => after(10, "db")),
        () => Task.fromPromise(after(10, "db")),
      ]
    ) {
      const acquire = within((enter: Loose) => enter(open()));
      await Job.using(acquire, crash, note).timeout(2).run().unwrapErr();
      await after(20);
    }
    assertEquals(log, ["db@10", "db@32"]);
  }),
);

const write = deaf("write", 10);
const LEFT_BEHIND: [string, () => unknown, string, unknown][] = [
  ["a timeout", () => write.timeout(1), "rollback TimeoutError", timedOut(1)],
  [
    "a timeout that is recovered from",
    () => write.timeout(1).orElse(() => Ok()),
    "commit",
    Ok(),
  ],
  [
    "a Task that the Job yields",
    () =>
      Job.gen(function* () {
        yield* write.run();
      }).timeout(1),
    "rollback TimeoutError",
    timedOut(1),
  ],
  [
    "a failed sibling",
    () => Jobs.all([write, Job.fail("no")]),
    "rollback Error",
    Err("no"),
  ],
  [
    "a span",
    () => within((enter: Loose) => enter(write)).timeout(1),
    "rollback TimeoutError",
    timedOut(1),
  ],
  [
    "a Job that comes in a promise",
    () => Promise.resolve(write.timeout(1)),
    "rollback TimeoutError",
    timedOut(1),
  ],
];
for (const [how, make, end, result] of LEFT_BEHIND) {
  Deno.test(
    `Job.within ends a transaction after the work left behind by ${how}`,
    inFakeTime(async () => {
      await assertGives(atomically(make).run(), result, 14);
      assertEquals(log, ["end write@12", `${end}@14`]);
    }),
  );
}

Deno.test(
  "Job.within rolls back if it is aborted while it waits to commit",
  inFakeTime(async () => {
    const job = atomically(() => write.timeout(1).orElse(() => Ok()));
    await assertGives(job.run(abortAt(5)), aborted(), 14);
    assertEquals(log, ["end write@12", "rollback AbortError@14"]);
  }),
);

Deno.test(
  "Job.within stays prompt in an API that calls back at once, unless given a scope",
  inFakeTime(async () => {
    const traced = (job: unknown) =>
      within(async (enter: Loose) => await enter(job));
    const endless = Job.from(() => new Promise<never>(() => {}));
    await assertGives(traced(endless.timeout(5)).run(), timedOut(5), 5);
    await assertGives(traced(endless).timeout(5).run(), timedOut(5), 10);
    const scoped = Job.scoped(() => write.timeout(1));
    await assertGives(traced(scoped).run(), timedOut(1), 20);
  }),
);

Deno.test(
  "Job.within waits for no work that was left behind outside it",
  inFakeTime(async () => {
    const before = write.timeout(1).orElse(() => atomically(Job.succeed));
    await assertGives(Job.scoped(() => before).run(), Ok(), 10);
    assertEquals(log, ["commit@5", "end write@10"]);
  }),
);
