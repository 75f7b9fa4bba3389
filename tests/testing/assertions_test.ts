import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  Err,
  None,
  Ok,
  Panic,
  Result,
  Some,
  TaggedError,
  Task,
} from "@turnout/core";
import {
  assertErr,
  assertNone,
  assertOk,
  assertSome,
} from "@turnout/core/testing";

function failure(assertion: () => void) {
  const error = assertThrows(assertion);
  assertInstanceOf(error, Error);
  assertEquals(error.name, "AssertionError");
  return error;
}

Deno.test("the assertions pass on their variant, whatever the payload", () => {
  for (const payload of [0, "", false, Err(1), None]) {
    assertEquals(assertOk(Ok(payload)), undefined);
    assertEquals(assertErr(Err(payload)), undefined);
    assertEquals(assertSome(Some(payload)), undefined);
  }
  assertEquals(assertNone(None), undefined);
});

Deno.test("a failure shows the payload, and has it as the cause", () => {
  const payload = { id: 7 };
  const cases = {
    'Expected Ok: received Err({"id":7})': () => assertOk(Err(payload)),
    'Expected Err: received Ok({"id":7})': () => assertErr(Ok(payload)),
    'Expected None: received Some({"id":7})': () => assertNone(Some(payload)),
  };
  for (const [message, assertion] of Object.entries(cases)) {
    assertEquals(failure(assertion).message, message);
    assertStrictEquals(failure(assertion).cause, payload);
  }
});

Deno.test("assertSome fails on None, without a cause", () => {
  const error = failure(() => assertSome(None));
  assertEquals([error.message, "cause" in error], [
    "Expected Some: received None",
    false,
  ]);
});

Deno.test("a failure starts with the caller's message", () => {
  assertEquals(
    failure(() => assertOk(Err("x"), "Load")).message,
    'Load: received Err("x")',
  );
  assertEquals(
    failure(() => assertErr(Ok(1), "Load")).message,
    "Load: received Ok(1)",
  );
  assertEquals(
    failure(() => assertSome(None, "Load")).message,
    "Load: received None",
  );
  assertEquals(
    failure(() => assertNone(Some(1), "Load")).message,
    "Load: received Some(1)",
  );
});

Deno.test("assertOk shows the fields and the cause of an error", () => {
  class NotFound extends TaggedError<{ id: string }> {
    override readonly name = "NotFound";
  }
  assertEquals(
    failure(() => assertOk(Err(new NotFound({ id: "7" })))).message,
    'Expected Ok: received Err({"name":"NotFound","message":"","id":"7"})',
  );
  const lifted = Result.fromFallible((): number => {
    throw new RangeError("Too far");
  });
  assertEquals(
    failure(() => assertOk(lifted)).message.includes(
      '"cause":{"name":"RangeError","message":"Too far"}',
    ),
    true,
  );
});

Deno.test("assertOk shows None as an error by its name", () => {
  assertEquals(
    failure(() => assertOk(Err(None))).message,
    "Expected Ok: received Err(None)",
  );
});

Deno.test("a failure survives an awkward payload", () => {
  const circular: Record<string, unknown> = {};
  circular.self = circular;
  const throwing = {
    get field() {
      throw new Error("getter");
    },
  };
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  for (
    const payload of [
      circular,
      throwing,
      proxy,
      1n,
      Symbol(),
      undefined,
      Object.create(null),
    ]
  ) {
    assertEquals(failure(() => assertOk(Err(payload))).cause === payload, true);
    assertEquals(failure(() => assertErr(Ok(payload))).cause === payload, true);
  }
});

Deno.test("the assertions panic on another type, even one of the same shape", () => {
  assertThrows(
    () => assertOk({ ok: true } as never),
    Panic,
    "Cannot call assertOk as it needs a Result",
  );
  assertThrows(
    () => assertErr(None as never),
    Panic,
    "Cannot call assertErr as it needs a Result",
  );
  assertThrows(
    () => assertSome(Ok(1) as never),
    Panic,
    "Cannot call assertSome as it needs an Option",
  );
  assertThrows(
    () => assertNone(undefined as never),
    Panic,
    "Cannot call assertNone as it needs an Option",
  );
});

Deno.test("the assertions say that a Task must be awaited", () => {
  assertThrows(
    () => assertOk(Task.succeed(1) as never),
    Panic,
    "await it first",
  );
  assertThrows(
    () => assertErr(Promise.resolve(Err(1)) as never),
    Panic,
    "await it first",
  );
});
