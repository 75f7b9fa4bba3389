import { assertEquals, assertStrictEquals, assertThrows } from "@std/assert";
import { None, Ok, Panic, Some } from "@turnout/core";
import { at, find, lookup } from "@turnout/core/safe";
import { runInNewContext } from "node:vm";

Deno.test("at counts from the start, and from the end if negative", () => {
  const found = [-4, -3, -1, -0, 0, 2, 3].map((index) =>
    at([7, 8, 9], index).toNullable()
  );
  assertEquals(found, [null, 7, 9, 7, 7, 9, null]);
});

Deno.test("at reads strings, typed arrays and array-likes", () => {
  assertEquals(at("abc", -1), Some("c"));
  assertEquals(at("", 0), None);
  assertEquals(at(new Uint8Array([0]), 0), Some(0));
  assertEquals(at({ length: 1, 0: "a" }, 0), Some("a"));
});

Deno.test("at sees no property that is not a position", () => {
  const items = { length: 1, 0: "a", 1: "b", "-1": "c", 0.5: "d", NaN: "e" };
  for (const index of [1, -2, 0.5, -0.5, -1e-20, NaN, Infinity, -Infinity]) {
    assertEquals(at(items, index), None);
  }
});

Deno.test("at gives None for a nullish item, and keeps a falsy one", () => {
  assertEquals(at([null], 0), None);
  assertEquals(at(new Array(1), 0), None);
  for (const item of [0, "", false, NaN]) {
    assertEquals(at([item], 0), Some(item));
  }
});

Deno.test("at panics on a wrong argument", () => {
  for (const items of [null, undefined, 1, new Set([1]), (x: number) => x]) {
    assertThrows(
      () => at(items as never, 0),
      Panic,
      "Cannot call at as it needs an array or a string",
    );
  }
  assertThrows(
    () => at([1], "0" as never),
    Panic,
    'Cannot call at as it needs a number as index: received "0"',
  );
});

Deno.test("find gives the first match, and passes the index", () => {
  assertEquals(find([1, 2, 4], (n) => n % 2 === 0), Some(2));
  assertEquals(find(new Set("abc"), (_, index) => index === 2), Some("c"));
  assertEquals(find([1, 0], (n) => n < 1), Some(0));
  assertEquals(find([1], (n) => n > 1), None);
  assertEquals(find([null, 1], () => true), None);
});

Deno.test("find stops and closes its source, on a match and on a bug", () => {
  const log: unknown[] = [];
  function* count() {
    try {
      for (let n = 0;; n++) yield log.push(n);
    } finally {
      log.push("closed");
    }
  }
  assertEquals(find(count(), (n) => n > 1), Some(2));
  assertEquals(log.splice(0), [0, 1, "closed"]);

  const bug = new Error("bug");
  assertStrictEquals(
    assertThrows(() =>
      find(count(), () => {
        throw bug;
      })
    ),
    bug,
  );
  assertEquals(log, [0, "closed"]);
});

Deno.test("find panics on a wrong argument", () => {
  assertThrows(
    () => find([], 1 as never),
    Panic,
    "Cannot call find as it needs a function",
  );
  for (const items of [null, {}, Ok([1])]) {
    assertThrows(
      () => find(items as never, () => true),
      Panic,
      "Cannot call find as it needs an iterable",
    );
  }
});

Deno.test("lookup reads the entries of a Map, never its properties", () => {
  const key = {};
  const map = new Map<unknown, unknown>([[key, 0], [NaN, "nan"], ["a", null]]);
  assertEquals(lookup(map, key), Some(0));
  assertEquals(lookup(map, NaN), Some("nan"));
  for (const absent of [{}, "a", "size", "get"]) {
    assertEquals(lookup(map, absent), None);
  }
});

Deno.test("lookup reads a Map of another realm", () => {
  const map: Map<string, number> = runInNewContext('new Map([["a", 1]])');
  assertEquals(lookup(map, "a"), Some(1));
});

Deno.test("lookup reads own string, number and symbol keys", () => {
  const symbol = Symbol();
  const record = { a: "", 1: false, [symbol]: 0, nothing: null };
  assertEquals(lookup(record, "a"), Some(""));
  assertEquals(lookup(record, 1), Some(false));
  assertEquals(lookup(record, symbol), Some(0));
  assertEquals(lookup(record, "nothing"), None);
  assertEquals(
    lookup(Object.assign(Object.create(null), { a: 1 }), "a"),
    Some(1),
  );
  assertEquals(lookup(JSON.parse('{"__proto__":1}'), "__proto__"), Some(1));
  assertEquals(lookup(JSON.parse("[5]"), 0), Some(5));
});

Deno.test("lookup never sees an inherited key", () => {
  const child: Record<string, unknown> = Object.create({ inherited: 1 });
  for (const key of ["inherited", "__proto__", "constructor", "toString"]) {
    assertEquals(lookup(child, key), None);
  }
});

Deno.test("lookup does not take a table of functions for a Map", () => {
  const commands = { get: () => "ran", has: () => true };
  assertEquals(lookup(commands, "get"), Some(commands.get));
  assertEquals(lookup(commands, "other"), None);
});

Deno.test("lookup panics on a wrong argument", () => {
  for (const source of [null, undefined, "abc"]) {
    assertThrows(
      () => lookup(source as never, "a"),
      Panic,
      "Cannot call lookup as it needs a Map or an object",
    );
  }
  for (const key of [undefined, ["a"]]) {
    assertThrows(
      () => lookup({ a: 1, undefined: 2 }, key as never),
      Panic,
      "Cannot call lookup as it needs a string, a number or a symbol as key",
    );
  }
});

Deno.test("lookup takes no iterable for a Map because of a field named get", () => {
  const source: Record<string, unknown> = {
    [Symbol.iterator]: [].values,
    get: 1,
  };
  assertEquals(lookup(source, "get"), Some(1));
});
