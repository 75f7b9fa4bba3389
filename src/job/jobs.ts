import type { Callback } from "../base/callback.ts";
import { callable } from "../errors/misuse.ts";
import {
  ALL,
  ANY,
  RACE,
  type Rule,
  SETTLE,
  VALIDATE,
} from "../values/collection.ts";
import type {
  ConcurrencyOptions,
  JobsNamespace,
} from "./api/jobs_namespace.ts";
import { collection } from "./combinators/collection.ts";
import { stream } from "./combinators/stream.ts";
import { type JobValue, newJob } from "./job_value.ts";

function combine(
  name: string,
  rule: Rule,
  input: unknown,
  options: ConcurrencyOptions | undefined,
  fn?: Callback,
): JobValue {
  return newJob(collection(name, rule, input, options, fn));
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
