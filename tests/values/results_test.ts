import { assertEquals } from "@std/assert";
import { Err, None, Ok, Results } from "@turnout/core";
import {
  assertBug,
  assertPanics,
  crash,
  loose,
  needs,
  watched,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;

Deno.test("Results.all gives every value in its shape, or the first Err", () => {
  same(Results.all([Ok(1), Ok("a")]), Ok([1, "a"]));
  same(Results.all(new Set([Ok(1)])), Ok([1]));
  same(Results.all({ a: Ok(1), b: Ok(2) }), Ok({ a: 1, b: 2 }));
  same([Results.all([]), Results.all({})], [Ok([]), Ok({})]);
  same(Results.all([Ok(1), Err("a"), Err("b")]), Err("a"));
});

Deno.test("Results.all takes a record of any prototype and with any key", () => {
  class Form {
    age = Ok(1);
  }
  same(Results.all(loose(new Form())), Ok({ age: 1 }));
  same(Results.all(Object.create(null)), Ok({}));
  const { value } = loose(
    Results.all({ ["__proto__"]: Ok({ admin: true }), length: Ok(0) }),
  );
  same([Object.keys(value), value.admin], [["__proto__", "length"], undefined]);
});

Deno.test("Results.any gives the first Ok, or every error", () => {
  same(Results.any([Err("a"), Ok(1), Ok(2)]), Ok(1));
  same(Results.any([Err("a"), Err("b")]), Err(["a", "b"]));
  same(Results.any([]), Err([]));
});

Deno.test("Results.validate gives every value or every error", () => {
  same(Results.validate([Ok(1), Ok(2)]), Ok([1, 2]));
  same(Results.validate({ a: Ok(1) }), Ok({ a: 1 }));
  same(Results.validate([]), Ok([]));
  same(
    Results.validate([Ok(1), Err("a"), Err(undefined)]),
    Err(["a", undefined]),
  );
  same(
    Results.validate({ a: Ok(1), b: Err("b"), c: Ok(3), d: Err("d") }),
    Err({ b: "b", d: "d" }),
  );
});

Deno.test("Results.partition splits values from errors", () => {
  same(Results.partition([Ok(1), Err("a"), Ok(2), Err("b")]), [[1, 2], [
    "a",
    "b",
  ]]);
  same(Results.partition([]), [[], []]);
});

Deno.test("Results.traverse stops calling at the first Err", () => {
  same(Results.traverse("ab", (s, i) => Ok(s + i)), Ok(["a0", "b1"]));
  const log: unknown[] = [];
  same(
    Results.traverse(watched([1, 0, 3], log), (n) => n ? Ok(n) : Err(n)),
    Err(0),
  );
  assertBug(() => Results.traverse(watched([1, 2], log), crash));
  same(log, [0, 1, "closed", 0, "closed"]);
  assertPanics(
    () => Results.traverse([], loose(5)),
    needs("Results.traverse", "a function", "5"),
  );
});

Deno.test("Results.all and any close a source once the outcome is known", () => {
  const log: unknown[] = [];
  same(Results.all(watched([Err(1), Err(2)], log)), Err(1));
  same(Results.any(watched([Ok(1), Ok(2)], log)), Ok(1));
  same(log, [0, "closed", 0, "closed"]);
});

Deno.test("Results refuse what is no collection of Results", () => {
  for (const [key, fn] of Object.entries(loose(Results))) {
    const call = (input: unknown) => () =>
      loose(fn)(input, (item: unknown) => item);
    const name = `Results.${key}`;
    assertPanics(call(null), needs(name, "an iterable", "null"));
    assertPanics(call(5), needs(name, "an iterable", "5"));
    assertPanics(call(Ok([])), needs(name, "an iterable", "Ok([])"));
    assertPanics(
      call(Promise.resolve([])),
      needs(name, "an iterable", "[object Promise]"),
    );
    assertPanics(call([None]), needs(name, "a Result", "None"));
    if (!["all", "validate"].includes(key)) {
      assertPanics(call({}), needs(name, "an iterable", "{}"));
    }
  }
});
