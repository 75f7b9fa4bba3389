import type { Option } from "../option.ts";
import type { Result } from "../result.ts";
import type { AnyOption } from "./carrier.ts";
import type { AnyError } from "./inference_hints.ts";
import type { OptionChaining } from "./option_chaining.ts";

/**
 * The methods of every {@linkcode Option}: here those that ask about it or leave
 * it, and in {@linkcode OptionChaining} those that go on, such as `map` and
 * `andThen`. They are typed by `this`, so they stay callable on whatever union
 * the compiler infers.
 */
export interface OptionMethods extends OptionChaining {
  /**
   * Whether there is a value. Narrows in both branches, like `.some`.
   *
   * @example Narrow to Some
   * ```ts
   * import { None, Option } from "@turnout/core";
   * import { assert, assertEquals } from "@std/assert";
   *
   * const option = Option("abc".match(/b/));
   *
   * assert(option.isSome());
   * assertEquals(option.value.index, 1);
   * assertEquals(None.isSome(), false);
   * ```
   */
  isSome(): this is { readonly some: true };

  /**
   * Whether there is no value. Narrows in both branches.
   *
   * @example Test for absence
   * ```ts
   * import { Option } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Option(null).isNone(), true);
   * assertEquals(Option(0).isNone(), false);
   * ```
   */
  isNone(): this is { readonly some: false };

  /**
   * Whether there is a value and it passes `predicate`.
   *
   * @example Test the value
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(2).isSomeAnd((n) => n > 1), true);
   * assertEquals(Some(0).isSomeAnd((n) => n > 1), false);
   * assertEquals(None.isSomeAnd(() => true), false);
   * ```
   */
  isSomeAnd<O extends AnyOption>(
    this: O,
    predicate: (value: O["~ok"]) => unknown,
  ): boolean;

  /**
   * Calls the arm for this variant and gives what it returns.
   *
   * @example Handle both variants
   * ```ts
   * import { None, type Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const greet = (name: Option<string>) =>
   *   name.match({ Some: (name) => `Hello, ${name}`, None: () => "Hello" });
   *
   * assertEquals(greet(Some("Ada")), "Hello, Ada");
   * assertEquals(greet(None), "Hello");
   * ```
   */
  match<O extends AnyOption, A, B = A>(
    this: O,
    arms: { readonly Some: (value: O["~ok"]) => A; readonly None: () => B },
  ): A | B;

  /**
   * Gives the value, or panics on None. Where None is no bug, use `unwrapOr` or
   * `match`.
   *
   * @example Take a value that must be there
   * ```ts
   * import { None, Panic, Some } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Some(1).unwrap(), 1);
   * assertThrows(() => None.unwrap(), Panic);
   * ```
   */
  unwrap<O extends AnyOption>(this: O): O["~ok"];

  /**
   * Gives the value, or panics on None with `message`.
   *
   * @example Say why a value must be there
   * ```ts
   * import { None, Panic, Some } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Some(80).expect("A port is set"), 80);
   * assertThrows(() => None.expect("A port is set"), Panic, "A port is set");
   * ```
   */
  expect<O extends AnyOption>(this: O, message: string): O["~ok"];

  /**
   * Gives the value, or `fallback`, which may be of another type. To compute it
   * only when it is needed, use `unwrapOrElse`.
   *
   * @example Supply a default
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(443).unwrapOr(80), 443);
   * assertEquals(None.unwrapOr(80), 80);
   * ```
   */
  unwrapOr<O extends AnyOption>(this: O, fallback: O["~ok"]): O["~ok"];
  /**
   * Gives the value, or `fallback`, which may be of another type.
   *
   * @example Supply a default of another type
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(443).unwrapOr("auto"), 443);
   * assertEquals(None.unwrapOr("auto"), "auto");
   * ```
   */
  unwrapOr<O extends AnyOption, U>(this: O, fallback: U): O["~ok"] | U;

  /**
   * Gives the value, or what `fn` returns.
   *
   * @example Compute a default
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(443).unwrapOrElse(() => 80), 443);
   * assertEquals(None.unwrapOrElse(() => 80), 80);
   * ```
   */
  unwrapOrElse<O extends AnyOption, U>(this: O, fn: () => U): O["~ok"] | U;

