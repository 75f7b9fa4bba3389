import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { DecodeError, Err, Ok, Panic } from "@turnout/core";
import { brand } from "@turnout/core/schema";

const Int = brand("Int", (n: number) => Number.isInteger(n), () => "NotInt");
const Positive = brand("Positive", (n: number) => n > 0, (n) => ({ low: n }));

Deno.test("brand gives the very value back, unchanged", () => {
  const list = Object.freeze([1]);
  const Filled = brand(
    "Filled",
    (items: readonly number[]) => items.length > 0,
  );
  assertStrictEquals<unknown>(Filled(list).unwrap(), list);
  assertEquals<unknown>(Int(0), Ok(0));
});

Deno.test("brand fails with what onFail makes of the value", () => {
  assertEquals(Positive(-1), Err({ low: -1 }));
});

Deno.test("brand fails with a DecodeError that names it, by default", () => {
  const error = brand("Email", (text: string) => text.includes("@"))("x")
    .unwrapErr();
  const message =
    "Cannot brand a value as it must be a valid Email: received a string";
  assertInstanceOf(error, DecodeError);
  assertEquals([error.message, error.issues], [message, [{
    message,
    path: [],
  }]]);
});

Deno.test("brands chained by andThen stop at the first failure", () => {
  assertEquals<unknown>(Int(2).andThen(Positive), Ok(2));
  assertEquals(Int(-0.5).andThen(Positive), Err("NotInt"));
});

Deno.test("brand.validate fails with every error, in order", () => {
  const Count = brand.validate(Int, Positive);
  assertEquals<unknown>(Count(2), Ok(2));
  assertEquals(Count(0).unwrapErr(), [{ low: 0 }]);
  assertEquals(Count(-0.5).unwrapErr(), ["NotInt", { low: -0.5 }]);
  assertEquals(brand.validate(Count, Int)(0.5).unwrapErr(), [
    ["NotInt"],
    "NotInt",
  ]);
});

Deno.test("brand lets a bug in a callback through", () => {
  const bug = new Error("bug");
  const crash = (_: number) => {
    throw bug;
  };
  assertStrictEquals(assertThrows(() => brand("A", crash)(1)), bug);
  assertStrictEquals(
    assertThrows(() => brand("A", () => false, crash)(1)),
    bug,
  );
});

Deno.test("brand panics on a predicate that gives no boolean", () => {
  for (const output of [Promise.resolve(false), Err("no"), undefined]) {
    const Broken = brand("Broken", (_: number) => output as never);
    assertThrows(
      () => Broken(1),
      Panic,
      "Cannot call brand as it needs a predicate that returns a boolean",
    );
  }
});

Deno.test("brand panics on a wrong argument", () => {
  const bad = 1 as never;
  assertThrows(
    () => brand(bad, () => true),
    Panic,
    "Cannot call brand as it needs a name: received 1",
  );
  assertThrows(
    () => brand("A", bad),
    Panic,
    "Cannot call brand as it needs a function",
  );
  assertThrows(
    () => brand("A", () => true, bad),
    Panic,
    "Cannot call brand as it needs a function",
  );
});

Deno.test("brand.validate panics on a wrong argument", () => {
  const start = "Cannot call brand.validate as it needs";
  assertThrows(
    () => Reflect.apply(brand.validate, brand, []),
    Panic,
    `${start} at least one brand`,
  );
  assertThrows(
    () => brand.validate(Int, 1 as never),
    Panic,
    `${start} a function`,
  );
  assertThrows(
    () => brand.validate(Int, Boolean as never)(1),
    Panic,
    `${start} a Result`,
  );
});
