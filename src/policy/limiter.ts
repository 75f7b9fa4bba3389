import { type AnyJob, Job } from "../../mod.ts";
import { demand, demandCount, isObject } from "./arguments.ts";
import type { QueueFullError } from "./errors.ts";
import { places } from "./places.ts";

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

/**
 * A function from a Job to a Job whose runs wait for a place, in the order in
 * which they came. A run holds its place until its cleanup has ended. One that
 * is cancelled while it waits leaves the queue and uses up nothing.
 *
 * @typeParam Refusal The error that it adds: QueueFullError with `maxQueue`.
 *
 * @example Watch the queue
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const limit: Limiter = Limiter({ concurrency: 2 });
 * const tasks = [1, 2, 3].map((ms) => Job.sleep(ms).into(limit).run());
 * assertEquals([limit.running, limit.waiting], [2, 1]);
 *
 * for (const task of tasks) await task.unwrap();
 * assertEquals([limit.running, limit.waiting], [0, 0]);
 * ```
 */
export interface Limiter<Refusal = never> {
  /** Gives the Job that runs `job` within the limits. */
  <T, E>(job: AnyJob<T, E>): Job<T, E | Refusal>;
  /** How many runs hold a place. */
  readonly running: number;
  /** How many runs wait for one. */
  readonly waiting: number;
}

/**
 * Makes limits that all runs of the Jobs passed through it share. Without
 * `maxQueue` any number may wait, and the error type stays as it is.
 *
 * @example Run one at a time
 * ```ts
 * import { Job, Jobs } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const limit = Limiter({ concurrency: 1 });
 * const job = Job.sleep(1).map(() => limit.running).into(limit);
 *
 * assertEquals(await Jobs.all([job, job]).run().unwrap(), [1, 1]);
 * ```
 */
export function Limiter(
  options: LimiterOptions & { readonly maxQueue?: undefined },
): Limiter;
/**
 * Makes limits that all runs of the Jobs passed through it share. A run that
 * finds `maxQueue` others waiting fails with a QueueFullError.
 *
 * @example Shed load
 * ```ts
 * import { Job, Jobs, Ok } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const job = Job.succeed(200).delay(1)
 *   .into(Limiter({ concurrency: 1, maxQueue: 0 }))
 *   .catchTag("QueueFullError", () => Ok(503));
 *
 * assertEquals(await Jobs.all([job, job]).run().unwrap(), [200, 503]);
 * ```
 */
export function Limiter(options: LimiterOptions): Limiter<QueueFullError>;
export function Limiter(options: LimiterOptions): Limiter<unknown> {
  const name = "Limiter";
  demand(isObject(options), name, "an options object", options);
  const {
    concurrency = Infinity,
    rate = { count: Infinity, per: 1 },
    maxQueue = Infinity,
  } = options;
  demandCount(name, "concurrency", concurrency);
  demand(isObject(rate), name, `"rate" to be { count, per }`, rate);
  const { count, per } = rate;
  demandCount(name, "rate.count", count);
  demand(
    Number.isFinite(per) && per > 0,
    name,
    `"rate.per" to be a finite number above 0`,
    per,
  );
  demandCount(name, "maxQueue", maxQueue, 0);
  const limit = options.concurrency ?? options.rate;
  demand(limit, name, `"concurrency" or "rate"`, limit);

  const state = places(concurrency, count, per, maxQueue);
  // `defineProperties` does not add to the type.
  return Object.defineProperties((job: unknown) => {
    demand(Job.is(job), "a Limiter", "a Job", job);
    return state.hold(job);
  }, {
    running: { get: state.running },
    waiting: { get: state.waiting },
  }) as never;
}
