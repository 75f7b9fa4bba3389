import type { Callback } from "../base/callback.ts";
import { AND_ENSURE } from "../task/operations.ts";
import { taskOf, TaskValue } from "../task/task_value.ts";
import { within } from "../task/within.ts";
import { ok } from "../values/option_result_classes.ts";
import { lateOptionFor } from "./late_resources.ts";
import { control, type Plan } from "./plan.ts";
import { planOf } from "./plan_of.ts";
import { abortedBy, launch } from "./run.ts";
import { Scope } from "./scope.ts";

/** The plan of `Job.within`. */
export function withinPlan(name: string, fn: Callback, errMap: Callback): Plan {
  return control((fiber) => {
    const { stack: below } = fiber;
    const scope = new Scope(fiber.scope);
    const late = lateOptionFor(fiber);
    const running = new Set<TaskValue>();

    function start(name: string, work: unknown): TaskValue {
      const plan = planOf(work);
      // A run of its own has the async context in which `enter` was called.
      // A Task cannot be stopped, and would go on writing after a rollback, so
      // the API hears of a cancellation only when that Task has ended.
      const task = plan
        ? launch(plan, scope, { below, late })
        : taskOf(name, work).step(AND_ENSURE, (value) => {
          if (!scope.isCancelled) return ok();
          late?.(new TaskValue(ok(value)));
          return abortedBy(scope);
        });
      running.add(task);
      return task.finally(() => running.delete(task));
    }

    return fiber.join(
      within(name, fn, (thrown) => scope.isCancelled || errMap(thrown), start)
        .finally(() => {
          // An API may give up on its callback. Nothing of that is left running.
          scope.cancel();
          scope.close();
          return Promise.allSettled(
            Array.from(running, (task) => task.ended()),
          );
        }),
    );
  });
}
