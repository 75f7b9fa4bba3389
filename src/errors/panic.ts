import { BRAND } from "../base/brand.ts";
import { describe, detailsOf } from "../base/describe.ts";

/**
 * A bug: a broken assumption or a misuse of the library. Nothing in the library
 * turns a Panic into an Err, not even `liftFallible`.
 *
 * @example A Panic passes through a lifted function
 * ```ts
 * import { Ok, Option, Panic, Result } from "@turnout/core";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const first = Result.liftFallible((items: number[]) =>
 *   Option(items[0]).unwrap()
 * );
 *
 * assertEquals(first([1]), Ok(1));
 * assertThrows(() => first([]), Panic);
 * ```
 */
export class Panic extends Error {
  /** Always `"Panic"`. */
  override readonly name = "Panic";

  /** Takes what `Error` takes. */
  constructor(message?: string, options?: ErrorOptions) {
    super(message, options);
    // Not a member, since a unique symbol differs from copy to copy in types.
    Object.defineProperty(this, BRAND, { value: "Panic" });
  }
}

/**
 * Throws a {@linkcode Panic}. Being an expression, it fits after `??`.
 *
 * @example State an assumption
 * ```ts
 * import { Panic, panic } from "@turnout/core";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const first = (items: number[]) => items[0] ?? panic("The list is empty");
 *
 * assertEquals(first([1]), 1);
 * assertThrows(() => first([]), Panic, "The list is empty");
 * ```
 */
export function panic(message: string, options?: { cause?: unknown }): never {
  throw new Panic(message, options);
}

/**
 * The `errMap` for code that must not fail: it panics, with what was thrown as
 * the `cause`, so the error type is `never`.
 *
 * @example Declare that a throw is a bug
 * ```ts
 * import { asInfallible, Ok, Panic, Result } from "@turnout/core";
 * import { assertEquals, assertThrows } from "@std/assert";
 *
 * const decode = Result.liftFallible(decodeURIComponent, asInfallible);
 * const decoded: Result<string, never> = decode("a%20b");
 *
 * assertEquals(decoded, Ok("a b"));
 * assertThrows(() => decode("%"), Panic);
 * ```
 */
export function asInfallible(thrown: unknown): never {
  panic(
    `Cannot go on as a function marked infallible threw: received ${
      describe(thrown) + detailsOf(thrown)
    }`,
    { cause: thrown },
  );
}
