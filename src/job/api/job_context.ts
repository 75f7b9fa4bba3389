/**
 * The part of `AbortSignal` that is known without the DOM's or Node's types.
 *
 * @internal
 */
export interface BareSignal {
  /** Whether the work should stop. */
  readonly aborted: boolean;
  /** Why it should. */
  readonly reason: unknown;
  /** Listens for the abort. */
  addEventListener(type: "abort", listener: () => void): void;
  /** Stops listening. */
  removeEventListener(type: "abort", listener: () => void): void;
}

/**
 * `AbortSignal` wherever the program's types declare it.
 *
 * @internal
 */
export type JobSignal = typeof globalThis extends
  { AbortSignal: { prototype: infer Signal } } ? Signal
  : BareSignal;

/**
 * What the function of a Job is given. A spread of it has no `signal`.
 *
 * @example Read the attempt and the signal
 * ```ts
 * import { Job, type JobContext, Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const job = Job.from(({ attempt, signal }: JobContext) =>
 *   Ok({ attempt, aborted: signal.aborted })
 * );
 *
 * assertEquals(await job.run(), Ok({ attempt: 1, aborted: false }));
 * ```
 */
export declare class JobContext {
  /** Aborts when the work is cancelled. It is made when it is first read. */
  get signal(): JobSignal;
  /** The attempt of the nearest enclosing `retry`, counted from 1. */
  readonly attempt: number;
}

/**
 * The options of `run`.
 *
 * @example Run with a signal that has aborted
 * ```ts
 * import { AbortError, Job, type RunOptions } from "@turnout/core";
 * import { assertInstanceOf } from "@std/assert";
 *
 * const options: RunOptions = { signal: AbortSignal.abort() };
 *
 * assertInstanceOf(await Job.succeed(1).run(options).unwrapErr(), AbortError);
 * ```
 */
export interface RunOptions {
  /** Cancels the run when it aborts. */
  readonly signal?: JobSignal | null | undefined;
}
