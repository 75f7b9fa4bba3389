import { assertEquals, assertStrictEquals } from "@std/assert";
import { None, Ok, Option, Options, Some } from "@turnout/core";
import { assertPanics, loose, needs, watched } from "../common/helpers.ts";

Deno.test("Options.all gives every value in its shape, or None", () => {
  assertEquals<unknown>(Options.all([Some(1), Some("a")]), Some([1, "a"]));
  assertEquals<unknown>(
    Options.all({ a: Some(1), b: Some(0) }),
    Some({ a: 1, b: 0 }),
  );
  assertEquals<unknown>([Options.all([]), Options.all({})], [
    Some([]),
    Some({}),
  ]);
  assertStrictEquals(Options.all({ a: Some(1), b: None }), None);
});

Deno.test("Options.any gives the first Some", () => {
  assertEquals(Options.any([None, Some(1), Some(2)]), Some(1));
  assertStrictEquals(Options.any([None]), None);
  assertStrictEquals(Options.any([]), None);
});

Deno.test("Options.traverse stops calling at the first None", () => {
  assertEquals(
    Options.traverse("ab", (s, i) => Some(s + i)),
    Some(["a0", "b1"]),
  );
  const log: unknown[] = [];
  assertStrictEquals(
    Options.traverse(watched([1, null, 3], log), Option.from),
    None,
  );
  assertEquals(log, [0, 1, "closed"]);
  assertPanics(
    () => Options.traverse([], loose(5)),
    needs("Options.traverse", "a function", "5"),
  );
});

Deno.test("Options.compact keeps falsy values and skips None", () => {
  assertEquals(Options.compact(new Set([Some(0), None, Some(2)])), [0, 2]);
});

Deno.test("Options.areSome and areNone ask of every item", () => {
  const lists: Option<number>[][] = [[], [Some(1)], [None], [Some(1), None]];
  assertEquals(lists.map((list) => Options.areSome(list)), [
    true,
    true,
    false,
    false,
  ]);
  assertEquals(lists.map((list) => Options.areNone(list)), [
    true,
    false,
    true,
    false,
  ]);
});

Deno.test("Options close a source once the outcome is known", () => {
  for (
    const [name, item] of Object.entries({
      all: None,
      any: Some(1),
      areSome: None,
      areNone: Some(1),
    })
  ) {
    const log: unknown[] = [];
    loose(Options)[name](watched([item, item], log));
    assertEquals(log, [0, "closed"], name);
  }
});

Deno.test("Options refuse what is no collection of Options", () => {
  for (const [key, fn] of Object.entries(loose(Options))) {
    const call = (input: unknown) => () =>
      loose(fn)(input, (item: unknown) => item);
    const name = `Options.${key}`;
    assertPanics(call(null), needs(name, "an iterable", "null"));
    assertPanics(call(Some(1)), needs(name, "an iterable", "Some(1)"));
    assertPanics(call([Ok(1)]), needs(name, "an Option", "Ok(1)"));
    if (key !== "all") assertPanics(call({}), needs(name, "an iterable", "{}"));
  }
});
