// `Job.within`. What it shares with `Task.within` is in src/task/within.ts.

import type { Callback } from "../../base/callback.ts";
import { AND_ENSURE } from "../../task/operations.ts";
import { taskOf, TaskValue } from "../../task/task_value.ts";
import { isThenable, promiseOf } from "../../task/thenable.ts";
import { within } from "../../task/within.ts";
import { asResult, err, ok } from "../../values/option_result_classes.ts";
import { passingLateValues } from "../engine/late_resources.ts";
import { PendingWork } from "../engine/pending_work.ts";
import { control, type Plan } from "../engine/plan.ts";
import { planOf } from "../engine/plan_of.ts";
import { abortErrorOf, type Inherited, launch } from "../engine/run.ts";
import { Scope } from "../engine/scope.ts";
import { resumeAfter } from "../engine/waiting.ts";

/** The plan of `Job.within`. */
export function withinPlan(name: string, fn: Callback, errMap: Callback): Plan {
  return control((fiber) => {
    const { surroundings } = fiber;
    const scope = new Scope(fiber.scope);
    const receiver = passingLateValues(fiber);
    const entered = new PendingWork();
    let hasReturned = false;

    function callApi(enter: unknown): unknown {
      try {
        return fn(enter);
      } finally {
        hasReturned = true;
      }
    }

    /**
     * An API that calls back later has waited for something, a connection or a
     * lock, and gives it back when `enter` ends. So all work must be over by then.
     * One that calls back at once only lends a context, and timeouts stay prompt.
     */
    function start(_name: string, work: unknown): TaskValue {
      const task = startWork(work, hasReturned);
      entered.add(task.ended());
      return task;
    }

    function startWork(work: unknown, mustWait: boolean): TaskValue {
      // What the API is about to roll back must not be undone as well.
      const undoes = receiver?.undoes;
      const late = mustWait && undoes ? undefined : receiver?.take;
      const plan = planOf(work);
      if (plan) {
        // A run of its own has the async context in which `enter` was called.
        const whole = mustWait ? withWorkLeftBehind(plan) : plan;
        return launch(whole, scope, { late, undoes, surroundings });
      }
      if (!isThenable(work) || work instanceof TaskValue) {
        return failIfCancelled(taskOf(name, work), late);
      }
      // A promise may give a Job too.
      const startGiven = (given: unknown): unknown =>
        startWork(planOf(given) ? given : asResult(name, given), mustWait);
      return taskOf(name, promiseOf(work).then(startGiven));
    }

    /** A Task cannot be stopped, so the API hears of a cancellation at its end. */
    function failIfCancelled(
      task: TaskValue,
      late: Inherited["late"],
    ): TaskValue {
      return task.step(AND_ENSURE, (value) => {
        if (!scope.isCancelled) return ok();
        late?.(new TaskValue(ok(value)));
        return err(abortErrorOf(scope));
      });
    }

    // What the API throws after a cancellation is no failure for `errMap` to see.
    const toError = (thrown: unknown): unknown =>
      scope.isCancelled ? undefined : errMap(thrown);
    const api = within(name, callApi, toError, start);
    return resumeAfter(fiber, api.ended(), () => {
      // An API may give up on its callback. Nothing of that is left running.
      scope.cancel();
      scope.close();
      return entered.waitThen(fiber, () => api.outcome);
    });
  });
}

/** The plan that ends only when the work that `source` left behind has ended. */
function withWorkLeftBehind(source: Plan): Plan {
  return control((fiber) => {
    const leftBehind = new PendingWork();
    fiber.pushPassing((outcome) => leftBehind.waitThen(fiber, () => outcome));
    // This is the whole of its run, so the old surroundings are not needed again.
    leftBehind.collectFrom(fiber);
    return source;
  });
}
