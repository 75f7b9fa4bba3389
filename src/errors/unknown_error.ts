/**
 * The error of a lifted function that was given no `errMap`. Its `cause` is
 * what was thrown. Its message says nothing of the cause, so it is safe to send.
 */
export class UnknownError extends Error {
  /** The tag. */
  override readonly name = "UnknownError";
}
