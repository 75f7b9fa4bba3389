import { misuse } from "../errors/misuse.ts";
import type {
  BackoffNamespace,
  BackoffOptions,
} from "./api/backoff_namespace.ts";
import { duration, optionsOf } from "./arguments.ts";
import { DELAY_AT } from "./combinators/delays.ts";
import { chance } from "./jitter.ts";

function backoff(
  name: string,
  options: BackoffOptions | undefined,
  growth: (n: number) => number,
): Iterable<number> {
  const { base = 100, max = Infinity, jitter = 0 } = optionsOf(name, options);
  duration(name, "base", base);
  duration(name, "max", max);
  const share = typeof jitter === "boolean" ? +jitter : jitter;
  if (!(typeof share === "number" && share >= 0 && share <= 1)) {
    misuse(name, `"jitter" to be a boolean or a number from 0 to 1`, jitter);
  }
  // A base of 0 stays 0, even when the growth has reached Infinity.
  const delayAt = (n: number): number =>
    Math.min(base && base * growth(n), max) * (1 - share * chance());
  const series = {
    [DELAY_AT]: delayAt,
    *[Symbol.iterator](): Iterator<number> {
      for (let n = 1;; n++) yield delayAt(n);
    },
  };
  return series;
}

/** The n-th Fibonacci number, by Binet's formula. */
function fibonacci(n: number): number {
  const root = Math.sqrt(5);
  return Math.round(((1 + root) / 2) ** n / root);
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
  fixed: (options) => backoff("Backoff.fixed", options, () => 1),
  linear: (options) => backoff("Backoff.linear", options, (n) => n),
  exponential(options): Iterable<number> {
    const name = "Backoff.exponential";
    const { factor = 2 } = optionsOf(name, options);
    if (!(Number.isFinite(factor) && factor >= 1)) {
      misuse(name, `"factor" to be a finite number of 1 or more`, factor);
    }
    return backoff(name, options, (n) => factor ** (n - 1));
  },
  fibonacci: (options) => backoff("Backoff.fibonacci", options, fibonacci),
};
