/**
 * Curried, data-last forms of the methods of Result.
 *
 * @example A pipeline on a Result
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const four = pipe(Ok(2), result.map((n) => n * 2));
 *
 * assertEquals(four, Ok(4));
 * ```
 *
 * @module
 */

import type { AnyResult } from "../values/api/carrier.ts";
import type { AnyError } from "../values/api/inference_hints.ts";
import type { Answer, PlainAnswer } from "../values/api/predicates.ts";
import { asResult } from "../values/option_result_classes.ts";
import type { Result } from "../values/result.ts";
import { type Piped, step } from "./curry.ts";

/**
 * Transforms the value. What `fn` throws is not caught.
 *
 * @example Double a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const double = result.map((n: number) => n * 2);
 *
 * assertEquals(pipe(Ok(2), double), Ok(4));
 * assertEquals(pipe(Err("x"), double), Err("x"));
 * ```
 */
export function map<Input extends AnyResult, U, T = Input["~ok"]>(
  fn: (value: T) => U,
): <S extends AnyResult<T>>(result: Piped<S, Input>) => Result<U, S["~err"]> {
  return step("result", asResult, "map", fn);
}

/**
 * Transforms the error.
 *
 * @example Wrap an error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const wrap = result.mapErr((reason: string) => ({ reason }));
 *
 * assertEquals(pipe(Ok(1), wrap), Ok(1));
 * assertEquals(pipe(Err("x"), wrap), Err({ reason: "x" }));
 * ```
 */
export function mapErr<
  Input extends AnyResult,
  F extends AnyError,
  E = Input["~err"],
>(
  fn: (error: E) => F,
): <S extends AnyResult<unknown, E>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], F> {
  return step("result", asResult, "mapErr", fn);
}

/**
 * Narrows the value by a type guard, or fails with what `onFail` gives.
 *
 * @example Keep only text
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const isText = (x: unknown): x is string => typeof x === "string";
 * const text = result.filter(isText, () => "NoText");
 *
 * assertEquals(pipe(Ok("a"), text), Ok("a"));
 * assertEquals(pipe(Ok(1), text), Err("NoText"));
 * ```
 */
export function filter<
  Input extends AnyResult,
  U extends T,
  F extends AnyError,
  T = Input["~ok"],
  V = Input["~ok"],
>(
  guard: (value: T) => value is U,
  onFail: (value: V) => F,
): <S extends AnyResult<T & V>>(
  result: Piped<S, Input>,
) => Result<U, S["~err"] | F>;
/**
 * Keeps a value that passes, or fails with what `onFail` gives.
 *
 * @example Keep a positive number
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const positive = result.filter((n: number) => n > 0, () => "Low");
 *
 * assertEquals(pipe(Ok(1), positive), Ok(1));
 * assertEquals(pipe(Ok(0), positive), Err("Low"));
 * ```
 */
export function filter<
  Input extends AnyResult,
  F extends AnyError,
  T = Input["~ok"],
  V = Input["~ok"],
  Kind extends string = never,
>(
  this: PlainAnswer<Kind>,
  predicate: (value: T) => Answer<Kind>,
  onFail: (value: V) => F,
): <S extends AnyResult<T & V>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"] | F>;
export function filter(predicate: unknown, onFail: unknown): unknown {
  return step("result", asResult, "filter", predicate, onFail);
}

/**
 * Goes on with a step that may fail. Its error joins the error type.
 *
 * @example Halve an even number
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const half = result.andThen((n: number) => n % 2 ? Err("Odd") : Ok(n / 2));
 *
 * assertEquals(pipe(Ok(4), half), Ok(2));
 * assertEquals(pipe(Ok(3), half), Err("Odd"));
 * ```
 */
export function andThen<
  Input extends AnyResult,
  Next extends AnyResult,
  T = Input["~ok"],
>(
  fn: (value: T) => Next,
): <S extends AnyResult<T>>(
  result: Piped<S, Input>,
) => Result<Next["~ok"], S["~err"] | Next["~err"]> {
  return step("result", asResult, "andThen", fn);
}

