import type { Callback } from "../base/callback.ts";
import { MAP } from "../task/ops.ts";
import { isBug } from "../task/outcome.ts";
import { NewTask, start, type TaskValue } from "../task/runtime.ts";
import { isResult, ok } from "../values/option_result_classes.ts";
import { enter, type Late, planOf, run, type Start } from "./run.ts";
import { Scope } from "./scope.ts";

/** Calls `fn` and awaits or runs what it returns, in a scope nothing cancels. */
export function cleanup(fn: () => unknown): TaskValue {
  return start(MAP, () => fn()).always((called) => {
    if (!called.ok) return called;
    const plan = planOf(called.value);
    if (plan) return run(plan, new Scope());
    return isResult(called.value) ? called.value : ok();
  });
}

/** The plan of `Job.using`. */
export function using(acquire: Start, use: Callback, release: Callback): Start {
  return (scope, late) => {
    const outer = scope.owed;
    // Cancellation does not wait for an acquire, so its resource may come late.
    const releaseLate: Late = [(arriving) => {
      const released = new NewTask();
      if (outer) outer.task = outer.task.always(() => released);
      // Nobody awaits this chain, so a bug in `release` is reported as unhandled.
      return arriving
        .always((late) => late.ok ? cleanup(() => release(late.value)) : ok())
        .finally(() => released.settle(ok()));
    }];
    return run(acquire, scope, releaseLate).always((acquired) => {
      if (!acquired.ok) return acquired;
      const resource = acquired.value;
      const owed = scope.owed = { task: new NewTask(ok()) };
      return run(() => enter("Job.using", use(resource), scope, late), scope)
        .always((used) => {
          scope.owed = outer;
          return owed.task.always(() => cleanup(() => release(resource)))
            .always((released) =>
              isBug(released) || (used.ok && !released.ok) ? released : used
            );
        });
    });
  };
}
