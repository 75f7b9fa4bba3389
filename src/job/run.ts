// How a Job runs in a scope. Cancellation travels up a chain as the outcome
// CANCELLED, a Bug that no step sees and every cleanup does. Work can still
// deliver a Result just as its scope is cancelled, so whatever acts on an
// outcome asks the scope first, and passes what it will not use to `drop`.

import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { Bug, isBug, type Outcome } from "../task/outcome.ts";
import { NewTask, taskOf, type TaskValue } from "../task/runtime.ts";
import { ok } from "../values/option_result_classes.ts";
import { CANCELLED, Scope } from "./scope.ts";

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

let depth = 0;

/** Starts a plan, unless its scope is cancelled. Never throws. */
export function run(start: Start, scope: Scope, late?: Late): TaskValue {
  if (scope.cancelled) return new NewTask(CANCELLED);
  // Deep nesting goes on from the Task queue, on an empty stack.
  if (depth > 100) {
    return new NewTask(ok()).always(() => run(start, scope, late));
  }
  depth++;
  try {
    return start(scope, late);
  } catch (thrown) {
    return crashed(thrown, scope);
  } finally {
    depth--;
  }
}

/** The Task of work that threw as it started. It may have aborted its own run. */
export function crashed(thrown: unknown, scope: Scope): TaskValue {
  return new NewTask(scope.cancelled ? CANCELLED : new Bug(thrown));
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
  return job[START] ?? foreign(job);
}

/** The Job of another copy runs through its public method, on our signal. */
function foreign(job: { run: Callback }): Start {
  const start: Start = ({ signal, attempt }, late) =>
    taskOf(
      "run",
      job.run({
        signal,
        attempt,
        late: late && ((task: unknown) => handOver(taskOf("run", task), late)),
      }),
    );
  return (scope, late) => fork(start, new Scope(scope), late);
}

/** Runs a Job, or waits for a Task, a Result or a promise of one. */
export function enter(
  name: string,
  value: unknown,
  scope: Scope,
  late?: Late,
): TaskValue {
  const plan = planOf(value);
  if (plan) return run(plan, scope, late);
  const work = taskOf(name, value);
  return wait(work, scope, late, work === value);
}

/**
 * Waits for outside work, and stops waiting when the scope is cancelled. That
 * ends `work` itself, unless it is `shared` with others or wanted `late`.
 */
export function wait(
  work: TaskValue,
  scope: Scope,
  late?: Late,
  shared?: boolean,
): TaskValue {
  if (work.outcome && !scope.cancelled) return work;
  let task = work;
  if (shared || late || work.outcome) {
    work.forward(task = new NewTask());
    if (late) task.listen((end) => end === CANCELLED && handOver(work, late));
  }
  if (scope.cancelled) task.settle(CANCELLED);
  return scope.waiting = task;
}

/** Gives up an outcome in a cancelled scope. Only a bug goes on. */
export function drop(outcome: Outcome, late?: Late): Outcome {
  if (outcome.ok) handOver(new NewTask(outcome), late);
  return isBug(outcome) ? outcome : CANCELLED;
}

function handOver(task: TaskValue, late: Late): void {
  for (; late; late = late[1]) task = late[0](task);
}
