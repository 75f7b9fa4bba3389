import type { Block } from "../common/block.ts";
import { isOption, ok } from "../common/values.ts";
import { Bug, type Outcome } from "./outcome.ts";
import { TaskValue } from "./runtime.ts";

/**
 * Runs the block of a Task or a Job, sync or async, to its end.
 *
 * `enter` makes a Task of what the block yields or returns; it is told when the
 * block is leaving early, as what it yields then is cleanup. `halt` may answer
 * an outcome with the one to leave with. The first reason to leave stands.
 */
export function drive(
  block: Block,
  enter: (value: unknown, leaving: boolean) => TaskValue,
  halt?: (outcome: Outcome) => Outcome | false,
): TaskValue {
  const task = new TaskValue();
  let exit: Outcome | undefined;

  const end = (outcome: Outcome): void => task.settle(outcome);
  const crash = (thrown: unknown): void => end(new Bug(thrown));

  const proceed = ({ done, value }: IteratorResult<unknown>): void => {
    if (done && exit) return end(exit);
    try {
      if (!done) {
        enter(isOption(value) ? value.okOr(value) : value, !!exit)
          .always(resume);
        return;
      }
      const last = enter(value === undefined ? ok() : value, false);
      // A bug goes by a step, which takes back the report of `last`.
      if (last.outcome?.ok !== undefined) end(last.outcome);
      else last.always(end);
    } catch (thrown) {
      // A misuse is thrown at the `yield*`, so that the block cleans up.
      if (done) crash(thrown);
      else resume(new Bug(thrown));
    }
  };

  const resume = (outcome: Outcome): void => {
    const reason = (!exit && halt?.(outcome)) ||
      (outcome.ok === false && outcome);
    if (reason) exit ??= reason;
    try {
      const step: IteratorResult<unknown> | Promise<IteratorResult<unknown>> =
        reason
          ? block.return(undefined)
          : outcome instanceof Bug
          ? block.throw(outcome.thrown)
          : block.next(outcome.value);
      // An async generator answers with a promise.
      if ("then" in step) {
        (step as never as Promise<IteratorResult<unknown>>).then(
          proceed,
          crash,
        );
      } else proceed(step);
    } catch (thrown) {
      crash(thrown);
    }
  };

  resume(ok());
  return task;
}
