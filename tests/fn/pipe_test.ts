import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Panic } from "@turnout/core";
import { pipe } from "@turnout/core/fn";

Deno.test("pipe runs from left to right, with one argument a step", () => {
  assertEquals(pipe(1), 1);
  assertEquals(pipe(1, (n) => n + 1, (n) => n * 10, (...args) => args), [20]);
});

Deno.test("pipe awaits nothing", () => {
  const promise = Promise.resolve(1);
  assertEquals(pipe(promise, (input) => input === promise), true);
});

Deno.test("pipe takes any number of steps", () => {
  const steps = new Array(20_000).fill((n: number) => n + 1);
  assertEquals(Reflect.apply(pipe, undefined, [0, ...steps]), 20_000);
});

Deno.test("pipe lets a bug through", () => {
  const bug = new Error("bug");
  assertStrictEquals(
    assertThrows(() =>
      pipe(1, () => {
        throw bug;
      })
    ),
    bug,
  );
});

Deno.test("pipe panics on a step that is no function, before running any", () => {
  const seen: number[] = [];
  assertThrows(
    () => pipe(1, (n) => seen.push(n), null as never),
    Panic,
    "Cannot call pipe as it needs a function: received null",
  );
  assertEquals(seen, []);
});
