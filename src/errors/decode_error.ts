import type { DecodeIssue } from "./api/decode_issue.ts";
import { TaggedError } from "./tagged_error.ts";

/**
 * Input did not have the expected form. `issues` holds every reason.
 *
 * @example Read the issues
 * ```ts
 * import { DecodeError, Result } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const error = Result.fromJSON("junk").unwrapErr();
 *
 * assertInstanceOf(error, DecodeError);
 * assertEquals(error.issues.map((issue) => issue.path), [[]]);
 * ```
 */
export class DecodeError
  extends TaggedError<{ issues: readonly DecodeIssue[] }> {
  /** The tag. */
  override readonly name = "DecodeError";
}

/**
 * Says what kind of input arrived. An error may be sent or logged, so its
 * message never shows the input itself.
 */
export function kindOf(input: unknown): string {
  return input === null || input === undefined
    ? `${input}`
    : typeof input === "object"
    ? "an object"
    : `a ${typeof input}`;
}

/** Makes the DecodeError for input that is wrong as a whole. */
export function undecodable(
  message: string,
  options?: { cause: unknown },
): DecodeError {
  return new DecodeError({
    ...options,
    message,
    issues: [{ message, path: [] }],
  });
}
