// This entry is built as a user's own policy would be, on the main entry's
// exports alone, so it cannot use the checks that the rest of the library has.

import { panic } from "../../mod.ts";

/** Panics unless `met`, naming the operation, what it needs and what it got. */
export function demand(
  met: unknown,
  name: string,
  need: string,
  received: unknown,
): asserts met {
  if (met) return;
  const shown = Object(received) === received
    ? {}.toString.call(received)
    : typeof received === "string"
    ? `"${received}"`
    : String(received) + (typeof received === "bigint" ? "n" : "");
  panic(`Cannot call ${name} as it needs ${need}: received ${shown}`, {
    cause: received,
  });
}

export const isObject = (value: unknown): unknown =>
  typeof value === "object" && value;

/** Panics unless an option is Infinity, or an integer of at least `least`. */
export function demandCount(
  name: string,
  option: string,
  value: number,
  least: 0 | 1 = 1,
): void {
  demand(
    value === Infinity || (Number.isInteger(value) && value >= least),
    name,
    `"${option}" to be a ${least ? "positive" : "non-negative"} integer`,
    value,
  );
}
