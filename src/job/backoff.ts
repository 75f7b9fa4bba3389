import { misuse } from "../errors/misuse.ts";
import { duration, optionsOf } from "./arguments.ts";

/** The options of every {@linkcode Backoff}. */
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
  /** Gives `base` each time. */
  fixed(options?: BackoffOptions): Iterable<number>;

  /** Gives 1, 2, 3, 4 times `base`, and so on. */
  linear(options?: BackoffOptions): Iterable<number>;

  /** Gives 1, 2, 4, 8 times `base`, and so on. */
  exponential(options?: BackoffOptions): Iterable<number>;

  /** Gives 1, 1, 2, 3, 5 times `base`, and so on. */
  fibonacci(options?: BackoffOptions): Iterable<number>;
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

/** Endless, reusable series of delays, for `retry` and `repeat`. */
export const Backoff: BackoffNamespace = {
  fixed: (options) => backoff("Backoff.fixed", options, () => 0),
  linear: (options) =>
    backoff("Backoff.linear", options, (_, __, base) => base),
  exponential: (options) =>
    backoff("Backoff.exponential", options, (last) => last),
  fibonacci: (options) =>
    backoff("Backoff.fibonacci", options, (_, beforeLast) => beforeLast),
};
