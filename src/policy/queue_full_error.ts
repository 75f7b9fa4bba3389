import { TaggedError } from "../errors/tagged_error.ts";

/**
 * A Limiter refused a run, as `maxQueue` others were already waiting.
 *
 * @example Refuse what cannot start at once
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Limiter, QueueFullError } from "@turnout/core/policy";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const job = Job.sleep(1).into(Limiter({ concurrency: 1, maxQueue: 0 }));
 * const first = job.run();
 * const error = await job.run().unwrapErr();
 *
 * assertInstanceOf(error, QueueFullError);
 * assertEquals(error.maxQueue, 0);
 * assertEquals((await first).ok, true);
 * ```
 */
export class QueueFullError extends TaggedError<{ maxQueue: number }> {
  /** The tag. */
  override readonly name = "QueueFullError";
}
