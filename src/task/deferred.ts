import type { Outcome } from "./outcome.ts";
import { TaskValue } from "./task_value.ts";

/** A pending Task, and the way to end it from outside. */
export interface Deferred {
  readonly task: TaskValue;
  /** Ends the Task, unless it has ended. */
  end(outcome: Outcome): void;
  /**
   * Pass this to the `then` of a promise whose callback works for the Task. V8
   * follows it to those who await the Task, and names them in stack traces. It
   * must not be called before `end`.
   */
  readonly traceTo: (value?: unknown) => void;
}

/** Makes a Task that `end` will end. */
export function defer(): Deferred {
  const task = new TaskValue();
  let resolve!: (outcome: Outcome) => void;
  let reject!: (thrown: unknown) => void;
  task.begin(
    new Promise((fulfil, refuse) => (resolve = fulfil, reject = refuse)),
  );
  const traceTo = traceUntilCalled(resolve);
  return {
    task,
    traceTo,
    end(outcome): void {
      try {
        if (!task.outcome) resolve(task.settle(outcome));
      } catch (thrown) {
        reject(thrown);
      }
      traceTo();
    },
  };
}

/** Unlike `resolve` itself, what this gives keeps no outcome alive after its call. */
function traceUntilCalled(
  resolve: (outcome: never) => void,
): Deferred["traceTo"] {
  let traceTo!: Deferred["traceTo"];
  // By then the promise of `resolve` has settled, and ignores what it is given.
  new Promise((fulfil) => traceTo = fulfil).then(
    resolve as Deferred["traceTo"],
  );
  return traceTo;
}
