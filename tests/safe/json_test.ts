import { assertEquals, assertInstanceOf } from "@std/assert";
import { DecodeError, Ok } from "@turnout/core";
import { parseJson } from "@turnout/core/safe";

Deno.test("parseJson gives any JSON value, null included", () => {
  assertEquals(parseJson(' {"a":[1]} '), Ok({ a: [1] }));
  assertEquals(parseJson("null"), Ok(null));
});

Deno.test("parseJson skips one leading byte-order mark and no other", () => {
  assertEquals(parseJson("\uFEFF[1]"), Ok([1]));
  assertEquals(parseJson('"\uFEFF"'), Ok("\uFEFF"));
  assertEquals(parseJson("\uFEFF\uFEFF1").ok, false);
});

Deno.test("parseJson gives a DecodeError that keeps the SyntaxError", () => {
  for (
    const [text, place] of [
      ["", " at its end"],
      ["\uFEFF", " at its end"],
      ['{"password":"hunter2" 1', " at position 22"],
      ['{"password":hunter2}', ""],
      ["x at position 1234", ""],
    ]
  ) {
    const error = parseJson(text).unwrapErr();
    assertInstanceOf(error, DecodeError);
    assertInstanceOf(error.cause, SyntaxError);
    assertEquals(
      error.message,
      `Cannot parse JSON as it is malformed${place}`,
    );
    assertEquals(error.issues, [{ message: error.message, path: [] }]);
  }
});

Deno.test("parseJson does not coerce", () => {
  for (
    const [value, kind] of [[null, "null"], [undefined, "undefined"], [
      1,
      "a number",
    ], [{ password: "hunter2" }, "an object"]]
  ) {
    assertEquals(
      parseJson(value as never).unwrapErr().message,
      `Cannot parse JSON as it must be a string: received ${kind}`,
    );
  }
});

Deno.test("parseJson keeps __proto__ a plain key", () => {
  const value = parseJson('{"__proto__":{"admin":true}}').unwrap() as object;
  assertEquals(Object.keys(value), ["__proto__"]);
  assertEquals("admin" in value, false);
});

Deno.test("parseJson survives a value that refuses to be read", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  assertInstanceOf(parseJson(proxy as never).unwrapErr(), DecodeError);
});
