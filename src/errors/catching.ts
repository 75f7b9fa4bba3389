import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { read } from "../base/foreign_value.ts";
import { callable, misuse } from "./misuse.ts";
import { UnknownError } from "./unknown_error.ts";

/** Checks an `errMap`, and stands in for an absent one. */
export function errMapOf(
  name: string,
  errMap: Callback = (cause) => new UnknownError("A call threw", { cause }),
): Callback {
  return callable(name, errMap);
}

/** Turns what was thrown into an error, unless it is a Panic. */
export function recover(errMap: Callback, thrown: unknown): unknown {
  if (brandOf(thrown) === "Panic") throw thrown;
  return errMap(thrown);
}

/** Gives `value` back, or panics if a sync form has met a native promise. */
export function notPromise(
  name: string,
  value: unknown,
  form: string,
): unknown {
  if (read(value, Symbol.toStringTag) === "Promise") {
    // Just checked. The Panic is the report; a rejection would be a second one.
    (value as Promise<unknown>).catch(() => {});
    misuse(name, `a sync function (use Task.${form})`, value);
  }
  return value;
}
