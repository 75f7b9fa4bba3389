import type { Callback } from "../common/types.ts";
import { type Op, op } from "../task/chain.ts";
import { TaskValue } from "../task/runtime.ts";
import { drop, type Late, planOf, run, type Start, wait } from "./run.ts";
import type { Scope } from "./scope.ts";

/** Keeps the rejection of cancelled work away from an `errMap`. */
export function unlessCancelled(step: Op, scope: Scope): Op {
  const { name, side, finish, errMap } = step;
  return errMap
    ? op(name, side, finish, (thrown) => scope.cancelled || errMap(thrown))
    : step;
}

/** Adds a step to a plan, as `TaskValue.step` does to a Task. */
export function stepOf(before: Start, step: Op, fn: Callback): Start {
  return (scope, late) => {
    const lateInput: Late = late && step.side
      ? [(task) => task.step(step, fn), late]
      : late;
    return run(before, scope, lateInput).always((input) => {
      if (scope.cancelled) return drop(input, lateInput);
      if (input.ok !== step.side) return input;
      const call = (callback: Callback): TaskValue =>
        new TaskValue().call(
          unlessCancelled(step, scope),
          callback,
          input.ok ? input.value : input.error,
          input,
        );
      let plan: Start | undefined;
      const task = call((payload) => {
        const output = fn(payload);
        plan = step.wraps ? undefined : planOf(output);
        return plan
          ? run(plan, scope, late && [(task) => call(() => task), late])
          : output;
      });
      // A Job ends by itself, after its cleanup; other work is left behind.
      return plan ? task : wait(task, scope, late);
    });
  };
}
