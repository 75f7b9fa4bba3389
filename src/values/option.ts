// Each name here is both a type and a value, which TypeScript allows only within
// one file. The code of the methods is in option_result_classes.ts and
// shared_methods.ts, and that of the statics in option_statics.ts.

import { withInstanceOf } from "../base/instance_of.ts";
import { misuse } from "../errors/misuse.ts";
import type { AnyOption, Carrier } from "./api/carrier.ts";
import type {
  OptionConstructor,
  SomeConstructor,
} from "./api/option_constructors.ts";
import type { OptionMethods } from "./api/option_unwrapping.ts";
import {
  isOption,
  isSome,
  none,
  option,
  type OptionValue,
} from "./option_result_classes.ts";
import { optionStatics } from "./option_statics.ts";

/**
 * An Option that has a value, which is never `null` or `undefined`. Its methods
 * are listed under {@linkcode Option}.
 *
 * @example Reach the value by narrowing
 * ```ts
 * import { Option, type Some } from "@turnout/core";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const option = Option(["a", "b"].at(1));
 *
 * assert(option.some);
 * const narrowed: Some<string> = option;
 * assertEquals(narrowed.value, "b");
 * ```
 */
export interface Some<T> extends OptionMethods, Carrier<"Option", T, never> {
  /** Tells Some from None, and narrows. */
  readonly some: true;
  /** The value. */
  readonly value: T;
  /**
   * Serves `yield*` in a block. An Option is not a list.
   *
   * @example Open a Some in a block
   * ```ts
   * import { Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const next = Option.gen(function* () {
   *   return Some((yield* Some(1)) + 1);
   * });
   *
   * assertEquals(next, Some(2));
   * ```
   */
  [Symbol.iterator](): Iterator<never, T, unknown>;

  /** @ignore The one that a call takes, alike on both variants. */
  toJSON<O extends AnyOption>(this: O): O["~ok"] | null;
  /**
   * Gives the value. `JSON.stringify` writes a Some as it would that value, and
   * typed clients read their type from here.
   *
   * @example Serialize a Some
   * ```ts
   * import { Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(JSON.stringify(Some(new Date(0))), '"1970-01-01T00:00:00.000Z"');
   * ```
   */
  toJSON<Form extends (T extends { toJSON(): infer Own } ? Own : T)>(
    key?: string,
  ): Form;
}

declare const copy: unique symbol;

/**
 * The Option that has no value. It can be an error, with the tag `"None"`. Its
 * methods are listed under {@linkcode Option}.
 *
 * @example Handle None as an error
 * ```ts
 * import { None, Ok, Result } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const name: Result<string, None> = Ok<string | null>(null).required();
 *
 * assertEquals(name.catchTag("None", () => Ok("Guest")), Ok("Guest"));
 * ```
 */
export interface None extends OptionMethods, Carrier<"Option", never, None> {
  /**
   * Absent at run time. It lets the compiler see at once that the None of
   * another copy is not the identical type, where it would overflow its stack.
   *
   * @ignore
   */
  readonly [copy]?: never;
  /** Tells None from Some, and narrows. */
  readonly some: false;
  /** The tag of None as an error. */
  readonly _tag: "None";
  /**
   * Serves `yield*` in a block. An Option is not a list.
   *
   * @example Leave a block
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const outcome = Option.gen(function* () {
   *   yield* None;
   *   return Some("not reached");
   * });
   *
   * assertEquals(outcome, None);
   * ```
   */
  [Symbol.iterator](): Iterator<None, never, unknown>;

  /** @ignore The one that a call takes, alike on both variants. */
  toJSON<O extends AnyOption>(this: O): O["~ok"] | null;
  /**
   * Gives `null`.
   *
   * @example Serialize None
   * ```ts
   * import { None } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(JSON.stringify(None), "null");
   * ```
   */
  toJSON(key?: string): null;
}

