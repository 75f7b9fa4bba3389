import { TimeoutError } from "../errors/cancellation.ts";
import { NewTask } from "../task/runtime.ts";
import { err, ok } from "../values/option_result_classes.ts";
import { fork, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** Sets a timer of any length, and gives the function that clears it. */
function timer(ms: number, fire: () => void): () => void {
  // `setTimeout` fires at once for a delay that needs more than 31 bits.
  const longest = 2 ** 31 - 1;
  let id: ReturnType<typeof setTimeout> | undefined;
  const arm = (left: number): void => {
    id = left > longest
      ? setTimeout(() => arm(left - longest), longest)
      : setTimeout(fire, left);
  };
  if (ms < Infinity) arm(ms);
  return () => clearTimeout(id);
}

/** The plan that waits for `ms` milliseconds. */
export function sleep(ms: number): Start {
  return (scope) => {
    const task = scope.waiting = new NewTask();
    task.listen(timer(ms, () => task.settle(ok())));
    return task;
  };
}

/** The plan that cancels `start` after `ms` milliseconds. */
export function timeout(start: Start, ms: number): Start {
  return (scope, late) => {
    const child = new Scope(scope);
    const clear = timer(ms, () =>
      child.cancel(
        new TimeoutError({ ms, message: `Timed out after ${ms} ms` }),
      ));
    return fork(start, child, late).always((outcome) => {
      clear();
      return outcome === CANCELLED && !scope.cancelled
        ? err(child.reason)
        : outcome;
    });
  };
}
