import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import {
  AbortError,
  DecodeError,
  Panic,
  panic,
  TaggedError,
  TimeoutError,
  UnknownError,
} from "@turnout/core";
import { assertPanics, bug, loose, needs } from "../common/helpers.ts";
import { NotFound } from "../fixtures/errors.ts";

Deno.test("TaggedError is an Error with its fields, message and cause", () => {
  const error = new NotFound({ id: "7", message: "No user", cause: bug });
  assertInstanceOf(error, Error);
  assertInstanceOf(error, TaggedError);
  assertEquals({ ...error }, { id: "7", name: "NotFound" });
  assertEquals(`${error}`, "NotFound: No user");
  assertStrictEquals(error.cause, bug);
});

Deno.test("TaggedError needs no message, cause or fields", () => {
  const error = new AbortError();
  assertEquals([error.message, "cause" in error, Object.keys(error)], [
    "",
    false,
    ["name"],
  ]);
});

Deno.test("TaggedError keeps a __proto__ key as a plain field", () => {
  const error = new NotFound(
    JSON.parse('{"id":"7","__proto__":{"admin":true}}'),
  );
  assertInstanceOf(error, NotFound);
  assertEquals([loose(error).admin, Object.hasOwn(error, "__proto__")], [
    undefined,
    true,
  ]);
});

Deno.test("TaggedError refuses a message in place of its fields", () => {
  assertPanics(
    () => new NotFound(loose("No user")),
    needs("TaggedError", "an object", '"No user"'),
  );
  assertPanics(
    () => new NotFound(loose(null)),
    needs("TaggedError", "an object", "null"),
  );
});

Deno.test("the library's errors are tagged by their names", () => {
  const errors = [
    new AbortError(),
    new DecodeError({ issues: [] }),
    new Panic(),
    new TimeoutError({ ms: 1 }),
    new UnknownError(),
  ];
  assertEquals(errors.map((error) => error.name), [
    "AbortError",
    "DecodeError",
    "Panic",
    "TimeoutError",
    "UnknownError",
  ]);
});

Deno.test("panic throws a Panic with its message and cause", () => {
  assertStrictEquals(
    assertPanics(() => panic("Broken", { cause: bug }), "Broken").cause,
    bug,
  );
});
