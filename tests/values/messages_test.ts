import { assertEquals, assertThrows } from "@std/assert";
import { asInfallible, Err, Ok, Panic, Result } from "@turnout/core";
import { assertPanics, crash, loose, needs } from "../common/helpers.ts";
import { NotFound } from "../fixtures/errors.ts";

const unwraps = (error: unknown, text: string) =>
  assertPanics(
    () => Err(loose(error)).unwrap(),
    needs("unwrap", "a value", text),
  );

Deno.test("unwrap tells the cause of an UnknownError, which the wire does not", () => {
  const result = Result.fromFallible(crash);
  unwraps(
    result.unwrapErr(),
    'Err(UnknownError: A call threw) {"cause":{"name":"Error","message":"bug"}}',
  );
  assertEquals(
    JSON.stringify(result),
    '{"ok":false,"error":{"name":"UnknownError","message":"A call threw"}}',
  );
});

Deno.test("unwrap, expect and asInfallible tell the fields of an error", () => {
  const error = new NotFound({ id: "7", message: "No user" });
  unwraps(error, 'Err(NotFound: No user) {"id":"7"}');
  assertPanics(
    () => Err(error).expect("Needed"),
    'Needed: received Err(NotFound: No user) {"id":"7"}',
  );
  assertPanics(
    () => asInfallible(error),
    'Cannot go on as a function marked infallible threw: received NotFound: No user {"id":"7"}',
  );
});

Deno.test("unwrap adds nothing where there is no more to tell", () => {
  unwraps(new RangeError("Far"), "Err(RangeError: Far)");
  unwraps({ id: 7 }, 'Err({"id":7})');
  const login = Object.assign(new Error("No"), {
    password: "x",
    toJSON: () => ({}),
  });
  unwraps(login, "Err(Error: No)");
});

Deno.test("a message reads little more of a value than it shows", () => {
  let reads = 0;
  const list = new Proxy(Array(1e7), {
    get: (target, key) => (reads++, Reflect.get(target, key)),
  });
  for (const value of [list, Object.assign(new Error(), { list })]) {
    reads = 0;
    const { message } = assertThrows(() => Err(value).unwrap(), Panic);
    assertEquals([message.length < 300, reads < 300], [true, true]);
  }
  assertEquals(`${Ok(Array(500).fill(1))}`, `Ok([${"1,".repeat(99)}"...)`);
});
