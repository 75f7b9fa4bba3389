import { assertEquals, assertStrictEquals } from "@std/assert";
import { Err, None, Ok, Option, Some } from "@turnout/core";
import {
  assertBug,
  assertPanics,
  crash,
  loose,
  needs,
  spy,
  unreachable,
} from "../common/helpers.ts";

const some: Option<number> = Option(2);
const none: Option<number> = Option<number | null>(null);

Deno.test("Option has plain own fields", () => {
  assertEquals(Object.entries(some), [["some", true], ["value", 2]]);
  assertEquals(Object.entries(None), [["some", false]]);
  assertEquals(None._tag, "None");
});

Deno.test("Option.isSome, isNone and isSomeAnd tell the variant", () => {
  assertEquals([some.isSome(), some.isNone()], [true, false]);
  assertEquals([none.isSome(), none.isNone()], [false, true]);
  assertEquals(some.isSomeAnd((n) => n), true);
  assertEquals(some.isSomeAnd((n) => n - 2), false);
  assertEquals(none.isSomeAnd(unreachable), false);
});

Deno.test("Option.map transforms a value, and gives None for a nullish one", () => {
  assertEquals(some.map((n) => n - 2), Some(0));
  assertStrictEquals(some.map(() => undefined), None);
  assertStrictEquals(some.map(() => null), None);
  assertStrictEquals(none.map(unreachable), None);
});

Deno.test("Option.mapEach maps any iterable to an array", () => {
  assertEquals(
    Some(new Set("ab")).mapEach((s, i) => s + i),
    Some(["a0", "b1"]),
  );
  assertStrictEquals(loose(None).mapEach(unreachable), None);
  assertPanics(
    () => loose(some).mapEach(String),
    needs("mapEach", "an iterable", "2"),
  );
});

Deno.test("Option.filter keeps a value that passes", () => {
  assertStrictEquals(some.filter((n) => n === 2), some);
  assertStrictEquals(some.filter((n) => n === 3), None);
  assertStrictEquals(none.filter(unreachable), None);
});

Deno.test("Option.get follows keys, and stops at a nullish value", () => {
  type User = { home: { rooms: number[] } | null; age?: number };
  const user = (value: User) => Some(value);
  assertEquals(user({ home: { rooms: [0] } }).get("home", "rooms", 0), Some(0));
  assertEquals(Some("abc").get("length"), Some(3));
  assertStrictEquals(user({ home: null }).get("home", "rooms", 0), None);
  assertStrictEquals(user({ home: null }).get("home"), None);
  assertStrictEquals(user({ home: null }).get("age"), None);
  assertStrictEquals(loose(None).get("some"), None);
});

Deno.test("Option.andThen, orElse and andEnsure act on their own side", () => {
  assertEquals(some.andThen((n) => Some(n + 1)), Some(3));
  assertStrictEquals(some.andThen(() => None), None);
  assertStrictEquals(none.andThen(unreachable), None);
  assertStrictEquals(some.orElse(unreachable), some);
  assertEquals(none.orElse(() => Some(3)), Some(3));
  const check = spy(Some("other"));
  assertStrictEquals(some.andEnsure(check), some);
  assertEquals(check.calls, [[2]]);
  assertStrictEquals(some.andEnsure(() => None), None);
  assertStrictEquals(none.andEnsure(unreachable), None);
});

Deno.test("Option.and, or, xor and zip follow their truth tables", () => {
  const other: Option<number> = Option(3);
  const pairs = [[some, other], [some, none], [none, other], [none, none]];
  assertEquals(pairs.map(([a, b]) => a.and(b)), [other, None, None, None]);
  assertEquals(pairs.map(([a, b]) => a.or(b)), [some, some, other, None]);
  assertEquals(pairs.map(([a, b]) => a.xor(b)), [None, some, other, None]);
  assertEquals<unknown>(pairs.map(([a, b]) => a.zip(b)), [
    Some([2, 3]),
    None,
    None,
    None,
  ]);
});

Deno.test("Option.flatten removes one level", () => {
  assertEquals(Some(Some(some)).flatten(), Some(some));
  assertStrictEquals(Some(None).flatten(), None);
  assertStrictEquals(None.flatten(), None);
  assertPanics(() => loose(some).flatten(), needs("flatten", "an Option", "2"));
});

Deno.test("Option.inspect and inspectNone look and change nothing", () => {
  const look = spy("ignored");
  assertStrictEquals(some.inspect(look).inspectNone(unreachable), some);
  assertStrictEquals(none.inspect(unreachable).inspectNone(look), None);
  assertEquals(look.calls, [[2], []]);
});

