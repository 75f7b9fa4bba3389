// Each name here is both a type and a value, which TypeScript allows only within
// one file. The code of the methods is in option_result_classes.ts and
// shared_methods.ts, and that of the statics in result_statics.ts.

import { isError } from "../base/foreign_value.ts";
import { withInstanceOf } from "../base/instance_of.ts";
import type { ErrorJSON } from "../errors/api/error_json.ts";
import type { AnyResult, Carrier } from "./api/carrier.ts";
import type { ResultConstructor } from "./api/result_constructor.ts";
import type {
  ErrConstructor,
  OkConstructor,
} from "./api/variant_constructors.ts";
import type { ResultJSON } from "./api/result_json.ts";
import type { ResultMethods } from "./api/result_unwrapping.ts";
import { err, isErr, isOk, isResult, ok } from "./option_result_classes.ts";
import { resultStatics } from "./result_statics.ts";
import type { Value } from "./shared_methods.ts";

/**
 * A Result that succeeded. Its methods are listed under {@linkcode Result}.
 *
 * @example Reach the value by narrowing
 * ```ts
 * import { Err, Ok } from "@turnout/core";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const result = parse("80");
 *
 * assert(result.ok);
 * const narrowed: Ok<number> = result;
 * assertEquals(narrowed.value, 80);
 * ```
 */
export interface Ok<T> extends ResultMethods, Carrier<"Result", T, never> {
  /** Tells Ok from Err, and narrows. */
  readonly ok: true;
  /** The value. */
  readonly value: T;
  /**
   * Serves `yield*` in a block. A Result is not a list.
   *
   * @example Open an Ok in a block
   * ```ts
   * import { Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const next = Result.gen(function* () {
   *   return Ok((yield* Ok(1)) + 1);
   * });
   *
   * assertEquals(next, Ok(2));
   * ```
   */
  [Symbol.iterator](): Iterator<never, T, unknown>;

  /** @ignore Uncallable, as in ResultMethods. */
  toJSON(this: never, a: never, b: never, c: never): never;
  /** @ignore The one that a call takes, alike on both variants. */
  toJSON<R extends AnyResult>(this: R): ResultJSON<R["~ok"], R["~err"]>;
  /**
   * Gives the plain `{ ok, value }` that is sent. Typed clients, such as those of
   * Hono and tRPC, read their type from here.
   *
   * @example Serialize an Ok
   * ```ts
   * import { Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).toJSON(), { ok: true, value: 1 });
   * ```
   */
  toJSON(): { ok: true; value: T };
}

/**
 * A Result that failed. Its methods are listed under {@linkcode Result}.
 *
 * @example Reach the error by narrowing
 * ```ts
 * import { Err, Ok } from "@turnout/core";
 * import { assert, assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const result = parse("x");
 *
 * assert(!result.ok);
 * const narrowed: Err<"NotANumber"> = result;
 * assertEquals(narrowed.error, "NotANumber");
 * ```
 */
export interface Err<E> extends ResultMethods, Carrier<"Result", never, E> {
  /** Tells Err from Ok, and narrows. */
  readonly ok: false;
  /** The error. */
  readonly error: E;
  /**
   * Serves `yield*` in a block. A Result is not a list.
   *
   * @example Leave a block
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const outcome = Result.gen(function* () {
   *   yield* Err("Offline");
   *   return Ok("not reached");
   * });
   *
   * assertEquals(outcome, Err("Offline"));
   * ```
   */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;

  /** @ignore Uncallable, as in ResultMethods. */
  toJSON(this: never, a: never, b: never, c: never): never;
  /** @ignore The one that a call takes, alike on both variants. */
  toJSON<R extends AnyResult>(this: R): ResultJSON<R["~ok"], R["~err"]>;
  /**
   * Gives the plain `{ ok, error }` that is sent, by `errorToJSON`. Typed clients,
   * such as those of Hono and tRPC, read their type from here. Being only a
   * constraint, that type leaves `Err` covariant.
   *
   * @example Serialize an Err
   * ```ts
   * import { Err } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Err("Gone").toJSON(), { ok: false, error: "Gone" });
   * ```
   */
  toJSON<Form extends ErrorJSON<E>>(): { ok: false; error: Form };
}

