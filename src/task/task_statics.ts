// The code of the statics of `Task`. Their types and documentation are in api/.

import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import { err, ok } from "../values/option_result_classes.ts";
import type { TaskNamespace } from "./api/task_namespace.ts";
import { taskBlock } from "./block_driver.ts";
import { defer } from "./deferred.ts";
import { liftAll, liftFallible } from "./lifting.ts";
import { catching, continuing } from "./operations.ts";
import { awaitAsTask, startTask, taskOf, TaskValue } from "./task_value.ts";
import { isThenable } from "./thenable.ts";
import { within } from "./within.ts";

/** Makes the value `Task`. */
export function taskStatics(): Record<keyof TaskNamespace, unknown> {
  const is = (value: unknown): boolean => brandOf(value) === "Task";
  const statics = {
    succeed: (value: unknown): TaskValue => new TaskValue(ok(value)),
    fail: (error: unknown): TaskValue => new TaskValue(err(error)),
    of: (source: unknown): TaskValue => taskOf("Task.of", source),
    from: (fn: Callback): TaskValue =>
      startTask(continuing("Task.from"), callable("Task.from", fn)),
    fromPromise: (promise: unknown, errMap?: Callback): TaskValue =>
      isThenable(promise)
        ? awaitAsTask(catching("Task.fromPromise", errMap), promise)
        : misuse("Task.fromPromise", "a promise", promise),
    fromFallible: (fn: Callback, errMap?: Callback): TaskValue =>
      startTask(
        catching("Task.fromFallible", errMap),
        callable("Task.fromFallible", fn),
      ),
    liftFallible,
    liftAll,
    deferred(): object {
      const { task, end } = defer();
      return {
        task,
        succeed: (value: unknown): void => end(ok(value)),
        fail: (error: unknown): void => end(err(error)),
      };
    },
    gen: (body: Callback, self?: unknown): unknown =>
      taskBlock("Task.gen", body).call(self),
    fn: (body: Callback): Callback => taskBlock("Task.fn", body),
    within: (fn: Callback, errMap?: Callback): TaskValue => {
      const name = "Task.within";
      return within(name, callable(name, fn), errMapOf(name, errMap), taskOf);
    },
    is,
    [Symbol.hasInstance]: is,
  };
  return statics;
}
