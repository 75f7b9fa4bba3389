import { misuse } from "./misuse.ts";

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

/**
 * The base class of errors that carry their facts as fields. The literal `name`
 * of a subclass is its tag.
 *
 * @example Define an error and handle it by its tag
 * ```ts
 * import { Err, TaggedError } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * class NotFound extends TaggedError<{ id: number }> {
 *   override readonly name = "NotFound";
 * }
 * const text = Err(new NotFound({ id: 7 })).matchTag({
 *   Ok: () => "Found",
 *   NotFound: ({ id }) => `No user ${id}`,
 * });
 *
 * assertEquals(text, "No user 7");
 * ```
 */
export const TaggedError: TaggedErrorConstructor = class TaggedError
  extends Error {
  constructor(init: ErrorInit = {}) {
    if (Object(init) !== init) misuse("TaggedError", "an object", init);
    const { message, cause: _, ...fields } = init;
    super(message, init);
    // Defined, not assigned, so that a `__proto__` key stays a plain field.
    Object.defineProperties(this, Object.getOwnPropertyDescriptors(fields));
  }
  // A class cannot say that its instances have the fields of a type parameter.
} as TaggedErrorConstructor;
