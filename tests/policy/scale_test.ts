import { assertEquals } from "@std/assert";
import { Job, Ok } from "@turnout/core";
import { Limiter, Memo } from "@turnout/core/policy";
import { assertGives, log, work } from "../job/helpers.ts";
import { assertCounts, test } from "./helpers.ts";

test("recursion through a Limiter goes 100,000 deep", async () => {
  const limit = Limiter({ concurrency: 1 });
  const down = (n: number): Job<number, never> =>
    limit(Job.from(() => n ? down(n - 1) : Ok(limit.running)));
  await assertGives(down(100_000).run(), Ok(1));
  assertCounts(limit, 0, 0);
});

test("Memo serves 100,000 waiters on one key", async () => {
  const user = Memo((id: string) => work(id, 10));
  const tasks = Array.from({ length: 100_000 }, () => user("a").run());
  assertEquals((await Promise.all(tasks)).every(({ ok }) => ok), true);
  assertEquals(log, ["start a@0"]);
});
