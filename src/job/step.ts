import type { Callback } from "../common/types.ts";
import { INSPECT, type Op, op } from "../task/chain.ts";
import { TaskValue } from "../task/runtime.ts";
import {
  CANCELLED,
  drop,
  type Late,
  planOf,
  run,
  type Start,
  wait,
} from "./run.ts";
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
    // Where a step of an acquire keeps its input, that input is the resource,
    // whatever becomes of the work that the step starts.
    const keeps = late && (step === INSPECT || step.name === "andEnsure");
    const lateOutput = keeps ? undefined : late;
    const lateInput: Late = late && step.side
      ? [(task) => task.step(keeps ? INSPECT : step, fn), late]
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
