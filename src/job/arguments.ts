// Arguments are checked when a Job is made, not when it runs.

import { misuse } from "../errors/misuse.ts";
import type { BareSignal, RunOptions } from "./api/job_context.ts";
import type { Plan } from "./engine/plan.ts";
import { planOf } from "./engine/plan_of.ts";

/** Gives `options` back, or panics if it is no object, as in `retry(3)`. */
export function optionsOf<O>(name: string, options: O | undefined): Partial<O> {
  if (options === undefined) return {};
  if (typeof options === "object" && options) return options;
  misuse(name, "an options object", options);
}

/** Gives `ms` back, or panics if it is no number from 0 to Infinity. */
export function duration(name: string, option: string, ms: unknown): number {
  return typeof ms === "number" && ms >= 0
    ? ms
    : misuse(name, `"${option}" to be a number from 0 to Infinity`, ms);
}

/** Like `duration`, for the time until a deadline: one that has passed is 0. */
export function timeLeft(name: string, option: string, ms: unknown): number {
  return duration(name, option, typeof ms === "number" ? Math.max(ms, 0) : ms);
}

/** Gives `value` back, or panics unless it is a positive integer or Infinity. */
export function count(name: string, option: string, value: unknown): number {
  // `Number.isInteger` and the comparison both vouch for the type.
  const limit = value as number;
  return (Number.isInteger(limit) && limit > 0) || limit === Infinity
    ? limit
    : misuse(name, `"${option}" to be a positive integer`, value);
}

/** Panics if an option is given and is no function. */
export function checkCallback(name: string, option: string, fn: unknown): void {
  if (fn !== undefined && typeof fn !== "function") {
    misuse(name, `"${option}" to be a function`, fn);
  }
}

/** Gives the plan of `job`, or panics if it is no Job. */
export function planArgument(name: string, job: unknown): Plan {
  return planOf(job) ?? misuse(name, "a Job", job);
}

/** Gives the signal that an option holds, if any, or panics. */
export function signalArgument(
  name: string,
  option: string,
  signal: BareSignal | null | undefined,
): BareSignal | undefined {
  if (signal === undefined || signal === null) return;
  if (Object(signal).addEventListener) return signal;
  misuse(name, `"${option}" to be an AbortSignal`, signal);
}

/** Gives the `signal` of `options`, if any, or panics. */
export function signalOf(
  name: string,
  options: RunOptions | undefined,
): BareSignal | undefined {
  if (options === undefined) return;
  const { signal } = optionsOf(name, options);
  // `run(signal)` would otherwise run with no way to stop it.
  if ("addEventListener" in options) misuse(name, "{ signal }", options);
  return signalArgument(name, "signal", signal);
}
