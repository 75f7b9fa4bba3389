import { TaggedError } from "./tagged_error.ts";

/**
 * A Job did not finish within the `ms` milliseconds given to `timeout`.
 *
 * @example Read the limit that was passed
 * ```ts
 * import { Job, TimeoutError } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const error = await Job.sleep(Infinity).timeout(1).run().unwrapErr();
 *
 * assertInstanceOf(error, TimeoutError);
 * assertEquals(error.ms, 1);
 * ```
 */
export class TimeoutError extends TaggedError<{ ms: number }> {
  /** The tag. */
  override readonly name = "TimeoutError";
}

/**
 * The signal given to a run was aborted. Its reason is the `cause`.
 *
 * @example Read the reason of an abort
 * ```ts
 * import { AbortError, Job } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const signal = AbortSignal.abort("Shutting down");
 * const error = await Job.sleep(Infinity).run({ signal }).unwrapErr();
 *
 * assertInstanceOf(error, AbortError);
 * assertEquals(error.cause, "Shutting down");
 * ```
 */
export class AbortError extends TaggedError {
  /** The tag. */
  override readonly name = "AbortError";
}
