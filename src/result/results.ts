import {
  ANY,
  gather,
  open,
  type Rule,
  VALIDATE,
} from "../common/collection.ts";
import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ValuesOf,
} from "../common/collection_types.ts";
import type { AnyResult, Callback, ErrOf, OkOf } from "../common/types.ts";
import {
  asResult,
  ok,
  type ResultValue,
  type Value,
} from "../common/values.ts";
import { callable, iterable } from "../errors/misuse.ts";
import type { Result } from "./result.ts";

/** The type of {@linkcode Results}. */
export interface ResultsNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or the first Err.
   * For every error, use `validate`.
   *
   * @example Require every value
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Results.all({ x: Ok(1), y: Ok(2) }), Ok({ x: 1, y: 2 }));
   * assertEquals(Results.all([Ok(1), Err("A"), Err("B")]), Err("A"));
   * ```
   */
  all<C extends ListOrRecordOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /**
   * Gives the first Ok, or every error.
   *
   * @example Take the first success
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Results.any([Err("A"), Ok(1), Ok(2)]), Ok(1));
   * assertEquals(Results.any([Err("A"), Err("B")]).unwrapErr(), ["A", "B"]);
   * ```
   */
  any<C extends ListOf<AnyResult>>(
    this: void,
    results: C,
  ): Result<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /**
   * Gives every value, or every error: a list for a list, by key for a record.
   * To stop at the first error, use `all`.
   *
   * @example Report every field
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const form = { name: Err("Blank"), age: Ok(36), email: Err("Taken") };
   *
   * assertEquals(Results.validate(form).unwrapErr(), {
   *   name: "Blank",
   *   email: "Taken",
   * });
   * assertEquals(Results.validate([Ok(1), Ok(2)]).unwrap(), [1, 2]);
   * ```
   */
  validate<C extends ListOrRecordOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<ValuesOf<C>, FailuresOf<C>>;

  /**
   * Splits Results into `[values, errors]`.
   *
   * @example Keep both sides
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [values, errors] = Results.partition([Ok(1), Err("A"), Ok(3)]);
   *
   * assertEquals(values, [1, 3]);
   * assertEquals(errors, ["A"]);
   * ```
   */
  partition<C extends ListOf<AnyResult>>(
    this: void,
    results: C,
  ): [values: OkOf<MemberOf<C>>[], errors: ErrOf<MemberOf<C>>[]];

  /**
   * Maps items to Results and gives every value, or stops at the first Err.
   *
   * @example Map and require every value
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   *
   * assertEquals(Results.traverse([1, 2], positive), Ok([1, 2]));
   * assertEquals(Results.traverse([1, 0], positive), Err("NotPositive"));
   * ```
   */
  traverse<Item, S extends AnyResult>(
    this: void,
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
  ): Result<S["~ok"][], S["~err"]>;
}

function combine(name: string, rule: Rule, input: unknown): ResultValue {
  const [items, keys] = open(name, input, rule.records);
  const results: ResultValue[] = [];
  for (const item of items) {
    const result = asResult(name, item);
    if (rule.decides(result)) return result;
    results.push(result);
  }
  return rule.combine(results, keys, name);
}

/**
 * Combines many Results: {@linkcode ResultsNamespace.all all},
 * {@linkcode ResultsNamespace.any any},
 * {@linkcode ResultsNamespace.validate validate},
 * {@linkcode ResultsNamespace.partition partition},
 * {@linkcode ResultsNamespace.traverse traverse}.
 *
 * @example Stop at the first error, or collect them all
 * ```ts
 * import { Err, Ok, Results } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const results = [Ok(1), Err("A"), Err("B")];
 *
 * assertEquals(Results.all(results), Err("A"));
 * assertEquals(Results.validate(results).unwrapErr(), ["A", "B"]);
 * ```
 */
export const Results: ResultsNamespace = {
  all: (results: unknown): Value =>
    gather("Results.all", "Result", ok, results),
  any: (results: unknown): Value => combine("Results.any", ANY, results),
  validate: (results: unknown): Value =>
    combine("Results.validate", VALIDATE, results),
  partition(results: unknown): unknown[][] {
    const values: unknown[] = [];
    const errors: unknown[] = [];
    for (const item of iterable("Results.partition", results)) {
      const result = asResult("Results.partition", item);
      if (result.ok) values.push(result.value);
      else errors.push(result.error);
    }
    return [values, errors];
  },
  traverse(items: unknown, fn: Callback): Value {
    const name = "Results.traverse";
    return gather(name, "Result", ok, items, callable(name, fn));
  },
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof ResultsNamespace, unknown> as never;
