/**
 * Curried, data-last forms of the methods of Option.
 *
 * @module
 */

import type { AnyOption } from "../common/types.ts";
import { asOption } from "../common/values.ts";
import type { Option } from "../option/option.ts";
import { type Piped, step } from "./curry.ts";

/** Transforms the value. A `null` or `undefined` from `fn` gives None. */
export function map<Input extends AnyOption, U, T = Input["~ok"]>(
  fn: (value: T) => U,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<NonNullable<U>> {
  return step("option", asOption, "map", fn);
}

/** Keeps the value if it passes a type guard, and narrows it. */
export function filter<Input extends AnyOption, U extends T, T = Input["~ok"]>(
  guard: (value: T) => value is U,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<U>;
/** Keeps the value if it passes `predicate`. */
export function filter<Input extends AnyOption, T = Input["~ok"]>(
  predicate: (value: T) => unknown,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<S["~ok"]>;
export function filter(predicate: unknown): unknown {
  return step("option", asOption, "filter", predicate);
}

/** Goes on with a step that may give None. */
export function andThen<
  Input extends AnyOption,
  Next extends AnyOption,
  T = Input["~ok"],
>(
  fn: (value: T) => Next,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<Next["~ok"]> {
  return step("option", asOption, "andThen", fn);
}

/** Replaces None with the Option that `fn` gives. */
export function orElse<Next extends AnyOption>(
  fn: () => Next,
): <S extends AnyOption>(option: S) => Option<S["~ok"] | Next["~ok"]> {
  return step("option", asOption, "orElse", fn);
}

/** Calls `fn` with the value, if any, and gives the Option back. */
export function inspect<Input extends AnyOption, T = Input["~ok"]>(
  fn: (value: T) => unknown,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<S["~ok"]> {
  return step("option", asOption, "inspect", fn);
}

/** Calls the arm for the variant and gives what it returns. */
export function match<Input extends AnyOption, A, B = A, T = Input["~ok"]>(
  arms: { readonly Some: (value: T) => A; readonly None: () => B },
): <S extends AnyOption<T>>(option: Piped<S, Input>) => A | B {
  return step("option", asOption, "match", arms);
}

/** Gives the value, or `fallback`. */
export function unwrapOr<Input extends AnyOption = never>(
  fallback: NoInfer<Input["~ok"]>,
): (option: Input) => Input["~ok"];
/** Gives the value, or a `fallback` of another type. */
export function unwrapOr<U>(
  fallback: U,
): <S extends AnyOption>(option: S) => S["~ok"] | U;
export function unwrapOr(fallback: unknown): unknown {
  return step("option", asOption, "unwrapOr", fallback);
}

/** Gives the value, or what `fn` returns. */
export function unwrapOrElse<U>(
  fn: () => U,
): <S extends AnyOption>(option: S) => S["~ok"] | U {
  return step("option", asOption, "unwrapOrElse", fn);
}
