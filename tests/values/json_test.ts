import {
  assert,
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import { types } from "node:util";
import { DecodeError, Err, None, Ok, Result, Some } from "@turnout/core";
import {
  assertPanics,
  bug,
  crash,
  loose,
  needs,
  unreachable,
} from "../common/helpers.ts";
import { Closed, NotFound } from "../fixtures/errors.ts";

const same = assertEquals<unknown>;
const revive = (error: unknown, errors = {}) =>
  loose(Result.fromJSON({ ok: false, error }, { errors })).error;

Deno.test("Result.toJSON gives plain data without a stack, a cause or a path", () => {
  same(Ok(1).toJSON(), { ok: true, value: 1 });
  const result = Err(new NotFound({ id: "7", cause: bug }));
  same(
    JSON.stringify(result),
    '{"ok":false,"error":{"name":"NotFound","message":"","id":"7"}}',
  );
  same(structuredClone(result.toJSON()), result.toJSON());
  same(Symbol.iterator in result.toJSON(), false);
});

Deno.test("Result.fromJSON revives a listed class as a real Error, without its constructor", () => {
  class Strict extends Error {
    constructor() {
      super();
      unreachable();
    }
  }
  const error = revive({
    name: "Strict",
    message: "m",
    stack: "s",
    cause: 1,
    messages: 2,
    root_cause: 3,
  }, { Strict });
  assertInstanceOf(error, Strict);
  assert(types.isNativeError(error));
  same([`${error}`, error.stack, error.cause], ["Strict: m", "s", 1]);
  same({ ...error }, { name: "Strict", messages: 2, root_cause: 3 });
  assert(types.isNativeError(revive({ name: "Error" }, { Error })));
});

Deno.test("Result.fromJSON revives a class that is no Error, with ordinary fields", () => {
  const error = revive({ _tag: "Closed", since: 3, message: "m" }, { Closed });
  same([error.describe(), types.isNativeError(error)], [
    "Closed since 3",
    false,
  ]);
  same(Object.getOwnPropertyDescriptor(error, "message"), {
    value: "m",
    enumerable: true,
    writable: true,
    configurable: true,
  });
});

Deno.test("Result.fromJSON leaves other errors plain, and they still match by tag", () => {
  const error = { name: "NotFound", message: "m", id: "7", toString: "kept" };
  same(revive(error), error);
  same(
    Result.fromJSON({ ok: false, error }).matchTag({
      Ok: unreachable,
      NotFound: (e) => e,
      Err: unreachable,
    }),
    error,
  );
  assertStrictEquals(revive(bug, { Error }), bug);
});

Deno.test("Result.fromJSON revives None, and no look-alike", () => {
  assertStrictEquals(revive({ _tag: "None", some: false }), None);
  for (const error of [{ _tag: "None" }, { some: false }, "None"]) {
    same(revive(error), error);
  }
});

Deno.test("Result.fromJSON gives a DecodeError for a malformed envelope", () => {
  const inherited = Object.create({ ok: true, value: 1 });
  for (
    const [data, kind] of [
      [undefined, "undefined"],
      [null, "null"],
      [5, "a number"],
      ['{"ok":true,"value":"hunter2"}', "a string (call JSON.parse first)"],
      ...[
        [],
        {},
        inherited,
        { ok: 1, value: 1 },
        { ok: true, error: 1 },
        { ok: false, value: 1 },
      ].map((data) => [data, "an object"]),
    ]
  ) {
    const { error } = loose(Result.fromJSON(data));
    const message =
      "Cannot decode a Result as it must be { ok: true, value } or { ok: false, error }: " +
      `received ${kind}`;
    assertInstanceOf(error, DecodeError);
    same([error.message, error.issues, "cause" in error], [message, [{
      message,
      path: [],
    }], false]);
  }
});

Deno.test("Result.fromJSON ignores keys beside a payload", () => {
  same(Result.fromJSON({ ok: true, value: 1, trace: "id" }), Ok(1));
});

Deno.test("Result.fromJSON gives a Result for input that cannot be read", () => {
  const { error } = loose(
    Result.fromJSON(new Proxy({ ok: true }, { ownKeys: crash })),
  );
  assertInstanceOf(error, DecodeError);
  assertStrictEquals(error.cause, bug);
  assertInstanceOf(
    revive(JSON.parse("[".repeat(100_000) + "]".repeat(100_000))),
    DecodeError,
  );
});

Deno.test("Result.fromJSON walks a shared or circular part once", () => {
  const loop = loose({});
  loop.self = loop;
  const copy = revive(loop);
  assertStrictEquals(copy.self, copy);
  let shared: unknown[] = [];
  for (let level = 0; level < 100; level++) shared = [shared, shared];
  const [left, right] = revive(shared);
  assert(left === right);
});

Deno.test("Result.fromJSON lets no key reach a prototype or hide a method", () => {
  const keys =
    '"__proto__":{"admin":true},"constructor":{"prototype":{"admin":true}},"toString":1,"describe":1';
  const classes = { NotFound, Closed };
  for (
    const [tag, type] of Object.entries({
      ...classes,
      constructor: Object,
      ["__proto__"]: Object,
      toString: Object,
    })
  ) {
    const data = JSON.parse(
      `{${keys},"ok":false,"error":{"_tag":"${tag}",${keys},"inner":[{${keys}}]}}`,
    );
    const result = loose(Result.fromJSON(data, { errors: classes }));
    assertStrictEquals(Object.getPrototypeOf(result.error), type.prototype);
    same(
      [result, result.error, result.error.inner[0], {}, [], type.prototype].map(
        (part) => part.admin,
      ),
      Array(6).fill(undefined),
    );
  }
  const closed = revive(
    JSON.parse(`{"_tag":"Closed","since":3,${keys}}`),
    classes,
  );
  same([closed.describe(), Object.keys(closed)], ["Closed since 3", [
    "_tag",
    "since",
  ]]);
});

Deno.test("Result.fromJSON refuses a listed error that is no class", () => {
  const factory = () => 1;
  for (const type of [5, undefined, factory]) {
    assertPanics(
      () => revive("e", { NotFound: type }),
      needs("Result.fromJSON", "a class", `${type}`),
    );
  }
});

Deno.test("Result.fromJSON lists no keys of what has no ok", () => {
  const data = new Proxy([], { ownKeys: crash });
  same("cause" in loose(Result.fromJSON(data)).error, false);
});

Deno.test("Result.fromJSON refuses 10 MB of text within a small heap", () => {
  const entry = new URL("../../mod.ts", import.meta.url);
  const { stdout } = new Deno.Command(Deno.execPath(), {
    args: [
      "eval",
      "--v8-flags=--max-old-space-size=64",
      `import { Result } from "${entry}";
      console.log(Result.fromJSON("x".repeat(1e7)).error.name);`,
    ],
  }).outputSync();
  same(new TextDecoder().decode(stdout), "DecodeError\n");
});

Deno.test("JSON.stringify writes a Some as it would its value", () => {
  const keyed = { toJSON: (key: string) => `at ${key}` };
  for (
    const value of [new Date(0), keyed, Some(new Date(0)), None, Err(bug), {
      toJSON: 1,
    }, 0]
  ) {
    same(JSON.stringify(Some(value)), JSON.stringify(value));
    same(JSON.stringify({ a: Some(value) }), JSON.stringify({ a: value }));
    if (!(value instanceof Err)) {
      assertStrictEquals(Some(value).toJSON(), value);
    }
  }
  same(Some(Err(bug)).toJSON(), Err({ name: "Error", message: "bug" }));
});
