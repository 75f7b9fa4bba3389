import type { AnyOption } from "./carrier.ts";

/**
 * The value type of an Option.
 *
 * @example Name the value of a function
 * ```ts
 * import { None, Some, type SomeOf } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
 * const four: SomeOf<ReturnType<typeof half>> = 4; // number
 * assertEquals(half(8), Some(four));
 * ```
 */
export type SomeOf<O> = O extends AnyOption<infer T> ? T : never;

/**
 * The payload of `Some.empty()`, `Ok.empty()` and `Err.empty()`: `{}`.
 *
 * @example Declare a Result without details
 * ```ts
 * import { type Empty, Err, Ok, type Result } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const check = (age: number): Result<Empty, Empty> =>
 *   age >= 18 ? Ok.empty() : Err.empty();
 *
 * assertEquals(check(30), Ok({}));
 * assertEquals(check(10), Err({}));
 * ```
 */
export type Empty = Readonly<Record<string, never>>;

/**
 * The arguments of `Ok` and `succeed`: a value, or none for `void`. Overloads
 * would lose the type in `andThen(Ok)`; the last form serves `Array.map`.
 *
 * @internal
 */
export type ValueArgs<T> =
  | [value: T]
  | (void extends T ? [value?: T] : never)
  | [value: T, index: number, array?: readonly unknown[]];

/**
 * The members of `T` that can be an Error at run time.
 *
 * @internal
 */
export type ErrorsIn<T> = 0 extends 1 & T ? Error
  : T extends Error ? T
  : Error extends T ? Error
  : never;
