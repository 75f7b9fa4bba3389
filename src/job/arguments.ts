// Arguments are checked when a Job is made, not when it runs.

import { misuse } from "../errors/misuse.ts";

/** Gives `options` back, or panics if it is no object, as in `retry(3)`. */
export function optionsOf<O>(name: string, options: O | undefined): Partial<O> {
  return options === undefined
    ? {}
    : typeof options === "object" && options
    ? options
    : misuse(name, "an options object", options);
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
