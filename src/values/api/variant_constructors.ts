import type { Err, Ok } from "../result.ts";
import type { AnyError } from "./inference_hints.ts";
import type { Empty, ValueArgs } from "./payloads.ts";

/** The type of the function {@linkcode Ok}. */
export interface OkConstructor {
  /**
   * Succeeds with `value`, or with nothing.
   *
   * @example Succeed
   * ```ts
   * import { Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).value, 1);
   * assertEquals(Ok().value, undefined);
   * ```
   */
  <T = void>(...value: ValueArgs<T>): Ok<T>;

  /**
   * Succeeds with `{}`, which unlike `undefined` survives `toOption`.
   *
   * @example Succeed without details
   * ```ts
   * import { Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok.empty().toOption().some, true);
   * assertEquals(Ok().toOption().some, false);
   * ```
   */
  empty(this: void): Ok<Empty>;

  /**
   * Makes `instanceof Ok` narrow, and hold for any copy of the library.
   *
   * @example Test with instanceof
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1) instanceof Ok, true);
   * assertEquals(Err(1) instanceof Ok, false);
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Ok<unknown>;
}

/** The type of the function {@linkcode Err}. */
export interface ErrConstructor {
  /**
   * Fails with `error`. A string keeps its literal type.
   *
   * @example Fail with a tag
   * ```ts
   * import { Err } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const error: "NotFound" = Err("NotFound").error;
   *
   * assertEquals(error, "NotFound");
   * ```
   */
  <E extends AnyError>(error: E): Err<E>;

  /**
   * Fails without details.
   *
   * @example Fail without details
   * ```ts
   * import { Err } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Err.empty().error, {});
   * ```
   */
  empty(this: void): Err<Empty>;

  /**
   * Makes `instanceof Err` narrow, and hold for any copy of the library.
   *
   * @example Test with instanceof
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Err(1) instanceof Err, true);
   * assertEquals(Ok(1) instanceof Err, false);
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Err<unknown>;
}
