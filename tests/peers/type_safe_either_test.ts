import { assertEquals, assertThrows } from "@std/assert";
import {
  Err,
  Ok,
  Option,
  Panic,
  type Result,
  Results,
  Task,
} from "@turnout/core";
import { expectType } from "../types/helpers.ts";

const floor = (n: number): Result<number, string> =>
  n === 13 ? Err("No floor 13") : Ok(n);

Deno.test("type-safe-either: map, mapError, flatMap and filter", () => {
  const up = (from: number) =>
    floor(from)
      .map((n) => n + 1)
      .andThen(floor)
      .mapErr((message) => ({ message }))
      .filter((n) => n <= 20, (n) => new RangeError(`${n} is the roof`));
  assertEquals(up(3), Ok(4));
  assertEquals(up(12), Err({ message: "No floor 13" }));
  assertEquals(up(20).unwrapErr().message, "21 is the roof");
  expectType(Ok(3).map(String).filter((s) => s !== "", (s) => new Error(s)))
    .toBe<Result<string, Error>>();
});

Deno.test("type-safe-either: either side is taken out or watched", () => {
  const complaint = (n: number) =>
    floor(n).match({ Ok: () => "None", Err: (error) => error });
  assertEquals(floor(13).unwrapOr(0), 0);
  assertEquals([2, 13].map(complaint), ["None", "No floor 13"]);
  assertEquals([floor(2).unwrap(), floor(13).unwrapErr()], [2, "No floor 13"]);
  assertThrows(() => floor(13).unwrap(), Panic);
  assertThrows(() => floor(2).unwrapErr(), Panic);

  const display: unknown[] = [];
  for (const n of [2, 13]) {
    floor(n).inspect((at) => display.push(at)).inspectErr(() =>
      display.push("E")
    );
  }
  assertEquals(display, [2, "E"]);
});

Deno.test("type-safe-either: fromNullable and fromPromise", async () => {
  assertEquals(Option(null).okOr("No call"), Err("No call"));
  assertEquals(Option(0).okOr("No call"), Ok(0));

  const faults: unknown[] = [];
  const arrive = (ride: Promise<number>) =>
    Task.fromPromise(ride)
      .map((at) => ({ at }))
      .inspectErr((error) => faults.push(error.cause));
  assertEquals(await arrive(Promise.resolve(4)), Ok({ at: 4 }));
  assertEquals((await arrive(Promise.reject("stuck"))).ok, false);
  assertEquals(faults, ["stuck"]);
});

Deno.test("type-safe-either: combine stops and sequence collects", () => {
  assertEquals(Results.all([1, 2].map(floor)), Ok([1, 2]));
  assertEquals(Results.all([1, 13, 13].map(floor)), Err("No floor 13"));
  assertEquals(Results.validate([1, 2].map(floor)), Ok([1, 2]));
  assertEquals(
    Results.validate([floor(1), floor(13), Err("Too heavy")]),
    Err(["No floor 13", "Too heavy"]),
  );
});
