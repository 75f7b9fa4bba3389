// Runs the generator of `Job.gen` and `Job.fn`.

import type { Callback } from "../base/callback.ts";
import { callable } from "../errors/misuse.ts";
import { meaningOf } from "../task/block_driver.ts";
import { Bug, deliver, isBug, type Outcome } from "../task/outcome.ts";
import { ok } from "../values/option_result_classes.ts";
import { syncBlock } from "../values/sync_block.ts";
import { naming } from "./block_names.ts";
import { pushBlock } from "./late_resources.ts";
import { control, type Next, type Plan } from "./plan.ts";
import { Scope } from "./scope.ts";

/** Makes the function that gives the plan of a call of `body`, as a block. */
export function blockPlanner(
  name: string,
  body: Callback,
): (self: unknown, args: unknown[]) => Plan {
  const addName = naming(callable(name, body).name);
  return (self, args) =>
    control((fiber) => {
      const block = syncBlock(name, body.apply(self, args));
      const { scope, blocks: outer } = fiber;
      const inner = addName(outer);
      /** Why the block is leaving early. The first reason stands. */
      let exit: Outcome | undefined;

      function resume(outcome: Outcome): Next {
        // A cancelled block is closed, and cannot catch a bug in cleanup.
        const isClosing = outcome.ok === false ||
          (!outcome.ok && !exit && scope.isCancelled);
        if (isClosing) exit ??= outcome;
        const method = isClosing
          ? block.return
          : outcome.ok
          ? block.next
          : block.throw;
        const sent = isClosing
          ? undefined
          : isBug(outcome)
          ? deliver(outcome)
          : outcome.value;
        let step: IteratorResult<unknown>;
        fiber.blocks = outer;
        try {
          step = outer
            ? outer[0](outer, 0, method.bind(block), sent)
            : method.call(block, sent);
        } catch (thrown) {
          return new Bug(thrown);
        }
        if (step.done && exit) return exit;
        // What the block returns takes its place on the stack.
        if (!step.done) {
          pushBlock(fiber, resume);
          fiber.blocks = inner;
          // What it yields as it leaves is cleanup, which nothing cancels.
          if (exit) fiber.scope = new Scope();
        }
        return fiber.enter(name, meaningOf(step));
      }

      return resume(ok());
    });
}
