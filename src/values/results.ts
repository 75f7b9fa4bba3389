import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { callable, iterable } from "../errors/misuse.ts";
import type { ResultsNamespace } from "./api/results_namespace.ts";
import { ANY, gather, open, type Rule, VALIDATE } from "./collection.ts";
import { asResult, ok, type ResultValue } from "./option_result_classes.ts";
import type { Value } from "./shared_methods.ts";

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
  all(results: unknown): Value {
    if (!Array.isArray(results)) {
      return gather("Results.all", "Result", ok, results);
    }
    // A loop that sees only Results, into an array of the right length, is fast.
    const values = Array<unknown>(results.length);
    for (let index = 0; index < values.length; index++) {
      const result = results[index];
      if (result?.[BRAND] !== "Result") asResult("Results.all", result);
      if (!result.ok) return result;
      values[index] = result.value;
    }
    return ok(values);
  },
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
