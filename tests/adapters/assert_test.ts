// These import the public name, so on the Deno route they run against the real
// package and show that the adapter describes it. node:assert is the judge.
import { equal, rejects, throws } from "node:assert/strict";
import * as std from "@std/assert";

const refusal = { name: "AssertionError" };
const raise = (error: unknown) => () => {
  throw error;
};

class Box {
  #content;
  constructor(content: number) {
    this.#content = content;
  }
  get content() {
    return this.#content;
  }
}

function loop(id: number) {
  const node = { id, next: {} };
  node.next = node;
  return node;
}

const sameValues: Record<string, () => unknown> = {
  "NaN": () => NaN,
  "nested data": () => ({ a: [1, { b: undefined }] }),
  "instances": () => new Box(1),
  "maps": () => new Map([[{ a: 1 }, new Set([1, 2])]]),
  "built-ins": () => [new Date(1), /a/g, new URL("a:b"), Uint8Array.of(1)],
  "cycles": () => loop(1),
};
for (const [name, make] of Object.entries(sameValues)) {
  Deno.test(`assertEquals accepts equal ${name}`, () => {
    std.assertEquals(make(), make());
  });
}

const differentValues: Record<string, [unknown, unknown]> = {
  "types": [1, "1"],
  "keys": [{ a: undefined }, {}],
  "symbol keys": [{ [Symbol.iterator]: 1 }, { [Symbol.iterator]: 2 }],
  "prototypes": [new Box(1), {}],
  "maps": [new Map([[1, 1]]), new Map([[1, 2]])],
  "sets": [new Set([1]), new Set([1, 2])],
  "dates": [new Date(1), new Date(2)],
  "bytes": [Uint8Array.of(1), Uint8Array.of(2)],
  "cycles": [loop(1), loop(2)],
};
for (const [name, [left, right]] of Object.entries(differentValues)) {
  Deno.test(`assertEquals refuses different ${name}`, () => {
    throws(() => std.assertEquals(left, right), refusal);
  });
}

Deno.test("assertEquals reads inherited getters, which node:assert skips", () => {
  throws(() => std.assertEquals(new Box(1), new Box(2)), refusal);
});

Deno.test("assertEquals reads the stack of an error, which node:assert skips", () => {
  const first = new Error("x");
  const second = new Error("x");
  throws(() => std.assertEquals(first, second), refusal);
});

Deno.test("assertEquals cannot compare weak collections", () => {
  throws(() => std.assertEquals(new WeakMap(), new WeakMap()));
});

const simple: [keyof typeof std, passing: unknown[], failing: unknown[]][] = [
  ["assert", [1], [0]],
  ["assertFalse", [""], ["x"]],
  ["assertExists", [0], [null]],
  ["assertStrictEquals", [NaN, NaN], [0, -0]],
  ["assertNotStrictEquals", [{}, {}], [NaN, NaN]],
  ["assertInstanceOf", [new Box(1), Box], [{}, Box]],
  ["assertMatch", ["abc", /b/], ["abc", /^b/]],
  ["assertStringIncludes", ["abc", "b"], ["abc", "B"]],
  ["assertLess", [1, 2], [2, 2]],
  ["assertLessOrEqual", [2, 2], [NaN, 2]],
  ["assertGreater", [2, 1], [2, 2]],
  ["assertGreaterOrEqual", [2, 2], [NaN, 2]],
];
for (const [name, passing, failing] of simple) {
  Deno.test(`${name} accepts a true claim and refuses a false one`, () => {
    const check = std[name] as (...args: unknown[]) => void;
    check(...passing);
    throws(() => check(...failing, "my note"), refusal);
    throws(() => check(...failing, "my note"), /my note/);
  });
}

Deno.test("assertThrows matches a class and a substring, and gives the error", () => {
  const error = new RangeError("too far out");
  equal(std.assertThrows(raise(error), RangeError, "far"), error);
  equal(std.assertThrows(raise(undefined)), undefined);
  throws(() => std.assertThrows(() => 1), refusal);
  throws(() => std.assertThrows(raise(error), TypeError), refusal);
  throws(() => std.assertThrows(raise(error), RangeError, "f.r"), refusal);
  throws(() => std.assertThrows(raise("text"), Error), refusal);
});

Deno.test("assertRejects matches a class and a substring, and gives the error", async () => {
  const error = new RangeError("too far out");
  const reject = () => Promise.reject(error);
  equal(await std.assertRejects(reject, RangeError, "far"), error);
  await rejects(std.assertRejects(() => Promise.resolve()), refusal);
  await rejects(std.assertRejects(reject, TypeError), refusal);
  await rejects(std.assertRejects(reject, RangeError, "near"), refusal);
});

Deno.test("assertRejects refuses a function that throws at once", async () => {
  await rejects(std.assertRejects(raise(new Error("early"))), refusal);
});
