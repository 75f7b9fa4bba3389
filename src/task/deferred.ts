import type { Outcome } from "./outcome.ts";
import { TaskValue } from "./task_value.ts";

/** A pending Task, and the way to end it from outside. */
export interface Deferred {
  readonly task: TaskValue;
  /** Ends the Task, unless it has ended. */
  end(outcome: Outcome): void;
  /** The promise's own function, which V8 follows to the async callers. */
  readonly resolve: (value: unknown) => void;
}

/** Makes a Task that `end` will end. */
export function defer(): Deferred {
  const task = new TaskValue();
  let deferred: Deferred;
  task.begin(
    new Promise((resolve, reject) => {
      const end = (outcome: Outcome): void => {
        try {
          if (!task.outcome) resolve(task.settle(outcome));
        } catch (thrown) {
          reject(thrown);
        }
      };
      // Once `end` has been called, the promise ignores what `resolve` gets.
      deferred = { task, end, resolve: resolve as Deferred["resolve"] };
    }),
  );
  return deferred!;
}
