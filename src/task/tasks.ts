import {
  ALL,
  ANY,
  open,
  RACE,
  type Rule,
  SETTLE,
  VALIDATE,
} from "../values/collection.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import { isBlock } from "../values/sync_block.ts";
import type { TasksNamespace } from "./api/tasks_namespace.ts";
import { defer, type Deferred } from "./deferred.ts";
import { isBug, type Outcome } from "./outcome.ts";
import { taskOf, type TaskValue } from "./task_value.ts";

/**
 * Gives a function that V8 follows from a `then` to those who await the Task, and
 * names them in stack traces. It must not be called before the Task has ended.
 * From then on it keeps nothing alive, where `resolve` would keep the outcome.
 */
function traceUntilCalled({ resolve }: Deferred): (value?: unknown) => void {
  let traceTo!: (value?: unknown) => void;
  // By then the promise of `resolve` has settled, and ignores what it is given.
  new Promise((fulfil) => traceTo = fulfil).then(resolve as typeof traceTo);
  return traceTo;
}

function combine(name: string, rule: Rule, input: unknown): TaskValue {
  const [items, keys] = open(name, input, rule.records);
  // Both are let go at the end, as a member that never settles keeps `take` alive.
  let combined: Deferred | undefined = defer();
  let results = Array<ResultValue>(Array.isArray(items) ? items.length : 0);
  const { task } = combined;
  const traceTo = traceUntilCalled(combined);
  const waits: Promise<void>[] = [];
  let count = 0;
  // The loop counts as one, so that the end cannot come before its own.
  let missing = 1;
  const end = (outcome: Outcome): void => {
    combined?.end(outcome);
    traceTo();
    combined = undefined;
    results = [];
  };
  const take = (outcome: Outcome, index: number): void => {
    if (!combined) return;
    if (isBug(outcome) || rule.decides(outcome)) end(outcome);
    else {
      results[index] = outcome;
      if (!--missing) end(rule.combine(results, keys, name));
    }
  };
  for (const item of items) {
    const member = taskOf(name, item);
    const index = count++;
    missing++;
    // The bug that has just ended the collection keeps its report.
    const outcome = member.outcome && member.outcome === task.outcome
      ? member.outcome
      : member.follow();
    if (outcome) take(outcome, index);
    else {
      const resume = (): void => take(member.outcome!, index);
      waits.push(member.ended().then(resume, resume));
    }
    // A generator would only start more work. Other Tasks are running already,
    // and are still followed, so that their bugs stay quiet.
    if (!combined && isBlock(items)) break;
  }
  if (!--missing) end(rule.combine(results, keys, name));
  Promise.all(waits).then(traceTo);
  return task;
}

/**
 * Combines many Tasks, Results or promises of Results:
 * {@linkcode TasksNamespace.all all}, {@linkcode TasksNamespace.any any},
 * {@linkcode TasksNamespace.race race},
 * {@linkcode TasksNamespace.validate validate},
 * {@linkcode TasksNamespace.settle settle}. To limit or cancel the work, use
 * {@linkcode Jobs}.
 *
 * @example Wait for several Tasks
 * ```ts
 * import { Ok, Task, Tasks } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const all = Tasks.all([Task.succeed(1), Ok(2), Promise.resolve(Ok(3))]);
 *
 * assertEquals(await all.unwrap(), [1, 2, 3]);
 * ```
 */
export const Tasks: TasksNamespace = {
  all: (tasks: unknown): TaskValue => combine("Tasks.all", ALL, tasks),
  any: (tasks: unknown): TaskValue => combine("Tasks.any", ANY, tasks),
  race: (tasks: unknown): TaskValue => combine("Tasks.race", RACE, tasks),
  validate: (tasks: unknown): TaskValue =>
    combine("Tasks.validate", VALIDATE, tasks),
  settle: (tasks: unknown): TaskValue => combine("Tasks.settle", SETTLE, tasks),
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof TasksNamespace, unknown> as never;
