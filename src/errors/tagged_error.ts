import { misuse } from "./misuse.ts";

/** What every {@linkcode TaggedError} takes besides its own fields. */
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