/**
 * Replaces a failure with what `fn` gives.
 *
 * @example Recover
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const orZero = result.orElse(() => Ok(0));
 *
 * assertEquals(pipe(Ok(1), orZero), Ok(1));
 * assertEquals(pipe(Err("x"), orZero), Ok(0));
 * ```
 */
export function orElse<
  Input extends AnyResult,
  Next extends AnyResult,
  E = Input["~err"],
>(
  fn: (error: E) => Next,
): <S extends AnyResult<unknown, E>>(
  result: Piped<S, Input>,
) => Result<S["~ok"] | Next["~ok"], Next["~err"]> {
  return step("result", asResult, "orElse", fn);
}

/**
 * Calls `fn` with the value, if any, and gives the Result back.
 *
 * @example Record a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const seen: number[] = [];
 * const record = result.inspect((n: number) => seen.push(n));
 *
 * assertEquals(pipe(Ok(1), record), Ok(1));
 * assertEquals(pipe(Err("x"), record), Err("x"));
 * assertEquals(seen, [1]);
 * ```
 */
export function inspect<Input extends AnyResult, T = Input["~ok"]>(
  fn: (value: T) => unknown,
): <S extends AnyResult<T>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"]> {
  return step("result", asResult, "inspect", fn);
}

/**
 * Calls `fn` with the error, if any, and gives the Result back.
 *
 * @example Record an error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const seen: string[] = [];
 * const record = result.inspectErr((error: string) => seen.push(error));
 *
 * assertEquals(pipe(Ok(1), record), Ok(1));
 * assertEquals(pipe(Err("x"), record), Err("x"));
 * assertEquals(seen, ["x"]);
 * ```
 */
export function inspectErr<Input extends AnyResult, E = Input["~err"]>(
  fn: (error: E) => unknown,
): <S extends AnyResult<unknown, E>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"]> {
  return step("result", asResult, "inspectErr", fn);
}

/**
 * Calls the arm for the variant and gives what it returns.
 *
 * @example Handle both variants
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const status = result.match({ Ok: () => 200, Err: () => 500 });
 *
 * assertEquals(pipe(Ok(1), status), 200);
 * assertEquals(pipe(Err("x"), status), 500);
 * ```
 */
export function match<
  Input extends AnyResult,
  A,
  B = A,
  T = Input["~ok"],
  E = Input["~err"],
>(
  arms: { readonly Ok: (value: T) => A; readonly Err: (error: E) => B },
): <S extends AnyResult<T, E>>(result: Piped<S, Input>) => A | B {
  return step("result", asResult, "match", arms);
}

/**
 * Gives the value, or `fallback`.
 *
 * @example Fall back on zero
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const half = (n: number) => n % 2 ? Err("Odd") : Ok(n / 2);
 *
 * assertEquals(pipe(half(4), result.unwrapOr(0)), 2);
 * assertEquals(pipe(half(3), result.unwrapOr(0)), 0);
 * ```
 */
export function unwrapOr<Input extends AnyResult = never>(
  fallback: NoInfer<Input["~ok"]>,
): (result: Input) => Input["~ok"];
/**
 * Gives the value, or a `fallback` of another type.
 *
 * @example Fall back on null
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const orNull = result.unwrapOr(null);
 *
 * assertEquals(pipe(Ok(1), orNull), 1);
 * assertEquals(pipe(Err("x"), orNull), null);
 * ```
 */
export function unwrapOr<U>(
  fallback: U,
): <S extends AnyResult>(result: S) => S["~ok"] | U;
export function unwrapOr(fallback: unknown): unknown {
  return step("result", asResult, "unwrapOr", fallback);
}

/**
 * Gives the value, or what `fn` makes of the error.
 *
 * @example Make a fallback of the error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, result } from "@turnout/core/fn";
 *
 * const orReason = result.unwrapOrElse((error: string) => `No ${error}`);
 *
 * assertEquals(pipe(Ok("a"), orReason), "a");
 * assertEquals(pipe(Err("x"), orReason), "No x");
 * ```
 */
export function unwrapOrElse<Input extends AnyResult, U, E = Input["~err"]>(
  fn: (error: E) => U,
): <S extends AnyResult<unknown, E>>(result: Piped<S, Input>) => S["~ok"] | U {
  return step("result", asResult, "unwrapOrElse", fn);
}