/**
 * A value or none: a {@linkcode Some} or {@linkcode None}. Test `.some` to
 * narrow it, or use its methods:
 *
 * - Ask: {@linkcode OptionMethods.isSome isSome},
 *   {@linkcode OptionMethods.isNone isNone},
 *   {@linkcode OptionMethods.isSomeAnd isSomeAnd},
 *   {@linkcode OptionMethods.equals equals}
 * - Transform: {@linkcode OptionChaining.map map},
 *   {@linkcode OptionChaining.mapEach mapEach},
 *   {@linkcode OptionChaining.filter filter},
 *   {@linkcode OptionChaining.get get},
 *   {@linkcode OptionChaining.flatten flatten},
 *   {@linkcode OptionChaining.into into}
 * - Go on or fall back: {@linkcode OptionChaining.andThen andThen},
 *   {@linkcode OptionChaining.andEnsure andEnsure},
 *   {@linkcode OptionChaining.and and}, {@linkcode OptionChaining.zip zip},
 *   {@linkcode OptionChaining.orElse orElse}, {@linkcode OptionChaining.or or},
 *   {@linkcode OptionChaining.xor xor}
 * - Observe: {@linkcode OptionChaining.inspect inspect},
 *   {@linkcode OptionChaining.inspectNone inspectNone}
 * - Take the value: {@linkcode OptionMethods.match match},
 *   {@linkcode OptionMethods.unwrapOr unwrapOr},
 *   {@linkcode OptionMethods.unwrapOrElse unwrapOrElse},
 *   {@linkcode OptionMethods.unwrap unwrap},
 *   {@linkcode OptionMethods.expect expect}
 * - Convert: {@linkcode OptionMethods.okOr okOr},
 *   {@linkcode OptionMethods.okOrElse okOrElse},
 *   {@linkcode OptionMethods.toNullable toNullable},
 *   {@linkcode OptionMethods.toUndefined toUndefined},
 *   {@linkcode OptionMethods.toJSON toJSON},
 *   {@linkcode OptionMethods.toString toString}
 *
 * @typeParam T The type of the value.
 *
 * @example Return a value that may be absent
 * ```ts
 * import { Option, Some } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * function port(text: string): Option<number> {
 *   return Option(/:(\d+)$/.exec(text)).get(1).map(Number);
 * }
 * assertEquals(port("localhost:8080"), Some(8080));
 * assertEquals(port("localhost").unwrapOr(80), 80);
 * ```
 */
export type Option<T> = Some<T> | None;

/**
 * Makes an Option that has a value. `Some.empty()` makes one without a value to
 * show: see {@linkcode SomeConstructor}.
 *
 * @example Make a Some
 * ```ts
 * import { Some } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Some(0).some, true);
 * assertEquals(Some(0).value, 0);
 * ```
 */
export const Some: SomeConstructor = /* @__PURE__ */ withInstanceOf(
  /* @__PURE__ */ Object.assign(
    (value: unknown): OptionValue =>
      option(value ?? misuse("Some", "a value (Option takes any)", value)),
    { empty: (): OptionValue => option({}) },
  ),
  isSome,
  // The implementation is untyped; the interface says how types flow through.
) as never;

/**
 * The Option that has no value. Test for it with `.some` or `isNone()`.
 *
 * @example Test for None
 * ```ts
 * import { None, Option } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Option(undefined), None);
 * assertEquals(None.some, false);
 * ```
 */
// The implementation is untyped; the interface says how types flow through.
export const None: None = none as never;

/**
 * Makes an Option from a value that may be `null` or `undefined`, and holds the
 * statics:
 *
 * - Make: {@linkcode OptionConstructor.from from},
 *   {@linkcode OptionConstructor.fromCoercible fromCoercible},
 *   {@linkcode OptionConstructor.fromFallible fromFallible}
 * - Lift a function: {@linkcode OptionConstructor.lift lift},
 *   {@linkcode OptionConstructor.liftFallible liftFallible}
 * - Write a block: {@linkcode OptionConstructor.gen gen},
 *   {@linkcode OptionConstructor.fn fn}
 * - Ask: {@linkcode OptionConstructor.is is},
 *   {@linkcode OptionConstructor.isSome isSome},
 *   {@linkcode OptionConstructor.isNone isNone}
 * - Rearrange: {@linkcode OptionConstructor.apply apply},
 *   {@linkcode OptionConstructor.id id},
 *   {@linkcode OptionConstructor.transpose transpose}
 *
 * {@linkcode Options} combines many.
 *
 * @example Wrap a lookup
 * ```ts
 * import { None, Option, Some } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const ages = new Map([["Ada", 36]]);
 *
 * assertEquals(Option(ages.get("Ada")), Some(36));
 * assertEquals(Option(ages.get("Bob")), None);
 * ```
 */
export const Option: OptionConstructor = /* @__PURE__ */ withInstanceOf(
  /* @__PURE__ */ Object.assign(
    (value: unknown): OptionValue => option(value),
    /* @__PURE__ */ optionStatics(),
  ),
  isOption,
  // The implementation is untyped; the interface says how types flow through.
) as never;
