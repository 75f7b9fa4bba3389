// How a Job runs in a scope. Cancellation travels up a chain as the outcome
// CANCELLED, a Bug that no step sees and every cleanup does. Work can still
// deliver a Result just as its scope is cancelled, so whatever acts on an
// outcome asks the scope first, and passes what it will not use to `drop`.

import { brandOf } from "../common/brand.ts";
import type { Callback } from "../common/types.ts";
import { ok } from "../common/values.ts";
import { Bug, type Outcome } from "../task/outcome.ts";
import { observed, taskOf, TaskValue } from "../task/runtime.ts";
import { Scope } from "./scope.ts";

/**
 * Where a value goes that arrives after cancellation. It is set only inside the
 * acquire of `using`: a list of the steps that lead to its release.
 */
export type Late =
  | readonly [pass: (task: TaskValue) => TaskValue, then?: Late]
  | undefined;

/** The plan inside a Job. Call it through {@linkcode run}. */
export type Start = (scope: Scope, late?: Late) => TaskValue;

/** The key of a Job's plan. Each copy of the library has its own. */
export const START: unique symbol = /* @__PURE__ */ Symbol();

/** The outcome of cancelled work. It never leaves a run, so it needs no report. */
export const CANCELLED: Bug = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ new Bug(undefined),
  { seen: true },
);

let depth = 0;

/** Starts a plan, unless its scope is cancelled. Never throws. */
export function run(start: Start, scope: Scope, late?: Late): TaskValue {
  if (scope.cancelled) return new TaskValue(CANCELLED);
  // Deep nesting goes on from the Task queue, on an empty stack.
  if (depth > 100) return soon(() => run(start, scope, late));
  depth++;
  try {
    return start(scope, late);
  } catch (thrown) {
    return new TaskValue(new Bug(thrown));
  } finally {
    depth--;
  }
}

/** Calls `fn` from the Task queue. */
export function soon(fn: () => TaskValue | void): TaskValue {
  return new TaskValue(ok()).always(fn);
}

/** Runs a plan in a scope of its own, which it closes at the end. */
export function fork(start: Start, child: Scope, late?: Late): TaskValue {
  return run(start, child, late).always((outcome) => {
    child.close();
    return child.cancelled ? drop(outcome, late) : outcome;
  });
}

/** Gives the plan of a Job, or nothing for any other value. */
export function planOf(value: unknown): Start | undefined {
  if (brandOf(value) !== "Job") return;
  // The brand was just checked.
  const job = value as { [START]?: Start; run: Callback };
  // The Job of another copy runs through its public method, on our signal.
  const foreign: Start = ({ signal, attempt }, late) =>
    taskOf(
      "run",
      job.run({
        signal,
        attempt,
        late: late && ((task: unknown) => handOver(taskOf("run", task), late)),
      }),
    );
  return job[START] ?? ((scope, late) => fork(foreign, new Scope(scope), late));
}

/** Runs a Job, or waits for a Task, a Result or a promise of one. */
export function enter(
  name: string,
  value: unknown,
  scope: Scope,
  late?: Late,
): TaskValue {
  const plan = planOf(value);
  return plan ? run(plan, scope, late) : wait(taskOf(name, value), scope, late);
}

/** Waits for outside work, and stops waiting when the scope is cancelled. */
export function wait(work: TaskValue, scope: Scope, late?: Late): TaskValue {
  if (scope.cancelled) {
    handOver(observed(work), late);
    return new TaskValue(CANCELLED);
  }
  if (work.outcome) return work;
  const task = new TaskValue();
  scope.onCancel = () => {
    handOver(work, late);
    task.settle(CANCELLED);
  };
  work.always((outcome) => {
    scope.onCancel = undefined;
    task.settle(outcome);
  });
  return task;
}

/** Gives up an outcome in a cancelled scope. Only a bug goes on. */
export function drop(outcome: Outcome, late?: Late): Outcome {
  if (outcome.ok) handOver(new TaskValue(outcome), late);
  return outcome instanceof Bug ? outcome : CANCELLED;
}

function handOver(task: TaskValue, late: Late): void {
  for (; late; late = late[1]) task = late[0](task);
}
