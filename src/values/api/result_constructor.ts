import type { UnknownError } from "../../errors/unknown_error.ts";
import type { Option } from "../option.ts";
import type { Result } from "../result.ts";
import type { BlockCheck, BlockError, BlockValue } from "./blocks.ts";
import type { AnyOption, AnyResult, Carrier } from "./carrier.ts";
import type { AnyError, Probe } from "./inference_hints.ts";
import type { CallableArgs, SyncOnly } from "./lifted_signatures.ts";
import type { ErrOf } from "./like.ts";
import type { ErrorsIn } from "./payloads.ts";
import type {
  ErrorClasses,
  FromJSONOptions,
  ReceivedError,
  RevivedError,
  SentPayload,
} from "./result_json.ts";
import type { ResultLifting } from "./result_lifting.ts";

/**
 * The type of the function {@linkcode Result} and its statics.
 * Those that lift functions are in {@linkcode ResultLifting}.
 */
export interface ResultConstructor extends ResultLifting {
  /**
   * Gives Err for an Error, and Ok for anything else.
   *
   * @example Sort a value from an Error
   * ```ts
   * import { Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Result(1).ok, true);
   * assertEquals(Result(new RangeError()).ok, false);
   * ```
   */
  <T, Members = never>(
    value: Probe<T, Members>,
  ): [Members] extends [never] ? Result<T, Error>
    : Result<Exclude<T, Error>, ErrorsIn<T>>;

