// `Task.liftFallible` and `Task.liftAll`.

import type { Callback } from "../base/callback.ts";
import { read } from "../base/foreign_value.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import { catching, continuing } from "./operations.ts";
import { startTask, type TaskValue } from "./task_value.ts";

/** Makes a function that throws or rejects give a Task. */
export function liftFallible(
  fn: Callback,
  errMap?: Callback,
  ctor?: Callback,
): Callback {
  const name = "Task.liftFallible";
  const attempt = catching(name, errMap);
  const construct = continuing(name);
  callable(name, fn);
  if (ctor !== undefined) callable(name, ctor);
  return function (this: unknown, ...args: unknown[]): TaskValue {
    const task = startTask(attempt, () => Reflect.apply(fn, this, args));
    return ctor ? task.step(construct, ctor) : task;
  };
}

/** Lifts every method of `api`, inherited ones too, each bound to `api`. */
export function liftAll(api: object, errMap?: Callback): object {
  if (Object(api) !== api) misuse("Task.liftAll", "an object", api);
  errMap = errMapOf("Task.liftAll", errMap);
  const methods: [string, Callback][] = [];
  for (let level = api; level; level = Object.getPrototypeOf(level)) {
    for (const key of Object.getOwnPropertyNames(level)) {
      const fn = read(api, key);
      if (
        typeof fn === "function" && key !== "constructor" &&
        fn !== read({}, key)
      ) {
        // Any function is a Callback to the implementation.
        methods.push([key, liftFallible(fn as Callback, errMap).bind(api)]);
      }
    }
  }
  return Object.fromEntries(methods);
}
