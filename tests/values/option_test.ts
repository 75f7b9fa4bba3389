import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { Err, None, Ok, Option, panic, Some } from "@turnout/core";
import {
  assertBug,
  assertPanics,
  bug,
  crash,
  loose,
  needs,
  unreachable,
} from "../common/helpers.ts";

const FALSY = [0, -0, 0n, "", false, NaN];

Deno.test("Option and Option.from give None only for null and undefined", () => {
  for (const make of [Option, Option.from]) {
    for (const value of FALSY) assertEquals(make(value), Some(value));
    assertStrictEquals(make(null), None);
    assertStrictEquals(make(undefined), None);
  }
});

Deno.test("Some panics on null and undefined", () => {
  for (const value of [null, undefined]) {
    assertPanics(
      () => Some(loose(value)),
      needs("Some", "a value (Option takes any)", `${value}`),
    );
  }
  assertEquals(Some.empty(), Some({}));
});

Deno.test("Option.fromCoercible gives None for anything falsy", () => {
  for (const value of [...FALSY, null]) {
    assertStrictEquals(Option.fromCoercible(value), None);
  }
  assertEquals(Option.fromCoercible("0").unwrap(), "0");
});

Deno.test("Option.fromFallible gives None for an Error", () => {
  assertStrictEquals(Option.fromFallible(bug), None);
  assertStrictEquals(Option.fromFallible(null), None);
  assertEquals<unknown>(Option.fromFallible(0), Some(0));
});

Deno.test("Option.is, isSome and isNone go by the brand", () => {
  const values = [Some(1), None, Ok(1), { some: true }, { some: false }, null]
    .map(loose);
  assertEquals(values.map(Option.is), [true, true, false, false, false, false]);
  assertEquals(values.map(Option.isSome), [
    true,
    false,
    false,
    false,
    false,
    false,
  ]);
  assertEquals(values.map(Option.isNone), [
    false,
    true,
    false,
    false,
    false,
    false,
  ]);
});

for (const form of ["lift", "liftFallible"]) {
  const lift = loose(Option)[form];
  const name = `Option.${form}`;

  Deno.test(`${name} forwards this and the arguments, and wraps by ctor`, () => {
    const list = Object.assign([0, 7], { find: lift(Array.prototype.at) });
    assertEquals(list.find(1), Some(7));
    assertStrictEquals(list.find(2), None);
    assertEquals(lift(Math.max)(1, 3, 2), Some(3));
    assertStrictEquals(lift(Number, Option.fromCoercible)("0"), None);
    assertBug(lift(Number, crash));
  });

  Deno.test(`${name} refuses misuse`, () => {
    assertPanics(() => lift(5), needs(name, "a function", "5"));
    assertPanics(() => lift(Number, 6), needs(name, "a function", "6"));
    assertPanics(lift(Number, Ok), needs(name, "an Option", "Ok(0)"));
    assertPanics(
      lift(() => Promise.reject(bug)),
      needs(
        name,
        "a sync function (use Task.liftFallible)",
        "[object Promise]",
      ),
    );
  });
}

Deno.test("Option.liftFallible catches all but a Panic, and lift nothing", () => {
  assertStrictEquals(Option.liftFallible(JSON.parse)("{"), None);
  assertPanics(loose(Option).liftFallible(() => panic("Broken")), "Broken");
  assertBug(loose(Option).lift(crash));
});

Deno.test("Option.apply calls a function when both are there", () => {
  assertEquals(Option.apply(Some((n: number) => n + 1), Some(1)), Some(2));
  assertStrictEquals(Option.apply(Some(unreachable), None), None);
  assertStrictEquals(Option.apply(None, Some(1)), None);
  assertPanics(
    () => loose(Option).apply(5, None),
    needs("Option.apply", "an Option", "5"),
  );
  assertPanics(
    () => loose(Option).apply(None, 6),
    needs("Option.apply", "an Option", "6"),
  );
});

Deno.test("Option.id gives its Option back", () => {
  assertEquals(Some(Some(1)).andThen(Option.id), Some(1));
  assertPanics(() => Option.id(loose(5)), needs("Option.id", "an Option", "5"));
});

Deno.test("Option.transpose swaps an Option and a Result", () => {
  assertEquals(Option.transpose(Some(Ok(1))), Ok(Some(1)));
  assertEquals(Option.transpose(Some(Ok(null))), Ok(None));
  assertEquals(Option.transpose(Some(Err("e"))), Err("e"));
  assertEquals(Option.transpose(None), Ok(None));
  assertPanics(
    () => Option.transpose(loose(5)),
    needs("Option.transpose", "an Option", "5"),
  );
  assertPanics(
    () => Option.transpose(loose(Some(5))),
    needs("Option.transpose", "a Result", "5"),
  );
});

Deno.test("None cannot be changed", () => {
  assertThrows(() => Object.assign(None, { value: 5 }), TypeError);
  assertThrows(() => Object.assign(None, { some: true }), TypeError);
  assertEquals({ ...None } as object, { some: false });
});
