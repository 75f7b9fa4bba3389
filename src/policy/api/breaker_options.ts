/**
 * Whether a Breaker lets through every run, none, or one as a trial.
 *
 * @example Record the changes
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker, type BreakerState } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const states: BreakerState[] = [];
 * const guard = Breaker({
 *   failures: 1,
 *   cooldown: 0,
 *   onChange: (state) => states.push(state),
 * });
 * await Job.fail("Down").into(guard).run().unwrapErr();
 * await Job.succeed().into(guard).run().unwrap();
 *
 * assertEquals(states, ["open", "half-open", "closed"]);
 * ```
 */
export type BreakerState = "closed" | "open" | "half-open";

/**
 * The options of {@linkcode Breaker}.
 *
 * @example Count some errors only
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker, type BreakerOptions } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const options: BreakerOptions<number> = {
 *   failures: 1,
 *   cooldown: 30_000,
 *   when: (status) => status >= 500,
 * };
 * const guard = Breaker(options);
 *
 * await Job.fail(404).into(guard).run().unwrapErr();
 * assertEquals(guard.state, "closed");
 * await Job.fail(503).into(guard).run().unwrapErr();
 * assertEquals(guard.state, "open");
 * ```
 */
export interface BreakerOptions<E = unknown> {
  /** How many Errs that pass `when` open it: in a row, or as `failureRate` says. */
  readonly failures: number;
  /**
   * With this, the failures need not be in a row. It opens when the last `per`
   * milliseconds hold `failures` of them, and these are more than the share
   * `above` of the runs, from 0 up to 1.
   */
  readonly failureRate?:
    | { readonly above: number; readonly per: number }
    | undefined;
  /** How long it stays open, in milliseconds. */
  readonly cooldown: number;
  /** Whether this error says that the upstream is down. Default: all do. */
  readonly when?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Whether this error counts neither way. It is asked before `when`. */
  readonly ignore?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Called by the run that changes the state. Nothing waits for it. */
  readonly onChange?: ((state: BreakerState) => void) | undefined;
}
