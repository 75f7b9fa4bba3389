// Runs the generator of `Job.gen`, `Job.fn` and `Job.scoped`.

import type { Callback } from "../../base/callback.ts";
import { callable } from "../../errors/misuse.ts";
import { meaningOf } from "../../task/block_driver.ts";
import {
  Bug,
  deliver,
  ignore,
  isBug,
  type Outcome,
} from "../../task/outcome.ts";
import type { TaskValue } from "../../task/task_value.ts";
import { ok } from "../../values/option_result_classes.ts";
import { syncBlock } from "../../values/sync_block.ts";
import type { Fiber } from "../engine/fiber.ts";
import { control, type Next, type Plan, type Resume } from "../engine/plan.ts";
import { CANCELLED } from "../engine/scope.ts";
import { type Naming, naming } from "../engine/stack_traces.ts";
import { resumeAfter } from "../engine/waiting.ts";

/** Makes the function that gives the plan of a call of `body`, as a block. */
export function blockPlanner(
  name: string,
  body: Callback,
): (self: unknown, args: unknown[]) => Plan {
  const addName = naming(callable(name, body).name);
  return (self, args) =>
    control((fiber) => runBlock(fiber, name, body.apply(self, args), addName));
}

/** Has `fiber` run a generator that has just been made. */
export function runBlock(
  fiber: Fiber,
  name: string,
  generator: unknown,
  addName: Naming,
): Next {
  const block = syncBlock(name, generator);
  const { scope, blocks: outer } = fiber;
  const inner = addName(outer);
  /** Why the block is leaving early. The first reason stands. */
  let exit: Outcome | undefined;

  function resume(outcome: Outcome): Next {
    let method: (sent: unknown) => IteratorResult<unknown>;
    let sent: unknown;
    if (outcome.ok) {
      method = block.next;
      sent = outcome.value;
    } else if (isBug(outcome) && (exit || !scope.isCancelled)) {
      method = block.throw;
      sent = deliver(outcome);
    } else {
      // An Err closes the block. So does cancellation, or a bug that it brings.
      method = block.return;
      exit ??= outcome;
    }

    let step: IteratorResult<unknown>;
    fiber.blocks = outer;
    try {
      step = outer
        ? outer[0](outer, 0, method.bind(block), sent)
        : method.call(block, sent);
    } catch (thrown) {
      return new Bug(thrown);
    }
    // What the block returns takes its place on the stack.
    if (step.done) return exit ?? fiber.enter(name, meaningOf(step));

    if (fiber.stack?.receiver) pushInAcquire(fiber, resume);
    else fiber.push(resume);
    fiber.blocks = inner;
    // What it yields as it leaves is cleanup.
    if (exit) fiber.shield();
    return fiber.enter(name, meaningOf(step));
  }

  return resume(ok());
}

/**
 * Pushes the frame of a block that acquires a resource. Once closed, it could
 * never return that resource. So when it is cancelled, it waits for the work in
 * flight, and goes on if that succeeds.
 */
function pushInAcquire(fiber: Fiber, resume: Resume): void {
  const { scope } = fiber;
  let inFlight: TaskValue | undefined;

  function receiveLate(arriving: TaskValue): void {
    arriving.onEnd(ignore);
    // Otherwise only a part has timed out, and the block has gone on without it.
    if (scope.isCancelled) inFlight = arriving;
  }

  fiber.push((outcome) => {
    const task = inFlight;
    if (outcome !== CANCELLED || !task) return resume(outcome);
    pushInAcquire(fiber, resume);
    return resumeAfter(
      fiber,
      task.ended(),
      () => task.outcome?.ok ? task.outcome : CANCELLED,
    );
  }, { take: receiveLate, undoes: !!fiber.stack?.receiver?.undoes });
}
