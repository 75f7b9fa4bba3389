import type { Callback } from "../base/callback.ts";
import { INSPECT, keepsValue, type Op, op, wraps } from "../task/ops.ts";
import { start, type TaskValue } from "../task/runtime.ts";
import { drop, type Late, planOf, run, type Start, wait } from "./run.ts";
import { CANCELLED, type Scope } from "./scope.ts";

/**
 * Keeps the rejection of cancelled work away from an `errMap`. Elsewhere than
 * in an acquire there is no need, as cancellation ends the step itself.
 */
export function unlessCancelled(step: Op, scope: Scope, late: Late): Op {
  return late && step.errMap ? muted(step, step.errMap, scope) : step;
}

// Apart, as its closure would cost every Job a context.
function muted({ name, side, finish }: Op, errMap: Callback, scope: Scope): Op {
  return op(name, side, finish, (thrown) => scope.cancelled || errMap(thrown));
}

/** Adds a step to a plan, as `TaskValue.step` does to a Task. */
export function stepOf(before: Start, step: Op, fn: Callback): Start {
  return (scope, late) => {
    // Where a step of an acquire keeps its input, that input is the resource,
    // whatever becomes of the work that the step starts.
    const keeps = late && keepsValue(step);
    const lateOutput = keeps ? undefined : late;
    const lateInput: Late = late && step.side
      ? [(task) => task.step(keeps ? INSPECT : step, fn), late]
      : late;
    return run(before, scope, lateInput).always((input) => {
      if (scope.cancelled) return drop(input, lateInput);
      if (input.ok !== step.side) return input;
      const call = (callback: Callback): TaskValue =>
        start(
          unlessCancelled(step, scope, late),
          callback,
          input.ok ? input.value : input.error,
          input,
        );
      let plan: Start | undefined;
      const task = call((payload) => {
        const output = fn(payload);
        plan = wraps(step) ? undefined : planOf(output);
        return plan
          ? run(plan, scope, lateOutput && [(task) => call(() => task), late])
          : output;
      });
      // A Job ends by itself, after its cleanup; other work is left behind.
      const ended = plan ? task : wait(task, scope, lateOutput);
      return keeps
        ? ended.always((end) => end === CANCELLED ? drop(input, late) : end)
        : ended;
    });
  };
}
