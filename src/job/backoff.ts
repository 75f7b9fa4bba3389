import { misuse } from "../errors/misuse.ts";
import { duration, optionsOf } from "./arguments.ts";

/**
 * The options of every {@linkcode Backoff}.
 *
 * @example Take up to half off each delay
 * ```ts
 * import { Backoff, type BackoffOptions } from "@turnout/core";
 * import { assert } from "@std/assert";
 *
 * const options: BackoffOptions = { base: 1000, max: 30_000, jitter: 0.5 };
 * const [first = 0] = Backoff.exponential(options);
 *
 * assert(first >= 500 && first <= 1000);
 * ```
 */
export interface BackoffOptions {
  /** The first delay, in milliseconds. Default: 100. */
  readonly base?: number | undefined;
  /** The longest delay, in milliseconds. Default: no limit. */
  readonly max?: number | undefined;
  /**
   * The share of each delay, from 0 to 1, that chance may take off. `true` is
   * 1. Default: none.
   */
  readonly jitter?: boolean | number | undefined;
}

/** The type of {@linkcode Backoff}. */
export interface BackoffNamespace {
  /**
   * Gives `base` each time.
   *
   * @example Wait the same each time
   * ```ts
   * import { Backoff } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b, c] = Backoff.fixed({ base: 50 });
   *
   * assertEquals([a, b, c], [50, 50, 50]);
   * ```
   */
  fixed(this: void, options?: BackoffOptions): Iterable<number>;

  /**
   * Gives 1, 2, 3, 4 times `base`, and so on.
   *
   * @example Wait longer in equal steps
   * ```ts
   * import { Backoff } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b, c] = Backoff.linear({ base: 50 });
   *
   * assertEquals([a, b, c], [50, 100, 150]);
   * ```
   */
  linear(this: void, options?: BackoffOptions): Iterable<number>;

  /**
   * Gives 1, 2, 4, 8 times `base`, and so on.
   *
   * @example Double the wait, up to a limit
   * ```ts
   * import { Backoff } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b, c, d] = Backoff.exponential({ max: 500 });
   *
   * assertEquals([a, b, c, d], [100, 200, 400, 500]);
   * ```
   */
  exponential(this: void, options?: BackoffOptions): Iterable<number>;

  /**
   * Gives 1, 1, 2, 3, 5 times `base`, and so on.
   *
   * @example Grow more slowly than by doubling
   * ```ts
   * import { Backoff } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b, c, d, e] = Backoff.fibonacci({ base: 10 });
   *
   * assertEquals([a, b, c, d, e], [10, 10, 20, 30, 50]);
   * ```
   */
  fibonacci(this: void, options?: BackoffOptions): Iterable<number>;
}

function backoff(
  name: string,
  options: BackoffOptions | undefined,
  growth: (last: number, beforeLast: number, base: number) => number,
): Iterable<number> {
  const { base = 100, max = Infinity, jitter = 0 } = optionsOf(name, options);
  duration(name, "base", base);
  duration(name, "max", max);
  const share = typeof jitter === "boolean" ? +jitter : jitter;
  if (!(typeof share === "number" && share >= 0 && share <= 1)) {
    misuse(name, `"jitter" to be a boolean or a number from 0 to 1`, jitter);
  }
  return {
    *[Symbol.iterator](): Iterator<number> {
      for (
        let last = base, beforeLast = 0;;
        [last, beforeLast] = [last + growth(last, beforeLast, base), last]
      ) {
        yield Math.min(last, max) * (1 - share * Math.random());
      }
    },
  };
}

/**
 * Endless, reusable series of delays, for `retry` and `repeat`:
 * {@linkcode BackoffNamespace.fixed fixed},
 * {@linkcode BackoffNamespace.linear linear},
 * {@linkcode BackoffNamespace.exponential exponential},
 * {@linkcode BackoffNamespace.fibonacci fibonacci}.
 *
 * @example Space out retries
 * ```ts
 * import { Backoff, Err, Job } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const waits: number[] = [];
 * const job = Job.fail("Busy").retry({
 *   delay: Backoff.exponential({ base: 1 }),
 *   onRetry: (_, { delay }) => waits.push(delay),
 * });
 *
 * assertEquals(await job.run(), Err("Busy"));
 * assertEquals(waits, [1, 2]);
 * ```
 */
export const Backoff: BackoffNamespace = {
  fixed: (options) => backoff("Backoff.fixed", options, () => 0),
  linear: (options) =>
    backoff("Backoff.linear", options, (_, __, base) => base),
  exponential: (options) =>
    backoff("Backoff.exponential", options, (last) => last),
  fibonacci: (options) =>
    backoff("Backoff.fibonacci", options, (_, beforeLast) => beforeLast),
};
