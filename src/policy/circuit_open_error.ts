import { TaggedError } from "../errors/tagged_error.ts";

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