  /**
   * Gives a Result that fails with `error` on None. To make the error only when
   * it is needed, use `okOrElse`.
   *
   * @example Make absence an error
   * ```ts
   * import { Err, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).okOr("Missing"), Ok(1));
   * assertEquals(None.okOr("Missing"), Err("Missing"));
   * ```
   */
  okOr<O extends AnyOption, E extends AnyError>(
    this: O,
    error: E,
  ): Result<O["~ok"], E>;

  /**
   * Gives a Result that fails on None with what `fn` returns.
   *
   * @example Make the error on demand
   * ```ts
   * import { None, Ok, Some } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const missing = () => new RangeError("No such row");
   *
   * assertEquals(Some(1).okOrElse(missing), Ok(1));
   * assertInstanceOf(None.okOrElse(missing).unwrapErr(), RangeError);
   * ```
   */
  okOrElse<O extends AnyOption, E extends AnyError>(
    this: O,
    fn: () => E,
  ): Result<O["~ok"], E>;

  /**
   * Gives the value, or `null`.
   *
   * @example Hand over to code that expects null
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).toNullable(), 1);
   * assertEquals(None.toNullable(), null);
   * ```
   */
  toNullable<O extends AnyOption>(this: O): O["~ok"] | null;

  /**
   * Gives the value, or `undefined`.
   *
   * @example Hand over to code that expects undefined
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).toUndefined(), 1);
   * assertEquals(None.toUndefined(), undefined);
   * ```
   */
  toUndefined<O extends AnyOption>(this: O): O["~ok"] | undefined;

  /**
   * Whether both are None, or both values are equal by `eq`, which is
   * `Object.is` by default.
   *
   * @example Compare Options
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).equals(Some(1)), true);
   * assertEquals(Some(1).equals(None), false);
   * assertEquals(Some([1]).equals(Some([1]), (a, b) => a[0] === b[0]), true);
   * ```
   */
  equals<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
    eq?: (a: O["~ok"], b: S["~ok"]) => boolean,
  ): boolean;

  /**
   * Gives the value, or `null`. `Option.from` undoes it. `JSON.stringify` writes
   * a Some as it would the value, by the value's own `toJSON` if it has one. The
   * error of each Err inside the value goes through `errorToJSON`, in a copy.
   *
   * @example Serialize Options
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(JSON.stringify({ a: Some(1), b: None }), '{"a":1,"b":null}');
   * ```
   */
  toJSON<O extends AnyOption>(this: O): O["~ok"] | null;

  /**
   * Gives `Some(1)` or `None`, with a short summary of the value.
   *
   * @example Print an Option
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(`${Some(1)}`, "Some(1)");
   * assertEquals(`${None}`, "None");
   * ```
   */
  toString(): string;

  /**
   * Fantasy Land's name for `map`. A nullish value gives None, so the law of
   * composition holds only for functions that never give one.
   *
   * @example Map as a generic library does
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(2)["fantasy-land/map"]((n) => n * 10), Some(20));
   * assertEquals(None["fantasy-land/map"]((n) => n * 10), None);
   * ```
   */
  "fantasy-land/map"<O extends AnyOption, U>(
    this: O,
    fn: (value: O["~ok"]) => U,
  ): Option<NonNullable<U>>;

  /**
   * Fantasy Land's name for `andThen`.
   *
   * @example Chain as a generic library does
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
   *
   * assertEquals(Some(8)["fantasy-land/chain"](half), Some(4));
   * assertEquals(Some(7)["fantasy-land/chain"](half), None);
   * ```
   */
  "fantasy-land/chain"<O extends AnyOption, S extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => S,
  ): Option<S["~ok"]>;

  /**
   * Fantasy Land's form of `Option.apply`: the function is the argument.
   *
   * @example Apply as a generic library does
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = Some((n: number) => n * 2);
   *
   * assertEquals(Some(2)["fantasy-land/ap"](double), Some(4));
   * assertEquals(None["fantasy-land/ap"](double), None);
   * ```
   */
  "fantasy-land/ap"<O extends AnyOption, U>(
    this: O,
    fn: AnyOption<(value: O["~ok"]) => U>,
  ): Option<NonNullable<U>>;

  /**
   * Fantasy Land's name for `equals`. A payload is compared by its own
   * `fantasy-land/equals`, or else by identity, so two like arrays differ.
   *
   * @example Compare as a generic library does
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1)["fantasy-land/equals"](Some(1)), true);
   * assertEquals(Some(1)["fantasy-land/equals"](None), false);
   * ```
   */
  "fantasy-land/equals"(other: AnyOption): boolean;
}
