// Runs the generator of `Task.gen` and `Task.fn`.

import type { Callback } from "../base/callback.ts";
import { callable } from "../errors/misuse.ts";
import {
  isOption,
  isResult,
  ok,
  type ResultValue,
} from "../values/option_result_classes.ts";
import { type Block, isBlock } from "../values/sync_block.ts";
import { AND_THEN } from "./operations.ts";
import { Bug, deliver, isBug, type Outcome } from "./outcome.ts";
import { notItself, taskOf, TaskValue } from "./task_value.ts";

const NOTHING: ResultValue = /* @__PURE__ */ ok();

/** What a block means by a value that it yields or returns. */
export function meaningOf({ done, value }: IteratorResult<unknown>): unknown {
  // An Option is yielded only if it is None, which stands for `Err(None)`.
  return done
    ? value === undefined ? ok() : value
    : isOption(value)
    ? value.okOr(value)
    : value;
}

/** Makes the function that runs `body` as a block, and gives its Task. */
export function taskBlock(name: string, body: Callback): Callback {
  callable(name, body);
  // As it has the name of `body`, V8 shows `at async checkout` while it waits.
  const { [body.name]: drive } = {
    async [body.name](task: TaskValue, block: Block): Promise<Outcome> {
      let outcome: Outcome = NOTHING;
      /** Why the block is leaving early. The first Err stands. */
      let exit: Outcome | undefined;
      let last: TaskValue | undefined;
      try {
        while (!last) {
          if (outcome.ok === false) exit ??= outcome;
          let step: IteratorResult<unknown> = outcome.ok
            ? block.next(outcome.value)
            : isBug(outcome)
            ? block.throw(outcome.thrown)
            : block.return(undefined);
          // An async generator answers with a promise.
          if ("then" in step) step = await step;
          if (isBug(outcome)) deliver(outcome);
          if (step.done && (exit || isResult(step.value))) {
            outcome = exit ?? step.value as ResultValue;
            break;
          }
          let next: TaskValue;
          try {
            notItself(name, step.value, task);
            next = step.value instanceof TaskValue
              ? step.value
              : taskOf(name, meaningOf(step));
          } catch (thrown) {
            // A misuse is thrown at the `yield*`, so that the block cleans up.
            next = new TaskValue(new Bug(thrown));
          }
          if (step.done) last = next;
          else {
            // A block that waits keeps no earlier value alive.
            outcome = NOTHING;
            try {
              // After a failure too, so that no `finally` runs inside the call.
              if (!next.follow()?.ok) await next.ended();
            } catch {
              // Its bug is in its outcome.
            }
            outcome = next.outcome!;
          }
        }
      } catch (thrown) {
        // A bug that the block has not caught is still the same bug.
        if (!isBug(outcome) || outcome.thrown !== thrown) {
          outcome = new Bug(thrown);
        }
      }
      // Returned and not awaited, so that a loop does not keep every round.
      return last ? task.wait(AND_THEN, last) : task.settle(outcome);
    },
  };

  return function (this: unknown, ...args: unknown[]): TaskValue {
    const task = new TaskValue();
    try {
      const output = body.apply(this, args);
      return isBlock(output)
        ? task.begin(drive(task, output))
        : taskOf(name, output);
    } catch (thrown) {
      return task.begin(task.settle(new Bug(thrown)));
    }
  };
}
