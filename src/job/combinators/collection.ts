// The plans of `Jobs.all`, `Jobs.traverse` and their siblings.

import type { Callback } from "../../base/callback.ts";
import { isThenable } from "../../task/thenable.ts";
import { ANY, open, RACE, type Rule } from "../../values/collection.ts";
import type { ResultValue } from "../../values/option_result_classes.ts";
import type { ConcurrencyOptions } from "../api/jobs_namespace.ts";
import { count, optionsOf } from "../arguments.ts";
import { control, type Plan } from "../engine/plan.ts";
import { besideWork } from "./beside_work.ts";
import { Pool } from "./pool.ts";
import { opener } from "./sources.ts";

/** The plan that runs Jobs, or those that `fn` makes of items, as `rule` says. */
export function collection(
  name: string,
  rule: Rule,
  input: unknown,
  options: ConcurrencyOptions | undefined,
  fn?: Callback,
): Plan {
  const [items, keys] = fn ? [input] : open(name, input, rule.records);
  const openItems = opener(name, items, !!fn);
  const { concurrency: asked = Infinity } = optionsOf(name, options);
  const concurrency = count(name, "concurrency", asked);
  // A race of nothing panics now, where it is written.
  if (!fn && Array.isArray(items) && items.length === 0) {
    rule.combine([], keys, name);
  }

  const plan = control((fiber) => {
    const results: ResultValue[] = [];
    let decided: ResultValue | undefined;
    return new Pool(fiber, {
      name,
      source: openItems(),
      fn: fn ?? ((job) => job),
      concurrency,
      take(result, index): boolean {
        if (rule.decides(result)) decided = result;
        else results[index] = result;
        return !!decided;
      },
      finish: () => decided ?? rule.combine(results, keys, name),
      givesMemberValue: rule === ANY || rule === RACE,
    }).start();
  });
  // Any other iterable could be used up by a look at it.
  const areKnown = !fn && (Array.isArray(items) || items instanceof Set);
  return areKnown ? besideWork(plan, [...items].filter(isThenable)) : plan;
}
