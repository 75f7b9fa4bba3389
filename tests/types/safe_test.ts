import type { DecodeError, Option, Result } from "@turnout/core";
import {
  at,
  find,
  lookup,
  matchPattern,
  parseInteger,
  parseJson,
  parseNumber,
} from "@turnout/core/safe";
import { compiles, expectType, given } from "./helpers.ts";

compiles("at gives the item type, without null", () => {
  expectType(at([1, 2], 0)).toBe<Option<number>>();
  expectType(at("abc", -1)).toBe<Option<string>>();
  expectType(at(new Uint8Array(1), 0)).toBe<Option<number>>();
  expectType(at(given<readonly (string | null)[]>(), 0)).toBe<Option<string>>();
  expectType(at(given<[1, "a"]>(), 0)).toBe<Option<1 | "a">>();
  expectType(at(given<string[] | number[]>(), 0)).toBe<
    Option<string | number>
  >();
  // @ts-expect-error: a Set has no positions
  at(new Set([1]), 0);
  // @ts-expect-error: the index is a number
  at([1], "0");
});

compiles("find narrows by a guard", () => {
  const items = given<Set<string | number | null>>();
  expectType(find(items, (x): x is string => typeof x === "string")).toBe<
    Option<string>
  >();
  expectType(find(items, (x, index) => x && index)).toBe<
    Option<string | number>
  >();
  // @ts-expect-error: the predicate must take every item
  find(items, (x: string) => x);
  // @ts-expect-error: not iterable
  find({ a: 1 }, () => true);
});

compiles("lookup gives the value type of a Map, a key or a table", () => {
  const map = given<ReadonlyMap<string, number | undefined>>();
  const user = given<{ id: number; name?: string }>();
  expectType(lookup(map, "size")).toBe<Option<number>>();
  expectType(lookup(new Map([[user, "a"]]), user)).toBe<Option<string>>();
  expectType(lookup(given<Map<"a", 1>>(), given<string>())).toBe<Option<1>>();
  expectType(lookup(user, "name")).toBe<Option<string>>();
  expectType(lookup(given<Record<string, Date>>(), "a")).toBe<Option<Date>>();
  expectType(lookup({ a: 1, b: 2 } as const, given<string>())).toBe<
    Option<1 | 2>
  >();
  // @ts-expect-error: a Map is not read as an object when the key is wrong
  lookup(map, 1);
  // @ts-expect-error: a Set has no values to look up
  lookup(new Set(["a"]), "a");
  // @ts-expect-error: not an object
  lookup("abc", "length");
  // @ts-expect-error: not a property key
  lookup(user, user);
});

compiles(
  "the look-ups resolve in generic code",
  () =>
  <T, K, O extends object, P extends keyof O>(
    items: T[],
    map: Map<K, T>,
    key: K,
    table: Record<string, T>,
    object: O,
    property: P,
  ) => {
    expectType(at(items, 0)).toBe<Option<NonNullable<T>>>();
    expectType(find(items, Boolean)).toBe<Option<NonNullable<T>>>();
    expectType(lookup(map, key)).toBe<Option<NonNullable<T>>>();
    expectType(lookup(table, "a")).toBe<Option<NonNullable<T>>>();
    expectType(lookup(object, property)).toBe<Option<NonNullable<O[P]>>>();
  },
);

compiles("the parsers take text that may be absent, and leak no any", () => {
  const text = given<string | null | undefined>();
  expectType(parseInteger(text)).toBe<Option<number>>();
  expectType(["1"].map(parseNumber)).toBe<Option<number>[]>();
  expectType(parseJson(text)).toBe<Result<unknown, DecodeError>>();
  expectType(matchPattern("a", /a/)).toBe<Option<RegExpExecArray>>();
  // @ts-expect-error: already a number
  parseInteger(1);
  // @ts-expect-error: no type can be claimed without a check
  void parseJson<number>("1");
  // @ts-expect-error: a pattern is a RegExp
  matchPattern("a", "a");
});