Deno.test("Option.match calls the arm of the variant", () => {
  assertEquals(some.match({ Some: (n) => n + 1, None: unreachable }), 3);
  assertEquals(none.match({ Some: unreachable, None: () => "none" }), "none");
  assertPanics(
    () => loose(some).match({}),
    needs("match", "the arm Some", "{}"),
  );
  assertPanics(
    () => loose(none).match(),
    needs("match", "the arm None", "undefined"),
  );
  assertPanics(
    () => loose(none).match({ None: 1 }),
    needs("match", "a function", "1"),
  );
});

Deno.test("Option.unwrap and expect give the value or panic", () => {
  assertEquals([some.unwrap(), some.expect("No port")], [2, 2]);
  assertPanics(() => none.unwrap(), needs("unwrap", "a value", "None"));
  assertPanics(() => none.expect("No port"), "No port: received None");
});

Deno.test("Option.unwrapOr and unwrapOrElse fall back on None", () => {
  assertEquals([some.unwrapOr(9), none.unwrapOr(9)], [2, 9]);
  assertEquals([some.unwrapOrElse(unreachable), none.unwrapOrElse(() => 9)], [
    2,
    9,
  ]);
});

Deno.test("Option.okOr and okOrElse give a Result", () => {
  assertEquals([some.okOr("e"), none.okOr("e")], [Ok(2), Err("e")]);
  assertEquals(some.okOrElse(unreachable), Ok(2));
  assertEquals(none.okOrElse(() => "e"), Err("e"));
});

Deno.test("Option.toNullable, toUndefined and toJSON keep a falsy value", () => {
  const plain = (
    o: Option<number>,
  ) => [o.toNullable(), o.toUndefined(), o.toJSON()];
  assertEquals(plain(Some(0)), [0, 0, 0]);
  assertEquals(plain(None), [null, undefined, null]);
  assertEquals(JSON.stringify({ some, none }), '{"some":2,"none":null}');
});

Deno.test("Option.into passes the Option itself", () => {
  assertEquals([some.into((o) => [o]), none.into((o) => [o])], [[some], [
    None,
  ]]);
});

Deno.test("Option.equals compares by Object.is, or by the given function", () => {
  assertEquals([
    some.equals(Some(2)),
    Some(NaN).equals(Some(NaN)),
    none.equals(None, unreachable),
  ], [true, true, true]);
  for (const other of [Some(3), None, Ok(2), { some: true, value: 2 }, null]) {
    assertEquals(some.equals(loose(other)), false);
  }
  assertEquals(none.equals(some, unreachable), false);
  assertEquals(Some([]).equals(Some([])), false);
  assertEquals(some.equals(Some(3), (a, b) => a + 1 === b), true);
});

Deno.test("Option answers to the Fantasy Land names", () => {
  assertEquals(some["fantasy-land/map"]((n) => n + 1), Some(3));
  assertEquals(some["fantasy-land/chain"]((n) => Some(n + 1)), Some(3));
  assertEquals(some["fantasy-land/ap"](Some((n: number) => n + 1)), Some(3));
  assertEquals([
    some["fantasy-land/equals"](Some(2)),
    some["fantasy-land/equals"](None),
  ], [true, false]);
  assertEquals(loose(None).constructor["fantasy-land/of"](1), Some(1));
  assertEquals(Option["fantasy-land/of"](1), Some(1));
  assertPanics(
    () => loose(some)["fantasy-land/ap"](5),
    needs("ap", "an Option", "5"),
  );
});

const ON_SOME = [
  "isSomeAnd",
  "map",
  "mapEach",
  "filter",
  "andThen",
  "andEnsure",
  "inspect",
  "into",
];
const ON_NONE = ["orElse", "inspectNone", "unwrapOrElse", "okOrElse"];

Deno.test("Option methods let the exception of a callback through", () => {
  for (const name of ON_SOME) assertBug(() => loose(Some([1]))[name](crash));
  for (const name of ON_NONE) assertBug(() => loose(None)[name](crash));
});

Deno.test("Option methods refuse a bad argument on either variant", () => {
  for (const option of [some, none].map(loose)) {
    for (const name of [...ON_SOME, ...ON_NONE]) {
      assertPanics(() => option[name](5), needs(name, "a function", "5"));
    }
    for (const name of ["and", "or", "xor", "zip"]) {
      assertPanics(
        () => option[name](Ok(1)),
        needs(name, "an Option", "Ok(1)"),
      );
    }
    assertPanics(
      () => option.equals(some, 5),
      needs("equals", "a function", "5"),
    );
  }
});

Deno.test("Option methods refuse a callback that gives no Option", () => {
  for (
    const [option, name] of [[some, "andThen"], [some, "andEnsure"], [
      none,
      "orElse",
    ]] as const
  ) {
    assertPanics(
      () => loose(option)[name](() => 5),
      needs(name, "an Option", "5"),
    );
  }
});
