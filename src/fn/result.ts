/**
 * Curried, data-last forms of the methods of Result.
 *
 * @module
 */

import type { AnyError, AnyResult } from "../common/types.ts";
import { asResult } from "../common/values.ts";
import type { Result } from "../result/result.ts";
import { type Piped, step } from "./curry.ts";

/** Transforms the value. What `fn` throws is not caught. */
export function map<Input extends AnyResult, U, T = Input["~ok"]>(
  fn: (value: T) => U,
): <S extends AnyResult<T>>(result: Piped<S, Input>) => Result<U, S["~err"]> {
  return step("result", asResult, "map", fn);
}

/** Transforms the error. */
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

/** Narrows the value by a type guard, or fails with what `onFail` gives. */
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
/** Keeps a value that passes, or fails with what `onFail` gives. */
export function filter<
  Input extends AnyResult,
  F extends AnyError,
  T = Input["~ok"],
  V = Input["~ok"],
>(
  predicate: (value: T) => unknown,
  onFail: (value: V) => F,
): <S extends AnyResult<T & V>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"] | F>;
export function filter(predicate: unknown, onFail: unknown): unknown {
  return step("result", asResult, "filter", predicate, onFail);
}

/** Goes on with a step that may fail. Its error joins the error type. */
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

/** Replaces a failure with what `fn` gives. */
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

/** Calls `fn` with the value, if any, and gives the Result back. */
export function inspect<Input extends AnyResult, T = Input["~ok"]>(
  fn: (value: T) => unknown,
): <S extends AnyResult<T>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"]> {
  return step("result", asResult, "inspect", fn);
}

/** Calls `fn` with the error, if any, and gives the Result back. */
export function inspectErr<Input extends AnyResult, E = Input["~err"]>(
  fn: (error: E) => unknown,
): <S extends AnyResult<unknown, E>>(
  result: Piped<S, Input>,
) => Result<S["~ok"], S["~err"]> {
  return step("result", asResult, "inspectErr", fn);
}

/** Calls the arm for the variant and gives what it returns. */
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

/** Gives the value, or `fallback`. */
export function unwrapOr<Input extends AnyResult = never>(
  fallback: NoInfer<Input["~ok"]>,
): (result: Input) => Input["~ok"];
/** Gives the value, or a `fallback` of another type. */
export function unwrapOr<U>(
  fallback: U,
): <S extends AnyResult>(result: S) => S["~ok"] | U;
export function unwrapOr(fallback: unknown): unknown {
  return step("result", asResult, "unwrapOr", fallback);
}

/** Gives the value, or what `fn` makes of the error. */
export function unwrapOrElse<Input extends AnyResult, U, E = Input["~err"]>(
  fn: (error: E) => U,
): <S extends AnyResult<unknown, E>>(result: Piped<S, Input>) => S["~ok"] | U {
  return step("result", asResult, "unwrapOrElse", fn);
}
