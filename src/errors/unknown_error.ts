/**
 * The error of a lifted function that was given no `errMap`. Its `cause` is
 * what was thrown. Its message says nothing of the cause, so it is safe to
 * send.
 *
 * @example Find what was thrown
 * ```ts
 * import { Result, UnknownError } from "@turnout/core";
 * import { assertInstanceOf } from "@std/assert";
 *
 * const error = Result.fromFallible(() => JSON.parse("{")).unwrapErr();
 *
 * assertInstanceOf(error, UnknownError);
 * assertInstanceOf(error.cause, SyntaxError);
 * ```
 */
export class UnknownError extends Error {
  /** The tag. */
  override readonly name = "UnknownError";
}