  /**
   * Calls `fn` now and wraps its value. What it throws is not caught: see
   * `fromFallible`.
   *
   * @example Wrap a call that cannot fail
   * ```ts
   * import { Ok, Result } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Result.from(() => 1), Ok(1));
   * assertThrows(() => Result.from(() => BigInt("x")), SyntaxError);
   * ```
   */
  from<T, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
  ): Result<T, never>;

  /**
   * Calls `fn` now and catches what it throws, unless that is a Panic. `errMap`
   * turns it into the error, which is an UnknownError by default. To make a
   * function for many calls, use `liftFallible`.
   *
   * @example Catch one call
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Result.fromFallible(() => BigInt("1")), Ok(1n));
   * assertEquals(
   *   Result.fromFallible(() => BigInt("x"), () => "NotANumber"),
   *   Err("NotANumber"),
   * );
   * ```
   */
  fromFallible<T, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
  ): Result<T, UnknownError>;
  /**
   * Calls `fn` now; `errMap` turns what it throws into the error. Without
   * `errMap`, the error is an UnknownError.
   *
   * @example Keep what was thrown
   * ```ts
   * import { Ok, Result } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const read = (text: string) =>
   *   Result.fromFallible(
   *     () => JSON.parse(text),
   *     (cause) => new Error("Bad JSON", { cause }),
   *   );
   *
   * assertEquals(read("[1]"), Ok([1]));
   * assertInstanceOf(read("[").unwrapErr().cause, SyntaxError);
   * ```
   */
  fromFallible<T, E extends AnyError, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
    errMap: (thrown: unknown) => E,
  ): Result<T, E>;

  /**
   * Undoes `toJSON` for data that has its type, as from a typed client. Both
   * types come back: the classes in `errors` and None are revived, and other
   * errors stay plain data. A malformed envelope gives a DecodeError.
   *
   * @example Match the errors that were sent
   * ```ts
   * import { Err, Ok, Result, TaggedError } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * class NotFound extends TaggedError<{ id: number }> {
   *   override readonly name = "NotFound";
   * }
   * const find = (id: number) => id ? Ok("Ada") : Err(new NotFound({ id }));
   *
   * const text = Result.fromJSON(find(0).toJSON()).matchTag({
   *   Ok: (name) => name,
   *   NotFound: ({ id }) => `No user ${id}`,
   *   DecodeError: () => "Bad reply",
   * });
   *
   * assertEquals(text, "No user 0");
   * ```
   */
  fromJSON<
    Data extends { ok: true; value?: unknown } | { ok: false; error?: unknown },
    Classes extends ErrorClasses = Record<never, never>,
  >(
    this: void,
    data: Data & (0 extends 1 & Data ? never : unknown),
    options?: FromJSONOptions<Classes>,
  ): Result<
    SentPayload<Data, true>,
    ReceivedError<SentPayload<Data, false>, Classes>
  >;
  /**
   * Undoes `toJSON`. The classes in `errors` and None are revived, other errors
   * stay plain data, and a malformed envelope gives a DecodeError. The value is
   * not checked: it keeps its type if `data` has one, and else is `unknown`.
   *
   * @example Revive an error class
   * ```ts
   * import { DecodeError, Err, Ok, Result, TaggedError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * class NotFound extends TaggedError<{ id: number }> {
   *   override readonly name = "NotFound";
   * }
   * const text = JSON.stringify(Err(new NotFound({ id: 7 })));
   * const result = Result.fromJSON(JSON.parse(text), { errors: { NotFound } });
   *
   * assertInstanceOf(result.unwrapErr(), NotFound);
   * assertEquals(Result.fromJSON({ ok: true, value: 1 }), Ok(1));
   * assertInstanceOf(Result.fromJSON("junk").unwrapErr(), DecodeError);
   * ```
   */
  fromJSON<T, Classes extends ErrorClasses = Record<never, never>>(
    this: void,
    data: { ok: true; value: T } | { ok: false; error: unknown },
    options?: FromJSONOptions<Classes>,
  ): Result<T, RevivedError<Classes>>;
  /**
   * Undoes `toJSON`, for untrusted data. The classes in `errors` and None are
   * revived, other errors stay plain data, and a malformed envelope gives a
   * DecodeError.
   *
   * @example Read a response body
   * ```ts
   * import { DecodeError, Ok, Result } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const read = (body: string) => {
   *   const data: unknown = JSON.parse(body);
   *   return Result.fromJSON(data, { errors: { RangeError } });
   * };
   *
   * assertEquals(read('{"ok":true,"value":1}'), Ok(1));
   * assertInstanceOf(
   *   read('{"ok":false,"error":{"name":"RangeError"}}').unwrapErr(),
   *   RangeError,
   * );
   * assertInstanceOf(read("[]").unwrapErr(), DecodeError);
   * ```
   */
  fromJSON<Classes extends ErrorClasses = Record<never, never>>(
    this: void,
    data: unknown,
    options?: FromJSONOptions<Classes>,
  ): Result<unknown, RevivedError<Classes>>;

  /**
   * Whether `value` is a Result, from this copy of the library or another.
   *
   * @example Recognize a Result
   * ```ts
   * import { Err, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Result.is(Err("Offline")), true);
   * assertEquals(Result.is({ ok: true, value: 1 }), false);
   * ```
   */
  is(this: void, value: unknown): value is Result<unknown, unknown>;

  /**
   * Whether `result` is a success. A guard for `Array.filter`. For both sides,
   * use `Results.partition`.
   *
   * @example Keep the successes of an array
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const passed = [Ok(1), Err("Offline")].filter(Result.isOk);
   *
   * assertEquals(passed.map((result) => result.value), [1]);
   * ```
   */
  isOk<R extends AnyResult>(
    this: void,
    result: R,
  ): result is Extract<R, { ok: true }>;

  /**
   * Whether `result` is a failure. A guard for `Array.filter`.
   *
   * @example Keep the failures of an array
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const failed = [Ok(1), Err("Offline")].filter(Result.isErr);
   *
   * assertEquals(failed.map((result) => result.error), ["Offline"]);
   * ```
   */
  isErr<R extends AnyResult>(
    this: void,
    result: R,
  ): result is Extract<R, { ok: false }>;

  /**
   * Calls the function in one Result with the value in another.
   *
   * @example Call a function that is in a Result
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = Ok((n: number) => n * 2);
   *
   * assertEquals(Result.apply(double, Ok(2)), Ok(4));
   * assertEquals(Result.apply(double, Err("Offline")), Err("Offline"));
   * ```
   */
  apply<T, U, E, F>(
    this: void,
    fn: AnyResult<(value: T) => U, E>,
    argument: AnyResult<T, F>,
  ): Result<U, E | F>;
  /**
   * Calls the function in one Result with the value in another. Either side may
   * be a union of several errors.
   *
   * @example Apply to a value with several errors
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const age = (n: number) => n < 0 ? Err("Low") : n > 150 ? Err("High") : Ok(n);
   * const months = Ok((years: number) => years * 12);
   *
   * assertEquals(Result.apply(months, age(2)), Ok(24));
   * assertEquals(Result.apply(months, age(-2)), Err("Low"));
   * ```
   */
  apply<R extends AnyResult, S extends AnyResult, U>(
    this: void,
    fn: R & AnyResult<(value: S["~ok"]) => U>,
    argument: S,
  ): Result<U, R["~err"] | S["~err"]>;

  /**
   * Turns a Result of an Option into an Option of a Result. `Option.transpose`
   * goes the other way.
   *
   * @example Move the Option outside
   * ```ts
   * import { Err, None, Ok, Result, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Result.transpose(Ok(Some(1))), Some(Ok(1)));
   * assertEquals(Result.transpose(Ok(None)), None);
   * assertEquals(Result.transpose(Err("Offline")), Some(Err("Offline")));
   * ```
   */
  transpose<R extends AnyResult<AnyOption>>(
    this: void,
    result: R,
  ): Option<Result<R["~ok"]["~ok"], R["~err"]>>;

  /**
   * Runs a block now. `yield*` opens an Ok or a Some, and leaves on an Err or
   * None, running any `finally` and `using`. The first failure is the outcome.
   * For a block that runs often, use `Result.fn`.
   *
   * @example Leave at the first failure
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const sum = (a: string, b: string) =>
   *   Result.gen(function* () {
   *     return Ok((yield* parse(a)) + (yield* parse(b)));
   *   });
   *
   * assertEquals(sum("1", "2"), Ok(3));
   * assertEquals(sum("1", "x"), Err("NotANumber"));
   * ```
   */
  gen<T, E, Y = "unread", Kind extends string = "unknown", This = void>(
    this: BlockCheck<"Result", Y, Carrier<Kind>>,
    body: (this: This) => Generator<Y, Carrier<Kind, T, E>, unknown>,
    thisArg?: This,
  ): Result<T, BlockError<Y> | E>;
  /**
   * Runs a block now. `yield*` opens an Ok or a Some, and leaves on an Err or
   * None. Its branches may return different types, or nothing, which gives
   * `Ok()`.
   *
   * @example Return nothing
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   * const check = (sizes: number[]) =>
   *   Result.gen(function* () {
   *     for (const size of sizes) yield* positive(size);
   *   });
   *
   * assertEquals(check([1, 2]), Ok());
   * assertEquals(check([1, 0]), Err("NotPositive"));
   * ```
   */
  gen<Y = "unread", R = void, This = void>(
    this: BlockCheck<"Result", Y, R>,
    body: (this: This) => Generator<Y, R, unknown>,
    thisArg?: This,
  ): Result<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Defines a function from a block, as `gen` runs one. It is faster than a
   * `gen` inside a function, which makes its generator function anew on each
   * call.
   *
   * @example Define a function with early exit
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const divide = Result.fn(function* (a: string, b: string) {
   *   const divisor = yield* parse(b);
   *   if (divisor === 0) return Err("DivisionByZero");
   *   return Ok((yield* parse(a)) / divisor);
   * });
   *
   * assertEquals(divide("6", "2"), Ok(3));
   * assertEquals(divide("6", "0"), Err("DivisionByZero"));
   * ```
   */
  fn<
    This,
    T,
    E,
    Y = "unread",
    Kind extends string = "unknown",
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: BlockCheck<"Result", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => Generator<Y, Carrier<Kind, T, E>, unknown>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Result<T, BlockError<Y> | E>;
  /**
   * Defines a function from a block, in which `yield*` opens an Ok or a Some,
   * and leaves on an Err or None. Its branches may return different types, or
   * nothing.
   *
   * @example Fail in several ways
   * ```ts
   * import { Err, None, Ok, Option, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const port = Result.fn(function* (text: string | undefined) {
   *   const n = Number(yield* Option(text));
   *   if (!Number.isInteger(n)) return Err("NotAnInteger");
   *   return n < 1024 ? Err("Reserved") : Ok(n);
   * });
   *
   * assertEquals(port("8080"), Ok(8080));
   * assertEquals(port("80"), Err("Reserved"));
   * assertEquals(port(undefined), Err(None));
   * ```
   */
  fn<
    This,
    Y = "unread",
    R = void,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: BlockCheck<"Result", Y, R>,
    body: (this: This, ...args: Args) => Generator<Y, R, unknown>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Result<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Fantasy Land's name for `Ok`.
   *
   * @example Wrap as a generic library does
   * ```ts
   * import { Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Result["fantasy-land/of"](1), Ok(1));
   * ```
   */
  "fantasy-land/of"<T>(this: void, value: T): Result<T, never>;

  /**
   * Makes `instanceof Result` narrow, and hold for any copy of the library.
   *
   * @example Test with instanceof
   * ```ts
   * import { Err, Result, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Err(1) instanceof Result, true);
   * assertEquals(Some(1) instanceof Result, false);
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Result<unknown, unknown>;
}
