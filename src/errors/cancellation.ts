import { TaggedError } from "./tagged_error.ts";

/** A Job did not finish within the `ms` milliseconds given to `timeout`. */
export class TimeoutError extends TaggedError<{ ms: number }> {
  /** The tag. */
  override readonly name = "TimeoutError";
}

/** The signal given to a run was aborted. Its reason is the `cause`. */
export class AbortError extends TaggedError {
  /** The tag. */
  override readonly name = "AbortError";
}
