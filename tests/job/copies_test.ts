// Jobs of a second copy of the library, made from a copy of the source.
import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals, assertNotStrictEquals } from "@std/assert";
import type * as ours from "@turnout/core";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import { ROOT } from "../../scripts/lib/project.ts";
import { temporaryFolder } from "../package/install.ts";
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

const folder = temporaryFolder();
for (const path of ["mod.ts", "src"]) {
  cpSync(join(ROOT, path), join(folder, path), { recursive: true });
}
const other: typeof ours = await import(
  pathToFileURL(join(folder, "mod.ts")).href
);

type AnyJob = Job<unknown, unknown>;
const foreign = <T, E>(job: Job<T, E>) => other.Job.from(() => job);

Deno.test("Job.is knows the Jobs of another copy", () => {
  assertNotStrictEquals(other.Job, Job);
  assertEquals([Job.is(other.Job.succeed()), other.Job.is(Job.succeed())], [
    true,
    true,
  ]);
});

const PLACES: Record<string, (job: AnyJob) => AnyJob> = {
  "Job.from": (job) => Job.from(() => job),
  "andThen": (job) => Job.succeed().andThen(() => job).mapErr(note),
  "zip": (job) => Job.succeed().zip(job).map(([, value]) => value),
  "Job.gen": Job.fn(function* (job: AnyJob) {
    return Ok(yield* job);
  }),
  "Jobs.race": (job) => Jobs.race([job]),
  "Job.using": (job) =>
    Job.using(job, (value) => foreign(Job.succeed(value)), () => {}),
};
for (const [place, wrap] of Object.entries(PLACES)) {
  Deno.test(
    `${place} runs and cancels a Job of another copy, and waits for its cleanup`,
    inFakeTime(async () => {
      const job = wrap(
        foreign(work("a", 10)).finally(() => slowly("clean", 2)),
      );
      assertEquals([await job.run().unwrap(), Date.now()], ["a", 12]);
      await assertGives(job.run(abortAt(5)), aborted(), 19);
      await assertGives(job.timeout(5).run(), timedOut(5), 26);
      assertEquals(log.slice(2), [
        "start a@12",
        "abort a@17",
        "clean@19",
        "start a@19",
        "abort a@24",
        "clean@26",
      ]);
      await assertBug(
        wrap(other.Job.sleep(9).finally(crash)).run(abortAt(1)),
        27,
      );
    }),
  );
}

Deno.test(
  "retry tells its attempt to a Job of another copy",
  inFakeTime(async () => {
    const job = Job.from(() => other.Job.from(({ attempt }) => Err(attempt)));
    await assertGives(job.retry({ delay: 1 }).run(), Err(3), 2);
  }),
);

Deno.test(
  "Job.using releases the late resource of another copy's acquire",
  inFakeTime(async () => {
    const open = other.Job.fromFallible(() => after(10, "db"));
    const block = Job.gen(function* () {
      return Ok(yield* open);
    });
    for (
      const acquire of [
        open,
        block,
        foreign(block),
        foreign(Job.from(() => open)),
      ]
    ) {
      const began = Date.now();
      await Job.using(acquire, crash, note).run(abortAt(5)).unwrapErr();
      await after(50);
      assertEquals(log.splice(0), [`db@${began + 10}`]);
    }
  }),
);

Deno.test(
  "Job nests 20,000 deep in two copies by turns, and is cancelled there",
  inFakeTime(async () => {
    let job: AnyJob = work("a", 50);
    for (let level = 0; level < 10_000; level++) {
      const inner = foreign(job);
      job = Job.from(() => inner);
    }
    await assertGives(job.run(abortAt(5)), aborted(), 5);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test(
  "Job.gen of another copy does not wait for outside work once cancelled",
  inFakeTime(async () => {
    const block = other.Job.gen(function* () {
      yield* Job.from(() => Ok());
      yield* other.Job.from(() => new Promise<never>(() => {}));
    });
    await assertGives(Job.from(() => block).run(abortAt(5)), aborted(), 5);
  }),
);

Deno.test(
  "undoable does not undo what another copy's transaction has rolled back",
  inFakeTime(async () => {
    const debit = other.Job.within((enter) =>
      after(1).then(() => enter(deaf("debit", 10)))
    );
    const job = Job.scoped(({ undoable }) => undoable(debit, crash));
    await assertGives(job.run(abortAt(5)), aborted(), 11);
  }),
);

Deno.test(
  "Job.scoped waits for what another copy leaves behind, and serves its hold there",
  inFakeTime(async () => {
    const job = Job.scoped(({ hold }) =>
      foreign(hold(deaf("db", 5), note)).timeout(1)
        .orElse(() => other.Job.from(() => deaf("query", 10).run()).timeout(1))
    );
    assertEquals((await job.run().unwrapErr()).name, "TimeoutError");
    assertEquals(log, ["end db@5", "end query@11", "db@11"]);
  }),
);
