import { TaggedError } from "../../mod.ts";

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

/**
 * A Breaker refused a run. `retryAfter` is what is left of its cooldown, in
 * whole milliseconds. While a trial runs, it is the whole cooldown.
 *
 * @example Read how long to stay away
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker, CircuitOpenError } from "@turnout/core/policy";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const job = Job.fail("Down").into(Breaker({ failures: 1, cooldown: 60_000 }));
 * assertEquals(await job.run().unwrapErr(), "Down");
 * const error = await job.run().unwrapErr();
 *
 * assertInstanceOf(error, CircuitOpenError);
 * assertEquals(Math.ceil(error.retryAfter / 60_000), 1);
 * ```
 */
export class CircuitOpenError extends TaggedError<{ retryAfter: number }> {
  /** The tag. */
  override readonly name = "CircuitOpenError";
}
