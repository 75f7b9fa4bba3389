import type { Callback } from "../base/callback.ts";
import { isData } from "../base/foreign_value.ts";
import { branded, iterable, misuse } from "../errors/misuse.ts";
import { err, ok, type ResultValue } from "./option_result_classes.ts";
import { holds, type Value } from "./shared_methods.ts";

/** The keys of a record, or nothing for a list. */
export type Keys = string[] | undefined;

/** How Results, Tasks and Jobs turn many Results into one. */
export interface Rule {
  /** Whether a record is welcome besides a list. */
  readonly records?: boolean;
  /** Whether this Result is the outcome, whatever the others give. */
  decides(result: ResultValue): boolean;
  /** The outcome when all Results are in, in input order, and none decided. */
  combine(results: ResultValue[], keys: Keys, name: string): ResultValue;
}

/** Splits a collection into its items and, for a record, their keys. */
export function open(
  name: string,
  input: unknown,
  records?: boolean,
): [items: Iterable<unknown>, keys?: Keys] {
  // A promise has no keys, and must not pass for an empty record.
  return records && typeof input === "object" && input &&
      !(Symbol.iterator in input || Symbol.asyncIterator in input) &&
      (isData(input) || Object.keys(input).length)
    ? [Object.values(input), Object.keys(input)]
    : [iterable(name, input)];
}

/** Puts items back in the shape that they came in. */
function shape(items: unknown[], keys: Keys): unknown {
  return keys
    ? Object.fromEntries(keys.map((key, index) => [key, items[index]]))
    : items;
}

/** Every value, or the first failure. */
export const ALL: Rule = {
  records: true,
  decides: (result) => !result.ok,
  combine: (results, keys) => ok(shape(results.map((r) => r.value), keys)),
};

/** The first success, or every error. */
export const ANY: Rule = {
  decides: (result) => result.ok,
  combine: (results) => err(results.map((r) => r.error)),
};

/** The first Result. */
export const RACE: Rule = {
  decides: () => true,
  combine: (results, _, name) => misuse(name, "at least one input", results),
};

/** Every value, or every error. */
export const VALIDATE: Rule = {
  records: true,
  decides: () => false,
  combine(results, keys, name): ResultValue {
    const errors = results.filter((r) => !r.ok).map((r) => r.error);
    return errors.length
      ? err(shape(errors, keys?.filter((_, index) => !results[index]?.ok)))
      : ALL.combine(results, keys, name);
  },
};

/** Every Result. */
export const SETTLE: Rule = {
  records: true,
  decides: () => false,
  combine: (results, keys) => ok(shape(results, keys)),
};

/**
 * The `all` and `traverse` of Options and Results: wraps every value, or gives
 * the first failure and closes the source.
 */
export function gather(
  name: string,
  kind: string,
  wrap: (values: unknown) => Value,
  input: unknown,
  fn?: Callback,
): Value {
  const [items, keys] = open(name, input, !fn);
  const values: unknown[] = [];
  for (const item of items) {
    const next = branded<Value>(
      name,
      kind,
      fn ? fn(item, values.length) : item,
    );
    if (!holds(next)) return next;
    values.push(next.value);
  }
  return wrap(shape(values, keys));
}
