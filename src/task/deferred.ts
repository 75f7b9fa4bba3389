import type { Outcome } from "./outcome.ts";
import { TaskValue } from "./task_value.ts";

/** A pending Task, and the way to end it from outside. */
export interface Deferred {
  readonly task: TaskValue;
  /** Ends the Task, unless it has ended. */
  end(outcome: Outcome): void;
  /** The native function that resolves the Task's promise. Only `end` calls it. */
  readonly resolve: (outcome: never) => void;
}

/** Makes a Task that `end` will end. */
export function defer(): Deferred {
  const task = new TaskValue();
  let resolve!: (outcome: Outcome) => void;
  let reject!: (thrown: unknown) => void;
  task.begin(
    new Promise((fulfil, refuse) => {
      resolve = fulfil;
      reject = refuse;
    }),
  );
  return {
    task,
    resolve,
    end(outcome): void {
      try {
        if (!task.outcome) resolve(task.settle(outcome));
      } catch (thrown) {
        reject(thrown);
      }
    },
  };
}
