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
   * Gives 1, 2, 4, 8 times `base`, and so on, or the powers of another `factor`.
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
   *
   * @example Grow by half each time
   * ```ts
   * import { Backoff } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b, c] = Backoff.exponential({ factor: 1.5 });
   *
   * assertEquals([a, b, c], [100, 150, 225]);
   * ```
   */
  exponential(
    this: void,
    options?: BackoffOptions & {
      /** How much each delay grows: a finite number of 1 or more. Default: 2. */
      readonly factor?: number | undefined;
    },
  ): Iterable<number>;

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
