import { blocksOf } from "../common/block.ts";
import { brandOf } from "../common/brand.ts";
import type { Callback, Carrier } from "../common/types.ts";
import { err, ok } from "../common/values.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import { op } from "../task/chain.ts";
import { start } from "../task/runtime.ts";
import { duration } from "./arguments.ts";
import { block } from "./block.ts";
import { using } from "./cleanup.ts";
import type { JobMethods } from "./methods.ts";
import { enter, planOf, wait } from "./run.ts";
import { JobValue, settled } from "./runtime.ts";
import type { JobNamespace } from "./statics.ts";
import { unlessCancelled } from "./step.ts";
import { sleep } from "./time.ts";

/**
 * A plan that produces a Task each time it is run. It can be retried, timed
 * out, limited and cancelled. It does nothing until `run`, and is not awaitable.
 */
export interface Job<T, E> extends JobMethods, Carrier<"Job", T, E> {
  /** Serves `yield*` in a Job block. A Job is not a list. */
  [Symbol.iterator](): Iterator<Job<never, E>, T, unknown>;
}

function statics(): Record<keyof JobNamespace, unknown> {
  return {
    from(fn: Callback): JobValue {
      callable("Job.from", fn);
      return new JobValue((scope, late) =>
        enter("Job.from", fn(scope), scope, late)
      );
    },
    fromFallible(fn: Callback, errMap?: Callback): JobValue {
      const name = "Job.fromFallible";
      const attempt = op(name, true, ok, errMapOf(name, errMap));
      callable(name, fn);
      return new JobValue((scope, late) =>
        wait(start(unlessCancelled(attempt, scope), fn, scope), scope, late)
      );
    },
    succeed: (value: unknown): JobValue => settled(ok(value)),
    fail: (error: unknown): JobValue => settled(err(error)),
    sleep: (ms: unknown): JobValue =>
      new JobValue(sleep(duration("Job.sleep", "ms", ms))),
    ...blocksOf(
      "Job",
      (name, body, self, args) =>
        new JobValue(block(name, () => body.apply(self, args))),
    ),
    using: (acquire: unknown, use: Callback, release: Callback): JobValue =>
      new JobValue(using(
        planOf(acquire) ?? misuse("Job.using", "a Job", acquire),
        callable("Job.using", use),
        callable("Job.using", release),
      )),
    is: (value: unknown): boolean => brandOf(value) === "Job",
  };
}

/** Makes Jobs. */
// The implementation is untyped; the interface says how types flow through.
export const Job: JobNamespace = /* @__PURE__ */ statics() as never;
