// The ways in which a fiber waits. Each names a promise for `Fiber.drive` to
// await, and returns nothing, which stops the fiber's loop until then.

import { catches, neededInput, type Operation } from "../../task/operations.ts";
import { ignore } from "../../task/outcome.ts";
import { TaskValue } from "../../task/task_value.ts";
import { promiseOf, whenSettled } from "../../task/thenable.ts";
import type { ResultValue } from "../../values/option_result_classes.ts";
import type { Fiber } from "./fiber.ts";
import type { Next } from "./plan.ts";
import { CANCELLED } from "./scope.ts";

const FULFILLED = /* @__PURE__ */ Promise.resolve();

/**
 * Waits for the promise or Task that a callback gave, or until the scope is
 * cancelled. The fiber then ends the step as `op` says.
 */
export function awaitWork(
  fiber: Fiber,
  op: Operation,
  output: unknown,
  stepInput?: ResultValue,
): Next {
  const { stack: below, scope } = fiber;
  // A Task is read and not awaited, so that its bug is reported once.
  const isTask = output instanceof TaskValue && !catches(op);
  if (isTask && op.role === "next" && !scope.isCancelled && output.follow()) {
    return output.outcome;
  }
  const ended = isTask ? output.ended() : promiseOf(output);
  const work = isTask ? output : ended;
  const input = neededInput(op, stepInput);
  fiber.stack = {
    kind: "work",
    below,
    scope,
    receiver: undefined,
    op,
    input,
    work,
  };

  if (scope.isCancelled) {
    ended.catch(ignore);
    return CANCELLED;
  }
  if (!scope.parent) {
    fiber.waitingFor = ended;
    return;
  }
  // The work holds only this promise, so if it never ends, it keeps no run alive.
  fiber.waitingFor = new Promise((resolve, reject) => {
    scope.waiter = resolve;
    whenSettled(ended, resolve, reject);
  });
}

/**
 * Waits until the scope is cancelled or someone calls its `wake`. The top frame
 * then gets CANCELLED or an Ok.
 */
export function park(fiber: Fiber): Next {
  if (fiber.scope.isCancelled) return CANCELLED;
  fiber.waitingFor = fiber.scope.whenWoken();
}

/** Waits for `promise`, cancelled or not, and goes on with what `next` gives. */
export function resumeAfter(
  fiber: Fiber,
  promise: Promise<unknown>,
  next: () => Next,
): undefined {
  fiber.push(next);
  fiber.waitingFor = promise;
}

/** Waits for a Task, cancelled or not, and goes on with its outcome. */
export function join(fiber: Fiber, task: TaskValue): undefined {
  return resumeAfter(fiber, task.ended(), () => task.outcome);
}

/** Lets other microtasks run, and goes on from an empty call stack. */
export function pause(fiber: Fiber, next: Next): undefined {
  // An `await` of the run takes one microtask to reach its Task. Waiting for two
  // lets the stack of a bug in the next step name that caller.
  fiber.waitingFor = FULFILLED.then();
  fiber.pausedAt = next;
}
