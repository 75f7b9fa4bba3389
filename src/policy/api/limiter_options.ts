/**
 * No span of `per` milliseconds sees more than `count` starts.
 *
 * @example Space runs evenly
 * ```ts
 * import { Job, Jobs } from "@turnout/core";
 * import { Limiter, type Rate } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const rate: Rate = { count: 1, per: 5 };
 * const job = Job.succeed(1).into(Limiter({ rate }));
 *
 * assertEquals(await Jobs.all([job, job]).run().unwrap(), [1, 1]);
 * ```
 */
export interface Rate {
  /** The most starts in one span. They may all come at once. */
  readonly count: number;
  /** The length of a span, in milliseconds. */
  readonly per: number;
}

/**
 * The options of {@linkcode Limiter}, which needs `concurrency`, `rate` or both.
 *
 * @example Bound the queue
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Limiter, type LimiterOptions } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const options: LimiterOptions = { concurrency: 1, maxQueue: 1 };
 * const job = Job.sleep(1).into(Limiter(options));
 * const results = await Promise.all([job.run(), job.run(), job.run()]);
 *
 * assertEquals(results.map((result) => result.ok), [true, true, false]);
 * ```
 */
export type LimiterOptions =
  & {
    /** The most runs that hold a place at once. */
    readonly concurrency?: number | undefined;
    /** The most starts in a span of time. */
    readonly rate?: Rate | undefined;
    /** The most runs that wait; one more is refused. Default: no limit. */
    readonly maxQueue?: number | undefined;
  }
  & ({ readonly concurrency: number } | { readonly rate: Rate });
