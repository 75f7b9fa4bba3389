import { BRAND } from "../common/brand.ts";
import { describe } from "../common/describe.ts";

/**
 * A bug: a broken assumption or a misuse of the library. Nothing in the library
 * turns a Panic into an Err, not even `liftFallible`.
 */
export class Panic extends Error {
  /** Always `"Panic"`. */
  override readonly name = "Panic";

  /** Marks a Panic for every copy of the library. @internal */
  get [BRAND](): string {
    return "Panic";
  }
}

/** Throws a {@linkcode Panic}. Being an expression, it fits after `??`. */
export function panic(message: string, options?: { cause?: unknown }): never {
  throw new Panic(message, options);
}

/**
 * The `errMap` for code that must not fail: it panics, with what was thrown as
 * the `cause`, so the error type is `never`.
 */
export function asInfallible(thrown: unknown): never {
  panic(
    `Cannot go on as a function marked infallible threw: received ${
      describe(thrown)
    }`,
    { cause: thrown },
  );
}
