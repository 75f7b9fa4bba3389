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
import { Bug, type Outcome } from "./outcome.ts";
import { taskOf, TaskValue } from "./runtime.ts";
import type { Task } from "./task.ts";

/** The type of {@linkcode Tasks}. */
export interface TasksNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or the first failure
   * in time. The other Tasks go on: `Jobs.all` stops them.
   */
  all<C extends ListOrRecordOf<TaskLike, C>>(
    tasks: C,
  ): Task<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /** Gives the first success in time, or every error in input order. */
  any<C extends ListOf<TaskLike>>(
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /** Gives the first Result in time. Panics on an empty list. */
  race<C extends ListOf<TaskLike>>(
    tasks: C,
  ): Task<OkOf<MemberOf<C>>, ErrOf<MemberOf<C>>>;

  /** Gives every value, or every error: a list for a list, by key for a record. */
  validate<C extends ListOrRecordOf<TaskLike, C>>(
    tasks: C,
  ): Task<ValuesOf<C>, FailuresOf<C>>;

  /** Gives every Result of a list or a record, in its shape. It never fails. */
  settle<C extends ListOrRecordOf<TaskLike, C>>(
    tasks: C,
  ): Task<ResultsOf<C>, never>;
}

function combine(name: string, rule: Rule, input: unknown): TaskValue {
  const [items, keys] = open(name, input, rule.records);
  const task = new TaskValue();
  const results: ResultValue[] = [];
  let count = 0;
  // The loop counts as one, so that the end cannot come before its own.
  let missing = 1;
  const arrive = (): void => {
    if (!--missing) task.settle(rule.combine(results, keys, name));
  };
  const take = (outcome: Outcome, index: number): void => {
    if (outcome instanceof Bug || rule.decides(outcome)) task.settle(outcome);
    else {
      results[index] = outcome;
      arrive();
    }
  };
  for (const item of items) {
    const member = taskOf(name, item);
    const index = count++;
    missing++;
    if (member.outcome && !(member.outcome instanceof Bug)) {
      take(member.outcome, index);
    } else member.always((outcome) => take(outcome, index));
    // A lazy source would only start more work. The Tasks in a list are running
    // already, and are still looked at, so that their bugs stay quiet.
    if (task.outcome && "next" in items) break;
  }
  arrive();
  return task;
}

/** Combines many Tasks, Results or promises of Results. */
export const Tasks: TasksNamespace = {
  all: (tasks: unknown): TaskValue => combine("Tasks.all", ALL, tasks),
  any: (tasks: unknown): TaskValue => combine("Tasks.any", ANY, tasks),
  race: (tasks: unknown): TaskValue => combine("Tasks.race", RACE, tasks),
  validate: (tasks: unknown): TaskValue =>
    combine("Tasks.validate", VALIDATE, tasks),
  settle: (tasks: unknown): TaskValue => combine("Tasks.settle", SETTLE, tasks),
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof TasksNamespace, unknown> as never;
