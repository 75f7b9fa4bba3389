import { assert, assertEquals, assertInstanceOf } from "@std/assert";
import { Err, None, Ok, Option, Result, Some } from "@turnout/core";
import { expectType } from "../types/helpers.ts";

class Jammed extends Error {
  override readonly name = "Jammed";
}
// It has the shape of an Error without being one.
class WrongCode implements Error {
  readonly name = "WrongCode";
  readonly message = "Try again";
}

function unlock(code: number): Result<string, Jammed | WrongCode> {
  if (code < 0) return Err(new Jammed());
  return code === 71 ? Ok("coat") : Err(new WrongCode());
}

Deno.test("ghetto-monad: a check gives access to the value or the error", () => {
  const report = (code: number) => {
    const result = unlock(code);
    // @ts-expect-error there is no value before the check
    result.value;
    if (result.ok) return result.value;
    return result.error instanceof Jammed ? "get help" : result.error.message;
  };
  assertEquals([71, -1, 5].map(report), ["coat", "get help", "Try again"]);

  const parsed = Result.fromFallible(() => JSON.parse("{"));
  assert(parsed.isErr());
  assertInstanceOf(parsed.error.cause, SyntaxError);
});

Deno.test("ghetto-monad: typed errors are told apart by tag", () => {
  const advice = (code: number) =>
    unlock(code).matchTag({
      Ok: () => "take it",
      Jammed: () => "get help",
      WrongCode: () => "retype",
    });
  assertEquals([71, -1, 5].map(advice), ["take it", "get help", "retype"]);
});

Deno.test("ghetto-monad: a Maybe, alone and inside an Either", () => {
  const content = (locker: number): Option<string> =>
    locker === 1 ? Some("hat") : None;
  const open = (locker: number): Result<Option<string>, Jammed> =>
    locker < 0 ? Err(new Jammed()) : Ok(content(locker));
  const look = (locker: number) => {
    const result = open(locker);
    if (result.isErr()) return result.error.name;
    return result.value.isNone() ? "bare" : result.value.value;
  };
  assertEquals([1, 2, -1].map(look), ["hat", "bare", "Jammed"]);

  expectType(open(2).required()).toBe<Result<string, Jammed | None>>();
  assertEquals(open(2).required(), Err(None));
});

Deno.test("ghetto-monad: bare unions of version 1", () => {
  const owner = (locker: number) => locker === 1 ? "guest" : undefined;
  const key = (locker: number) => locker === 1 ? "brass" : new Jammed();
  assertEquals([1, 2].map((n) => Option(owner(n)).isNone()), [false, true]);
  assertEquals([1, 2].map((n) => Result(key(n)).isErr()), [false, true]);
});
