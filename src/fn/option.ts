/**
 * Curried, data-last forms of the methods of Option.
 *
 * @example A pipeline on an Option
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * assertEquals(pipe(Some(2), option.map((n) => n * 2), option.unwrapOr(0)), 4);
 * ```
 *
 * @module
 */

import type { AnyOption } from "../values/api/carrier.ts";
import type { Answer, PlainAnswer } from "../values/api/predicates.ts";
import type { Option } from "../values/option.ts";
import { asOption } from "../values/option_result_classes.ts";
import { type Piped, step } from "./curry.ts";

/**
 * Transforms the value. A `null` or `undefined` from `fn` gives None.
 *
 * @example Double a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const double = option.map((n: number) => n * 2);
 *
 * assertEquals(pipe(Some(2), double), Some(4));
 * assertEquals(pipe(None, double), None);
 * ```
 */
export function map<Input extends AnyOption, U, T = Input["~ok"]>(
  fn: (value: T) => U,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<NonNullable<U>> {
  return step("option", asOption, "map", fn);
}

/**
 * Keeps the value if it passes a type guard, and narrows it.
 *
 * @example Keep only text
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const isText = (x: unknown): x is string => typeof x === "string";
 * const text = option.filter(isText);
 *
 * assertEquals(pipe(Some("a"), text), Some("a"));
 * assertEquals(pipe(Some(1), text), None);
 * ```
 */
export function filter<Input extends AnyOption, U extends T, T = Input["~ok"]>(
  guard: (value: T) => value is U,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<U>;
/**
 * Keeps the value if it passes `predicate`.
 *
 * @example Keep a positive number
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const positive = option.filter((n: number) => n > 0);
 *
 * assertEquals(pipe(Some(1), positive), Some(1));
 * assertEquals(pipe(Some(0), positive), None);
 * ```
 */
export function filter<
  Input extends AnyOption,
  T = Input["~ok"],
  Kind extends string = never,
>(
  this: PlainAnswer<Kind>,
  predicate: (value: T) => Answer<Kind>,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<S["~ok"]>;
export function filter(predicate: unknown): unknown {
  return step("option", asOption, "filter", predicate);
}

/**
 * Goes on with a step that may give None.
 *
 * @example Parse a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 * import { parseInteger } from "@turnout/core/safe";
 *
 * const parse = option.andThen(parseInteger);
 *
 * assertEquals(pipe(Some("1"), parse), Some(1));
 * assertEquals(pipe(Some("a"), parse), None);
 * ```
 */
export function andThen<
  Input extends AnyOption,
  Next extends AnyOption,
  T = Input["~ok"],
>(
  fn: (value: T) => Next,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<Next["~ok"]> {
  return step("option", asOption, "andThen", fn);
}

/**
 * Replaces None with the Option that `fn` gives.
 *
 * @example Fall back on another Option
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const orZero = option.orElse(() => Some(0));
 *
 * assertEquals(pipe(Some(1), orZero), Some(1));
 * assertEquals(pipe(None, orZero), Some(0));
 * ```
 */
export function orElse<Next extends AnyOption>(
  fn: () => Next,
): <S extends AnyOption>(option: S) => Option<S["~ok"] | Next["~ok"]> {
  return step("option", asOption, "orElse", fn);
}

/**
 * Calls `fn` with the value, if any, and gives the Option back.
 *
 * @example Record a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const seen: number[] = [];
 * const record = option.inspect((n: number) => seen.push(n));
 *
 * assertEquals(pipe(Some(1), record), Some(1));
 * assertEquals(pipe(None, record), None);
 * assertEquals(seen, [1]);
 * ```
 */
export function inspect<Input extends AnyOption, T = Input["~ok"]>(
  fn: (value: T) => unknown,
): <S extends AnyOption<T>>(option: Piped<S, Input>) => Option<S["~ok"]> {
  return step("option", asOption, "inspect", fn);
}

/**
 * Calls the arm for the variant and gives what it returns.
 *
 * @example Handle both variants
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const show = option.match({ Some: (n: number) => `${n}`, None: () => "none" });
 *
 * assertEquals(pipe(Some(1), show), "1");
 * assertEquals(pipe(None, show), "none");
 * ```
 */
export function match<Input extends AnyOption, A, B = A, T = Input["~ok"]>(
  arms: { readonly Some: (value: T) => A; readonly None: () => B },
): <S extends AnyOption<T>>(option: Piped<S, Input>) => A | B {
  return step("option", asOption, "match", arms);
}

/**
 * Gives the value, or `fallback`.
 *
 * @example Fall back on zero
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { option, pipe } from "@turnout/core/fn";
 * import { parseInteger } from "@turnout/core/safe";
 *
 * assertEquals(pipe(parseInteger("1"), option.unwrapOr(0)), 1);
 * assertEquals(pipe(parseInteger("a"), option.unwrapOr(0)), 0);
 * ```
 */
export function unwrapOr<Input extends AnyOption = never>(
  fallback: NoInfer<Input["~ok"]>,
): (option: Input) => Input["~ok"];
/**
 * Gives the value, or a `fallback` of another type.
 *
 * @example Fall back on null
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const orNull = option.unwrapOr(null);
 *
 * assertEquals(pipe(Some(1), orNull), 1);
 * assertEquals(pipe(None, orNull), null);
 * ```
 */
export function unwrapOr<U>(
  fallback: U,
): <S extends AnyOption>(option: S) => S["~ok"] | U;
export function unwrapOr(fallback: unknown): unknown {
  return step("option", asOption, "unwrapOr", fallback);
}

/**
 * Gives the value, or what `fn` returns.
 *
 * @example Compute a fallback
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { option, pipe } from "@turnout/core/fn";
 *
 * const orZero = option.unwrapOrElse(() => 0);
 *
 * assertEquals(pipe(Some(1), orZero), 1);
 * assertEquals(pipe(None, orZero), 0);
 * ```
 */
export function unwrapOrElse<U>(
  fn: () => U,
): <S extends AnyOption>(option: S) => S["~ok"] | U {
  return step("option", asOption, "unwrapOrElse", fn);
}
