import { err } from "../common/values.ts";
import { AbortError } from "../errors/cancellation.ts";
import { misuse } from "../errors/misuse.ts";
import type { TaskValue } from "../task/runtime.ts";
import { optionsOf } from "./arguments.ts";
import { fork, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** The part of `AbortSignal` that is known without the DOM's or Node's types. */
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

/** `AbortSignal` wherever the program's types declare it. */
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

/** What another copy of the library passes to `run` besides the signal. */
export interface Inherited {
  readonly attempt?: number;
  /** Takes a resource that arrives after cancellation. */
  readonly late?: (task: TaskValue) => TaskValue;
}

/** The scope above all runs on a signal, so that they share one listener. */
const roots = /* @__PURE__ */ new WeakMap<BareSignal, Scope>();

function onAbort(this: BareSignal): void {
  roots.get(this)?.cancel(this.reason);
}

/** Gives the signal of `options`, or panics if it is something else. */
export function signalOf(
  name: string,
  options: RunOptions | undefined,
): BareSignal | undefined {
  const signal: BareSignal | undefined = optionsOf(name, options).signal ??
    undefined;
  // `run(signal)` would otherwise run with no way to stop it.
  if (Object(options).addEventListener) misuse(name, "{ signal }", options);
  return signal === undefined || Object(signal).addEventListener
    ? signal
    : misuse(name, `"signal" to be an AbortSignal`, signal);
}

/** Runs a plan at the top of a scope tree, which `signal` cancels. */
export function launch(
  start: Start,
  signal: BareSignal | undefined,
  { attempt, late }: Inherited = {},
): TaskValue {
  const root = (signal && roots.get(signal)) ?? new Scope();
  if (signal) {
    if (!root.first) signal.addEventListener("abort", onAbort);
    if (signal.aborted) root.cancel(signal.reason);
    roots.set(signal, root);
  }
  return fork(start, new Scope(root, attempt), late && [late]).always(
    (outcome) => {
      if (!root.first) signal?.removeEventListener("abort", onAbort);
      return outcome === CANCELLED
        ? err(new AbortError({ message: "Aborted", cause: root.reason }))
        : outcome;
    },
  );
}
