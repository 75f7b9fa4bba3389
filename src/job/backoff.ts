import { misuse } from "../errors/misuse.ts";
import type {
  BackoffNamespace,
  BackoffOptions,
} from "./api/backoff_namespace.ts";
import { duration, optionsOf } from "./arguments.ts";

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
