import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  Err,
  Job,
  None,
  Ok,
  Panic,
  Result,
  Results,
  Some,
  Task,
} from "@turnout/core";
import { option, result } from "@turnout/core/fn";
import { err, errAsync, ok, okAsync } from "neverthrow";
import {
  assertPanics,
  assertPanicsLater,
  loose,
  needs,
  unreachable,
} from "../common/helpers.ts";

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

Deno.test("match with two functions gets a Panic that shows the object of arms", async () => {
  const onValue = () => unreachable();
  const shows = (name: string, arms: string) =>
    needs(name, `an object, as in ${name}({ ${arms} })`, `${onValue}`);
  for (const value of [Ok(1), Err("Gone"), Err(5)]) {
    for (const name of ["match", "matchTag"]) {
      const message = shows(name, "Ok, Err");
      assertPanics(() => loose(value)[name](onValue, unreachable), message);
      await assertPanicsLater(
        loose(Task.of(value))[name](onValue, unreachable),
        message,
      );
    }
    assertPanics(
      () => loose(result).match(onValue, unreachable)(value),
      shows("match", "Ok, Err"),
    );
  }
  for (const value of [Some(1), None]) {
    const message = shows("match", "Some, None");
    assertPanics(() => loose(value).match(onValue, unreachable), message);
    assertPanics(() => loose(option).match(onValue)(value), message);
  }
});

Deno.test("match still takes a function that has the arms", () => {
  class Arms {
    static Ok = (n: number) => n + 1;
    static Err = unreachable;
  }
  assertEquals([Ok(1).match(Arms), loose(Ok(1)).matchTag(Arms)], [2, 2]);
});
