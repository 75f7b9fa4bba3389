import type {
  ErrorInit,
  TaggedErrorConstructor,
} from "./api/tagged_error_constructor.ts";
import { misuse } from "./misuse.ts";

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
