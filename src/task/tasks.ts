import { isBlock } from "../common/block.ts";
import {
  ALL,
  ANY,
  open,
  RACE,
  type Rule,
  SETTLE,
  VALIDATE,
} from "../common/collection.ts";
import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "../common/collection_types.ts";
import type { ErrOf, OkOf, TaskLike } from "../common/types.ts";
import type { ResultValue } from "../common/values.ts";
import { isBug, type Outcome, retract } from "./outcome.ts";
import { NewTask, taskOf, type TaskValue } from "./runtime.ts";
import type { Task } from "./task.ts";

/** The type of {@linkcode Tasks}. */
export interface TasksNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or the first failure
   * in time. The other Tasks go on: `Jobs.all` stops them.
   *
   * @example Require every value
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const point = Tasks.all({ x: Task.succeed(1), y: Task.succeed(2) });
   *
   * assertEquals(await point, Ok({ x: 1, y: 2 }));
   * const broken = Tasks.all([Task.deferred().task, Task.fail("Offline")]);
   * assertEquals(await broken, Err("Offline"));
   * ```
   */
  all<C extends ListOrRecordOf<TaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /**
   * Gives the first success in time, or every error in input order. To end at a
   * failure too, use `race`.
   *
   * @example Take the first success
   * ```ts
   * import { Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b] = [Task.fail("A"), Task.fail("B")];
   *
   * assertEquals(await Tasks.any([a, Task.succeed(1)]), Ok(1));
   * assertEquals(await Tasks.any([a, b]).unwrapErr(), ["A", "B"]);
   * ```
   */
  any<C extends ListOf<TaskLike>>(
    this: void,
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /**
   * Gives the first Result in time. Panics on an empty list. To wait for a
   * success, use `any`.
   *
   * @example Take the first to end
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const slow = Task.deferred().task;
   *
   * assertEquals(await Tasks.race([slow, Task.succeed(1)]), Ok(1));
   * assertEquals(await Tasks.race([slow, Task.fail("A")]), Err("A"));
   * ```
   */
  race<C extends ListOf<TaskLike>>(
    this: void,
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrOf<MemberOf<C>>>;

  /**
   * Gives every value, or every error: a list for a list, by key for a record.
   * To stop at the first error, use `all`.
   *
   * @example Report every field
   * ```ts
   * import { Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const form = Tasks.validate({
   *   name: Task.fail("Blank"),
   *   age: Task.succeed(36),
   *   email: Task.fail("Taken"),
   * });
   *
   * assertEquals(await form.unwrapErr(), { name: "Blank", email: "Taken" });
   * ```
   */
  validate<C extends ListOrRecordOf<TaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ValuesOf<C>, FailuresOf<C>>;

  /**
   * Gives every Result of a list or a record, in its shape. It never fails.
   *
   * @example Keep every outcome
   * ```ts
   * import { Err, Ok, Task, Tasks } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const both = Tasks.settle([Task.succeed(1), Task.fail("Offline")]);
   *
   * assertEquals(await both.unwrap(), [Ok(1), Err("Offline")]);
   * ```
   */
  settle<C extends ListOrRecordOf<TaskLike, C>>(
    this: void,
    tasks: C,
  ): Task<ResultsOf<C>, never>;
}

function combine(name: string, rule: Rule, input: unknown): TaskValue {
  const [items, keys] = open(name, input, rule.records);
  const combined = new NewTask();
  // Let go at the end, as a member that never settles keeps `take` alive.
  let task: TaskValue | undefined = combined;
  let results = Array<ResultValue>(Array.isArray(items) ? items.length : 0);
  let count = 0;
  // The loop counts as one, so that the end cannot come before its own.
  let missing = 1;
  const end = (outcome: Outcome): void => {
    task?.settle(outcome);
    task = undefined;
    results = [];
  };
  const take = (outcome: Outcome, index: number): void => {
    if (!task) return;
    if (isBug(outcome) || rule.decides(outcome)) end(outcome);
    else {
      results[index] = outcome;
      if (!--missing) end(rule.combine(results, keys, name));
    }
  };
  for (const item of items) {
    const member = taskOf(name, item);
    const { outcome } = member;
    missing++;
    if (outcome && isBug(outcome) && outcome !== combined.outcome) {
      retract(outcome);
    }
    if (outcome) take(outcome, count++);
    else member.listen(take, count++);
    // A generator would only start more work. Other Tasks are running already,
    // and are still looked at, so that their bugs stay quiet.
    if (!task && isBlock(items)) break;
  }
  if (!--missing) end(rule.combine(results, keys, name));
  return combined;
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
