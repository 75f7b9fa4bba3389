import { misuse } from "../errors/misuse.ts";
import type {
  BackoffNamespace,
  BackoffOptions,
} from "./api/backoff_namespace.ts";
import { duration, optionsOf } from "./arguments.ts";
import { chance } from "./jitter.ts";

function backoff(
  name: string,
  options: BackoffOptions | undefined,
  next: (last: number, beforeLast: number, base: number) => number,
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
        [last, beforeLast] = [next(last, beforeLast, base), last]
      ) {
        yield Math.min(last, max) * (1 - share * chance());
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
  fixed: (options) => backoff("Backoff.fixed", options, (last) => last),
  linear: (options) =>
    backoff("Backoff.linear", options, (last, _, base) => last + base),
  exponential(options): Iterable<number> {
    const name = "Backoff.exponential";
    const { factor = 2 } = optionsOf(
      name,
      options,
    );
    if (!(Number.isFinite(factor) && factor >= 1)) {
      misuse(name, `"factor" to be a finite number of 1 or more`, factor);
    }
    return backoff(name, options, (last) => last * factor);
  },
  fibonacci: (options) =>
    backoff(
      "Backoff.fibonacci",
      options,
      (last, beforeLast) => last + beforeLast,
    ),
};
