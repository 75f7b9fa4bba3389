// Cancellation does not wait for the acquire of `Job.using`, unless that is a
// block, so its resource may come late. The stack as it was at the cancellation
// says what is left to do with it: its success steps are run as a Task, down to
// whoever receives it.

import { INSPECT, MAP, type Operation } from "../task/operations.ts";
import { ignore, isBug, type Outcome } from "../task/outcome.ts";
import {
  awaitAsTask,
  startTask,
  taskOf,
  TaskValue,
} from "../task/task_value.ts";
import type { Fiber } from "./fiber.ts";
import type { Frame, Resume } from "./plan.ts";
import { CANCELLED, type Scope } from "./scope.ts";

/**
 * Takes a value that comes after cancellation. Each frame names one if its value
 * leads to a resource, so frames outside an acquire have none.
 */
export type LateReceiver = (arriving: TaskValue) => unknown;

/** Whether `frame` is where its receiver was pushed. */
function isReceiving(frame: Frame): boolean {
  return frame.receiver !== frame.below?.receiver && !!frame.receiver;
}

/**
 * Gives the outcome that `frame` gets from the cancelled scope `left`: only a bug
 * goes on as it is. A value that is given up goes to its receiver, if it has one.
 */
export function afterCancellation(
  outcome: Outcome,
  frame: Frame,
  left: Scope,
): Outcome {
  if (frame.kind === "output") {
    const { op, input, work, below } = frame;
    // What is being checked is the resource, whatever becomes of the check.
    if (op.role === "check") handOver(below, () => new TaskValue(input));
    else if (work) {
      handOver(below, () => awaitAsTask(withoutErrMap(op), work, input));
    }
    // Nothing that outside work gives or throws counts any more.
    if (work) return CANCELLED;
  }
  if (outcome.ok) {
    if (left === frame.scope && isReceiving(frame)) return outcome;
    handOver(frame, () => new TaskValue(outcome));
  }
  return isBug(outcome) ? outcome : CANCELLED;
}

/** Sends a late value down the stack from `top`, if anyone there receives it. */
function handOver(top: Frame | undefined, start: () => TaskValue): void {
  if (!top?.receiver) return;
  let task = start();
  // A receiving frame is somewhere below.
  for (let frame = top; !isReceiving(frame); frame = frame.below!) {
    if (frame.kind === "step" && frame.op.runsOnOk) {
      const { op, fn } = frame;
      task = op.role === "check"
        // A late resource is released whatever its check gives or throws.
        ? task.step(
          INSPECT,
          (value) => startTask(MAP, () => fn(value)).onEnd(ignore),
        )
        : task.step(withoutErrMap(op), fn);
    } else if (frame.kind === "output") {
      task = awaitAsTask(frame.op, task, frame.input);
    }
  }
  top.receiver(task);
}

/** No `errMap` may see what cancelled work throws. */
function withoutErrMap(op: Operation): Operation {
  return { ...op, errMap: undefined };
}

/**
 * Pushes the frame of a block that has yielded. A closed block could never return
 * its resource, so in an acquire it waits for the work in flight, and goes on if
 * that succeeds.
 */
export function pushBlock(fiber: Fiber, resume: Resume): void {
  if (!fiber.stack?.receiver) return fiber.push(resume);
  const { scope } = fiber;
  let inFlight: TaskValue | undefined;
  fiber.push((outcome) => {
    if (outcome !== CANCELLED || !inFlight) return resume(outcome);
    pushBlock(fiber, resume);
    const task = inFlight;
    fiber.resumeAfter(
      task.ended(),
      () => task.outcome?.ok ? task.outcome : CANCELLED,
    );
  }, (arriving) => {
    arriving.onEnd(ignore);
    // Otherwise only a part has timed out, and the block has gone on without it.
    if (scope.isCancelled) inFlight = arriving;
  });
}

/** The `late` option by which another copy's Job hands its resource to `fiber`. */
export function lateOptionFor({ stack }: Fiber): LateReceiver | undefined {
  return stack?.receiver &&
    ((arriving) => handOver(stack, () => taskOf("run", arriving)));
}
