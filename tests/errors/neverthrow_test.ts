import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Err, Job, Ok, Panic, Result, Results, Task } from "@turnout/core";
import { err, errAsync, ok, okAsync } from "neverthrow";
import { assertPanics, loose, needs } from "../common/helpers.ts";

const HINT = " (neverthrow: call match(Ok, Err))";

Deno.test("a neverthrow value in a sync form gets a Panic that says how to convert it", () => {
  assertPanics(
    () => Ok(1).andThen(() => loose(ok(2))),
    needs("andThen", "a Result", '{"value":2}') + HINT,
  );
  for (const value of [ok(1), err("e"), okAsync(1)].map(loose)) {
    for (
      const use of [
        () => Err(1).orElse(() => value),
        () => Results.all([value]),
        () =>
          Result.gen(function* () {
            return yield* Ok(value);
          }),
      ]
    ) assertThrows(use, Panic, HINT);
  }
});

Deno.test("a neverthrow value in a Task or a Job gets that Panic too", async () => {
  for (const value of [err("e"), okAsync(1), errAsync("e")].map(loose)) {
    for (
      const use of [
        async () => await Task.of(value),
        () => Task.succeed(1).andThen(() => value),
        () => Job.from(() => value).run(),
      ]
    ) await assertRejects(use, Panic, HINT);
  }
});

Deno.test("match(Ok, Err) converts a neverthrow value", async () => {
  assertEquals(Ok(1).andThen((n) => ok<number, "e">(n).match(Ok, Err)), Ok(1));
  assertEquals(
    await Task.of(errAsync<number, "e">("e").match(Ok, Err)),
    Err("e"),
  );
});
