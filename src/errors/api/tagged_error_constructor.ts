/**
 * What every {@linkcode TaggedError} takes besides its own fields.
 *
 * @example Give a message and a cause
 * ```ts
 * import { type ErrorInit, TaggedError } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * class Offline extends TaggedError {
 *   override readonly name = "Offline";
 * }
 * const init: ErrorInit = { message: "No network", cause: "ENETDOWN" };
 *
 * assertEquals(new Offline(init).message, "No network");
 * assertEquals(new Offline(init).cause, "ENETDOWN");
 * ```
 *
 * @internal
 */
export interface ErrorInit {
  /** Becomes the error's `message`. */
  readonly message?: string | undefined;
  /** Becomes the error's `cause`. */
  readonly cause?: unknown;
}

/** The type of {@linkcode TaggedError}. */
export interface TaggedErrorConstructor {
  /** Makes an Error that has `Fields`. `name` is the tag, so it is no field. */
  new <Fields extends object & { name?: never } = Record<never, never>>(
    ...init: Record<never, never> extends Fields ? [init?: Fields & ErrorInit]
      : [init: Fields & ErrorInit]
  ): Error & Readonly<Fields>;
}
