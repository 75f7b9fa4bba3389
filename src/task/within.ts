// The bridge to callback APIs that learn of failure by a throw, such as the
// transactions of a database.

import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { isError, read } from "../base/foreign_value.ts";
import { recover } from "../errors/catching.ts";
import { misuse } from "../errors/misuse.ts";
import { AND_THEN, MAP_ERR } from "./operations.ts";
import { type Bug, ignore, isBug, type Outcome } from "./outcome.ts";
import { TaskValue } from "./task_value.ts";

/**
 * Calls `fn` with `enter`, and gives the Task of `Task.within` or `Job.within`.
 * `start` makes a Task of what `enter` is given.
 */
export function within(
  name: string,
  fn: Callback,
  errMap: Callback,
  start: (name: string, work: unknown) => TaskValue,
): TaskValue {
  // The API may call its callback again, so each of these may get several.
  const successes = new WeakSet<object>();
  /** The Errs and bugs, by what `enter` rejected with. */
  const failures = new WeakMap<object, Outcome>();
  /** The bug of the latest work, or a Panic of any. No failed rollback hides it. */
  let bug: Bug | undefined;
  const isPanic = (): boolean => brandOf(bug?.thrown) === "Panic";

  function enter(work: unknown): Promise<Outcome> {
    // An API that tries again has dealt with what was thrown before.
    if (!isPanic()) bug = undefined;
    const entered = start(name, work).onEnd((outcome) => {
      if (outcome.ok) {
        successes.add(outcome);
        return outcome;
      }
      const cause = isBug(outcome) ? outcome.thrown : outcome.error;
      // An Error goes as it is, since an API may look at its code to try again.
      const reason = isError(cause)
        ? cause
        : new Error(`The work in ${name} failed`, { cause });
      failures.set(reason, outcome);
      // If the promise is dropped, the Panic below says so, and nothing crashes.
      if (!isBug(outcome)) entered.catch(ignore);
      else if (!isPanic()) bug = outcome;
      throw reason;
    });
    return entered;
  }

  const task = new TaskValue();
  const succeed = (value: unknown): unknown =>
    successes.has(Object(value))
      ? value
      : misuse(name, "the callback to return what enter gives", value);

  function fail(thrown: unknown): Outcome | Promise<Outcome> {
    // Walking a Set visits what is added to it, and stops at a cycle.
    const causes = new Set([thrown]);
    for (const cause of causes) {
      const failure = failures.get(Object(cause));
      if (failure) return task.settle(failure);
      causes.add(read(cause, "cause"));
    }
    if (bug) return task.settle(bug);
    return task.call(MAP_ERR, () => recover(errMap, thrown));
  }

  return task.begin(
    (async () => await fn(enter))().then(
      (value) => task.call(AND_THEN, succeed, value),
      fail,
    ),
  );
}
