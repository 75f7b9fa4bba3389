import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { assertEquals } from "@std/assert";
import type * as ours from "@turnout/core";
import { Err, Ok } from "@turnout/core";
import { Breaker, Limiter } from "@turnout/core/policy";
import { ROOT } from "../../scripts/lib/project.ts";
import {
  abortAt,
  aborted,
  after,
  assertGives,
  log,
  note,
  slowly,
  timedOut,
} from "../job/helpers.ts";
import { temporaryFolder } from "../package/install.ts";
import { assertCounts, circuitOpen, test } from "./helpers.ts";

const folder = temporaryFolder();
for (const path of ["mod.ts", "src"]) {
  cpSync(join(ROOT, path), join(folder, path), { recursive: true });
}
const { Job }: typeof ours = await import(
  pathToFileURL(join(folder, "mod.ts")).href
);

test("Limiter holds a place through the cleanup of another copy's Job", async () => {
  const limit = Limiter({ concurrency: 1 });
  const first = Job.sleep(100).finally(() => slowly("clean", 5)).into(limit);
  const attempt = Job.from(({ attempt }) => Err(attempt)).into(limit);
  await Promise.all([
    assertGives(first.run(abortAt(1)), aborted(), 6),
    assertGives(attempt.retry({ delay: 1 }).run(), Err(3), 8),
  ]);
  assertCounts(limit, 0, 0);
});

test("Breaker counts the Results of another copy's Jobs", async () => {
  const guard = Breaker({ failures: 1, cooldown: 10, onChange: note });
  assertEquals(await Job.fail("Down").into(guard).run().unwrapErr(), "Down");
  await assertGives(Job.succeed(1).into(guard).run(), circuitOpen(10));
  await after(10);
  await assertGives(guard(Job.sleep(5)).timeout(1).run(), timedOut(1), 11);
  assertEquals(await Job.succeed(1).into(guard).run().unwrap(), 1);
  assertEquals(log, ["open@0", "half-open@10", "closed@11"]);
});

test("a late resource passes both on its way to another copy's release", async () => {
  const open = Job.from(() => after(5, Ok("file")))
    .into(Breaker({ failures: 1, cooldown: 10 }))
    .into(Limiter({ concurrency: 1 }));
  await Promise.all([Job.using(open, Ok, note).timeout(1).run(), after(9)]);
  assertEquals(log, ["file@5"]);
});

test("a run borrows a place through another copy's Job", async () => {
  const limit = Limiter({ concurrency: 1 });
  const job = limit(Job.sleep(1).andThen(() => limit(Job.succeed("token"))));
  assertEquals(await job.run().unwrap(), "token");
});
