/** How far a `retry` or a `repeat` has come. */
export interface Progress {
  /** The number of the run that has just ended, counted from 1. */
  readonly attempt: number;
  /** The whole milliseconds since the first run began, by a monotonic clock. */
  readonly elapsed: number;
}

/**
 * The wait between two runs, in milliseconds: a number, a series whose end
 * stops the runs, or a function of the last payload and the number of its run.
 * The function may answer with a series, such as a Backoff. The first wait that
 * comes from a series is its first delay, the second its second, and so on, even
 * if the function makes a new series each time. A negative wait counts as 0.
 */
export type Delay<Payload> =
  | number
  | Iterable<number>
  | ((payload: Payload, attempt: number) => number | Iterable<number>);

/**
 * The options of `retry`.
 *
 * @example Retry some errors only
 * ```ts
 * import { Err, Job, type RetryOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options: RetryOptions<string> = {
 *   maxAttempts: 5,
 *   delay: 1,
 *   when: (error) => error === "Busy",
 * };
 * let runs = 0;
 * const job = Job.from(() => ++runs < 2 ? Err("Busy") : Err("Denied"));
 *
 * assertEquals(await job.retry(options).run(), Err("Denied"));
 * assertEquals(runs, 2);
 * ```
 */
export interface RetryOptions<E> {
  /** The most runs, the first included; may be `Infinity`. Default: 3. */
  readonly maxAttempts?: number | undefined;
  /** Default: exponential from 100 ms up to 30 s, with full jitter. */
  readonly delay?: Delay<E> | undefined;
  /** Whether this error is worth another attempt. Default: every error is. */
  readonly when?:
    | ((error: E, progress: Progress) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Called before each wait, and awaited or run. */
  readonly onRetry?:
    | ((error: E, progress: Progress & { readonly delay: number }) => unknown)
    | undefined;
}

/**
 * The options of `repeat`.
 *
 * @example Stop at whichever limit comes first
 * ```ts
 * import { Job, Ok, type RepeatOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options: RepeatOptions<number> = {
 *   times: 3,
 *   until: (n) => n === 10,
 *   delay: 1,
 * };
 * let runs = 0;
 *
 * assertEquals(await Job.from(() => Ok(++runs)).repeat(options).run(), Ok(3));
 * ```
 */
export interface RepeatOptions<T> {
  /** The most runs, the first included. Default: no limit. */
  readonly times?: number | undefined;
  /** Whether this value ends the runs. */
  readonly until?:
    | ((value: T, progress: Progress) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Default: none. */
  readonly delay?: Delay<T> | undefined;
}
