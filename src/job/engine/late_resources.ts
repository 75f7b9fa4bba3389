// Cancellation does not wait for outside work, so a resource that was being
// opened may arrive when nobody waits for it any more. It must still be released.
//
// `Job.using`, `hold` and `undoable` push a frame with a receiver before they run
// their acquire. The frames above it inherit that receiver, as long as their value
// leads to the resource. When a wait is cancelled, the success steps between it
// and the receiving frame are chained onto the work as a Task, and the receiver
// is given that Task. If the work or a step fails or throws, there is no resource,
// and nothing is reported. Frames outside an acquire have no receiver, and do nothing.

import { INSPECT, MAP, type Operation } from "../../task/operations.ts";
import { ignore, isBug, type Outcome } from "../../task/outcome.ts";
import {
  awaitAsTask,
  startTask,
  taskOf,
  TaskValue,
} from "../../task/task_value.ts";
import type { Fiber } from "./fiber.ts";
import type { Frame } from "./plan.ts";
import { CANCELLED, type Scope } from "./scope.ts";
import type { Surroundings } from "./surroundings.ts";

/** Who takes the values that come after cancellation. */
export interface LateReceiver {
  readonly take: (arriving: TaskValue) => unknown;
  /** Whether it would undo the value, as a step, and not release it. */
  readonly undoes: boolean;
}

/** Whether `frame` is where its receiver was pushed. */
function isReceiving(frame: Frame): boolean {
  return !!frame.receiver && frame.receiver !== frame.below?.receiver;
}

/**
 * Gives the outcome that `frame` gets when the scope that the fiber has just
 * `left` is cancelled. That is CANCELLED, but for a bug in cleanup, and for a
 * resource that has reached its receiving frame. What is given up is passed on.
 */
export function afterCancellation(
  { surroundings }: Fiber,
  frame: Frame,
  left: Scope,
  outcome: Outcome,
): Outcome {
  const isStep = frame.kind === "work" || frame.kind === "job";
  if (isStep && frame.op.role === "check") {
    // What is being checked is the resource, whatever becomes of the check.
    handOver(surroundings, frame.below, () => new TaskValue(frame.input));
  }
  if (frame.kind === "work") {
    const { op, input, work, below } = frame;
    surroundings.leaveBehind?.(work instanceof TaskValue ? work.ended() : work);
    if (op.role !== "check") {
      const arriving = (): TaskValue =>
        awaitAsTask(withoutErrMap(op), work, input);
      handOver(surroundings, below, arriving);
    }
    // Nothing that outside work gives or throws counts any more.
    return CANCELLED;
  }
  if (outcome.ok) {
    // An acquire has ended just as it was cancelled. Its resource is not late.
    if (left === frame.scope && isReceiving(frame)) return outcome;
    handOver(surroundings, frame, () => new TaskValue(outcome));
  }
  return isBug(outcome) ? outcome : CANCELLED;
}

/** Sends a late value down the stack from `top`, if anyone there receives it. */
function handOver(
  surroundings: Surroundings,
  top: Frame | undefined,
  start: () => TaskValue,
): void {
  if (!top?.receiver) return;
  let task = start();
  // A receiving frame is somewhere below.
  for (let frame = top; !isReceiving(frame); frame = frame.below!) {
    task = passThrough(frame, task);
  }
  surroundings.leaveBehind?.(task.ended());
  top.receiver.take(task);
}

/** Chains onto `task` what `frame` would have done with its value. */
function passThrough(frame: Frame, task: TaskValue): TaskValue {
  if (frame.kind === "control") frame.onLateValue?.(task);
  if (frame.kind === "job") return awaitAsTask(frame.op, task, frame.input);
  if (frame.kind !== "step" || !frame.op.runsOnOk) return task;
  const { op, fn } = frame;
  if (op.role !== "check") return task.step(withoutErrMap(op), fn);
  // A late resource is released whatever its check gives or throws.
  return task.step(
    INSPECT,
    (value) => startTask(MAP, () => fn(value)).onEnd(ignore),
  );
}

/** No `errMap` may see what cancelled work throws. */
function withoutErrMap(op: Operation): Operation {
  return { ...op, errMap: undefined };
}

/**
 * Gives a receiver that sends a late value on down the stack that `fiber` has
 * now, or nothing if that is outside any acquire.
 */
export function passingLateValues(
  { stack, surroundings }: Fiber,
): LateReceiver | undefined {
  if (!stack?.receiver) return;
  return {
    // The Task may be that of another copy of the library.
    take: (arriving) =>
      handOver(surroundings, stack, () => taskOf("run", arriving)),
    undoes: stack.receiver.undoes,
  };
}
