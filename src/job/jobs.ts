import type { Callback } from "../base/callback.ts";
import { callable } from "../errors/misuse.ts";
import { followed } from "../task/task_value.ts";
import { isThenable } from "../task/thenable.ts";
import {
  ALL,
  ANY,
  open,
  RACE,
  type Rule,
  SETTLE,
  VALIDATE,
} from "../values/collection.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import type {
  ConcurrencyOptions,
  JobsNamespace,
} from "./api/jobs_namespace.ts";
import { count, optionsOf } from "./arguments.ts";
import { JobValue } from "./job_value.ts";
import { control } from "./plan.ts";
import { pool } from "./pool.ts";
import { opener } from "./sources.ts";
import { stream } from "./stream.ts";

function combine(
  name: string,
  rule: Rule,
  input: unknown,
  options: ConcurrencyOptions | undefined,
  fn?: Callback,
): JobValue {
  const [items, keys] = fn ? [input] : open(name, input, rule.records);
  const openItems = opener(name, items, !!fn);
  const { concurrency: asked = Infinity } = optionsOf(name, options);
  const concurrency = count(name, "concurrency", asked);
  if (!fn && Array.isArray(items)) {
    // A race of nothing panics now, where it is written.
    if (!items.length) rule.combine([], keys, name);
    // Tasks and promises run already. Their bugs keep quiet until their turn.
    for (const item of items) {
      if (isThenable(item)) followed(name, item);
    }
  }
  return new JobValue(control((fiber) => {
    const results: ResultValue[] = [];
    let decided: ResultValue | undefined;
    return pool(fiber, {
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
      // Those that take no record are `any` and `race`.
      passesValue: !rule.records,
    }).start();
  }));
}

/**
 * Combines many Jobs, Tasks or Results into one Job:
 * {@linkcode JobsNamespace.all all}, {@linkcode JobsNamespace.any any},
 * {@linkcode JobsNamespace.race race},
 * {@linkcode JobsNamespace.validate validate},
 * {@linkcode JobsNamespace.settle settle},
 * {@linkcode JobsNamespace.traverse traverse}.
 * {@linkcode JobsNamespace.stream stream} gives the Results one by one.
 *
 * @example Cancel the rest on a failure
 * ```ts
 * import { Err, Job, Jobs } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * let stopped = false;
 * const endless = Job.sleep(Infinity).finally(() => stopped = true);
 * const both = Jobs.all([endless, Job.fail("Offline").delay(1)]);
 *
 * assertEquals(await both.run(), Err("Offline"));
 * assertEquals(stopped, true);
 * ```
 */
export const Jobs: JobsNamespace = {
  all: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.all", ALL, jobs, options),
  any: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.any", ANY, jobs, options),
  race: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.race", RACE, jobs, options),
  validate: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.validate", VALIDATE, jobs, options),
  settle: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.settle", SETTLE, jobs, options),
  traverse: (
    items: unknown,
    fn: Callback,
    options?: ConcurrencyOptions,
  ): JobValue =>
    combine(
      "Jobs.traverse",
      ALL,
      items,
      options,
      callable("Jobs.traverse", fn),
    ),
  stream,
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof JobsNamespace, unknown> as never;
