// The code of the statics of `Job`. Their types and documentation are in api/.

import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable } from "../errors/misuse.ts";
import { catching, type Operation, operation } from "../task/operations.ts";
import { refuseAsTask } from "../task/task_value.ts";
import { err, isResult, ok } from "../values/option_result_classes.ts";
import type { JobNamespace } from "./api/job_namespace.ts";
import { planArgument, timeLeft } from "./arguments.ts";
import { blockPlanner } from "./combinators/block.ts";
import { scoped } from "./combinators/scoped.ts";
import { sleep } from "./combinators/time.ts";
import { using } from "./combinators/using.ts";
import { withinPlan } from "./combinators/within.ts";
import { jobOf, type JobValue, newJob } from "./job_value.ts";

// By now a Job has been run and a thenable awaited, so this panics on all but a Result.
const FROM: Operation = /* @__PURE__ */ operation(
  "Job.from",
  true,
  "next",
  (output, _, name) => isResult(output) ? output : refuseAsTask(name, output),
);

/** Makes the value `Job`. */
export function jobStatics(): Record<keyof JobNamespace, unknown> {
  const is = (value: unknown): boolean => brandOf(value) === "Job";
  const statics = {
    from: (fn: Callback): JobValue =>
      newJob({ kind: "call", op: FROM, fn: callable(FROM.name, fn) }),
    fromFallible(fn: Callback, errMap?: Callback): JobValue {
      const op = catching("Job.fromFallible", errMap);
      return newJob({ kind: "call", op, fn: callable(op.name, fn) });
    },
    succeed: (value: unknown): JobValue => jobOf(ok(value)),
    fail: (error: unknown): JobValue => jobOf(err(error)),
    sleep: (ms: unknown): JobValue =>
      newJob(sleep(timeLeft("Job.sleep", "ms", ms))),
    gen: (body: Callback, self?: unknown): JobValue =>
      newJob(blockPlanner("Job.gen", body)(self, [])),
    fn(body: Callback): Callback {
      const planOfCall = blockPlanner("Job.fn", body);
      return function (this: unknown, ...args: unknown[]): JobValue {
        return newJob(planOfCall(this, args));
      };
    },
    using: (acquire: unknown, use: Callback, release: Callback): JobValue =>
      newJob(using(
        planArgument("Job.using", acquire),
        callable("Job.using", use),
        callable("Job.using", release),
      )),
    scoped: (body: Callback): JobValue => newJob(scoped(body, newJob)),
    within(fn: Callback, errMap?: Callback): JobValue {
      const name = "Job.within";
      return newJob(
        withinPlan(name, callable(name, fn), errMapOf(name, errMap)),
      );
    },
    is,
    [Symbol.hasInstance]: is,
  };
  return statics;
}
