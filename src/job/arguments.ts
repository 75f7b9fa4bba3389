// Arguments are checked when a Job is made, not when it runs.

import { iterable, misuse } from "../errors/misuse.ts";

/** An open source of items. An async one answers with promises. */
export type Source = Iterator<unknown> | AsyncIterator<unknown>;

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

/** Gives `value` back, or panics unless it is a positive integer or Infinity. */
export function count(name: string, option: string, value: unknown): number {
  // `Number.isInteger` and the comparison both vouch for the type.
  const limit = value as number;
  return (Number.isInteger(limit) && limit > 0) || limit === Infinity
    ? limit
    : misuse(name, `"${option}" to be a positive integer`, value);
}

/** Panics if an option is given and is no function. */
export function callback(name: string, option: string, fn: unknown): void {
  if (fn !== undefined && typeof fn !== "function") {
    misuse(name, `"${option}" to be a function`, fn);
  }
}

/**
 * Checks an iterable now, and gives the function that opens it for each run.
 * A generator or a stream serves one run, and would pass for an empty list in
 * the next.
 */
export function opener(
  name: string,
  items: unknown,
  allowAsync?: boolean,
): () => Source {
  const source = Object(items);
  const open = (allowAsync && source[Symbol.asyncIterator]) ||
    iterable(name, items)[Symbol.iterator];
  let spent = false;
  return () => {
    if (spent) misuse(name, "an iterable that can be run again", items);
    const iterator = open.call(items);
    spent = iterator === items || "getReader" in source || "pipe" in source;
    return iterator;
  };
}