/**
 * A value or an expected failure: an {@linkcode Ok} or an {@linkcode Err}. Test
 * `.ok` to narrow it, or use its methods:
 *
 * - Ask: {@linkcode ResultMethods.isOk isOk},
 *   {@linkcode ResultMethods.isErr isErr},
 *   {@linkcode ResultMethods.isOkAnd isOkAnd},
 *   {@linkcode ResultMethods.equals equals}
 * - Transform: {@linkcode ResultChaining.map map},
 *   {@linkcode ResultChaining.mapErr mapErr},
 *   {@linkcode ResultChaining.mapEach mapEach},
 *   {@linkcode ResultChaining.tryMap tryMap},
 *   {@linkcode ResultChaining.filter filter},
 *   {@linkcode ResultChaining.flatten flatten},
 *   {@linkcode ResultChaining.required required},
 *   {@linkcode ResultChaining.optional optional},
 *   {@linkcode ResultChaining.into into}
 * - Go on: {@linkcode ResultChaining.andThen andThen},
 *   {@linkcode ResultChaining.andEnsure andEnsure},
 *   {@linkcode ResultChaining.and and}, {@linkcode ResultChaining.zip zip}
 * - Recover: {@linkcode ResultChaining.orElse orElse},
 *   {@linkcode ResultChaining.catchTag catchTag},
 *   {@linkcode ResultChaining.orEnsure orEnsure},
 *   {@linkcode ResultChaining.or or}
 * - Observe: {@linkcode ResultChaining.inspect inspect},
 *   {@linkcode ResultChaining.inspectErr inspectErr}
 * - Take the value: {@linkcode ResultMethods.match match},
 *   {@linkcode ResultMethods.matchTag matchTag},
 *   {@linkcode ResultMethods.unwrapOr unwrapOr},
 *   {@linkcode ResultMethods.unwrapOrElse unwrapOrElse},
 *   {@linkcode ResultMethods.unwrap unwrap},
 *   {@linkcode ResultMethods.unwrapErr unwrapErr},
 *   {@linkcode ResultMethods.expect expect},
 *   {@linkcode ResultMethods.orThrow orThrow}
 * - Convert: {@linkcode ResultMethods.toOption toOption},
 *   {@linkcode ResultMethods.toTuple toTuple},
 *   {@linkcode ResultMethods.toJSON toJSON},
 *   {@linkcode ResultMethods.toString toString}
 *
 * @typeParam T The type of the value.
 * @typeParam E The type of the error.
 *
 * @example Return an expected failure
 * ```ts
 * import { Err, Ok, type Result } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * function divide(a: number, b: number): Result<number, "DivisionByZero"> {
 *   return b === 0 ? Err("DivisionByZero") : Ok(a / b);
 * }
 * assertEquals(divide(6, 2).map((n) => n + 1), Ok(4));
 * assertEquals(divide(6, 0).map((n) => n + 1), Err("DivisionByZero"));
 * ```
 */
export type Result<T, E> = Ok<T> | Err<E>;

/**
 * Makes a Result that succeeded. See {@linkcode OkConstructor} for
 * `Ok.empty()`.
 *
 * @example Make an Ok
 * ```ts
 * import { Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Ok(1).ok, true);
 * assertEquals(Ok(1).value, 1);
 * ```
 */
export const Ok: OkConstructor = /* @__PURE__ */ withInstanceOf(
  /* @__PURE__ */ Object.assign(ok, {
    empty: (): Value => ok({}),
  }),
  isOk,
  // The implementation is untyped; the interface says how types flow through.
) as never;

/**
 * Makes a Result that failed. See {@linkcode ErrConstructor} for `Err.empty()`.
 *
 * @example Make an Err
 * ```ts
 * import { Err } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(Err("NotFound").ok, false);
 * assertEquals(Err("NotFound").error, "NotFound");
 * ```
 */
export const Err: ErrConstructor = /* @__PURE__ */ withInstanceOf(
  /* @__PURE__ */ Object.assign(err, {
    empty: (): Value => err({}),
  }),
  isErr,
  // The implementation is untyped; the interface says how types flow through.
) as never;

/**
 * Makes a Result from a value that may be an Error, and holds the statics:
 *
 * - Make: {@linkcode ResultConstructor.from from},
 *   {@linkcode ResultConstructor.fromFallible fromFallible},
 *   {@linkcode ResultConstructor.fromJSON fromJSON}
 * - Lift a function: {@linkcode ResultLifting.lift lift},
 *   {@linkcode ResultLifting.liftFallible liftFallible}
 * - Write a block: {@linkcode ResultConstructor.gen gen},
 *   {@linkcode ResultConstructor.fn fn}
 * - Ask: {@linkcode ResultConstructor.is is},
 *   {@linkcode ResultConstructor.isOk isOk},
 *   {@linkcode ResultConstructor.isErr isErr}
 * - Rearrange: {@linkcode ResultConstructor.apply apply},
 *   {@linkcode ResultConstructor.transpose transpose}
 *
 * {@linkcode Results} combines many.
 *
 * @example Wrap a function that returns its errors
 * ```ts
 * import { Ok, Result } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const root = (n: number) => n < 0 ? new RangeError() : Math.sqrt(n);
 *
 * assertEquals(Result(root(9)), Ok(3));
 * assertInstanceOf(Result(root(-9)).unwrapErr(), RangeError);
 * ```
 */
export const Result: ResultConstructor = /* @__PURE__ */ withInstanceOf(
  /* @__PURE__ */ Object.assign(
    (value: unknown): Value => isError(value) ? err(value) : ok(value),
    /* @__PURE__ */ resultStatics(),
  ),
  isResult,
  // The implementation is untyped; the interface says how types flow through.
) as never;
