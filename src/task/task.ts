import { blocksOf, isBlock } from "../common/block.ts";
import { brandOf, read } from "../common/brand.ts";
import type { Callback, Carrier } from "../common/types.ts";
import { err, ok } from "../common/values.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable, misuse } from "../errors/misuse.ts";
import type { Result } from "../result/result.ts";
import { type Op, op, replace } from "./chain.ts";
import { drive } from "./drive.ts";
import type { TaskMethods } from "./methods.ts";
import { Bug } from "./outcome.ts";
import { start, taskOf, TaskValue } from "./runtime.ts";
import type { TaskNamespace } from "./statics.ts";

/**
 * A Result on its way. It has already started, and awaiting it gives the
 * Result: it rejects only on a bug.
 */
export interface Task<T, E> extends TaskMethods, Carrier<"Task", T, E> {
  /** Waits for the Result as on a promise, and gives a promise. `await` calls this. */
  then<A = Result<T, E>, B = never>(
    onResult?: ((result: Result<T, E>) => A | PromiseLike<A>) | null,
    onBug?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;

  /** Catches a bug as on a promise. An Err is no bug: see `orElse`. */
  catch<B = never>(
    onBug?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<Result<T, E> | B>;

  /**
   * Calls `fn` however the Task ends, and awaits it. Only a bug in `fn` changes
   * the outcome.
   */
  finally(fn?: (() => unknown) | null): Task<T, E>;

  /** `"Task"`. */
  readonly [Symbol.toStringTag]: string;

  /** Serves `yield*` in a block. A Task is not a list. */
  [Symbol.iterator](): Iterator<Task<never, E>, T, unknown>;
}

function catching(name: string, errMap?: Callback): Op {
  return op(name, true, ok, errMapOf(name, errMap));
}

function liftFallible(
  fn: Callback,
  errMap?: Callback,
  ctor?: Callback,
): Callback {
  const name = "Task.liftFallible";
  const attempt = catching(name, errMap);
  callable(name, fn);
  if (ctor !== undefined) callable(name, ctor);
  return function (this: unknown, ...args: unknown[]): TaskValue {
    const task = start(attempt, () => Reflect.apply(fn, this, args));
    return ctor ? task.step(op(name, true, replace), ctor) : task;
  };
}

function liftAll(api: object, errMap?: Callback): object {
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

function runBlock(
  name: string,
  body: Callback,
  self: unknown,
  args: unknown[],
): TaskValue {
  try {
    const output = body.apply(self, args);
    return isBlock(output)
      ? drive(output, (value) => taskOf(name, value))
      : taskOf(name, output);
  } catch (thrown) {
    const task = new TaskValue();
    task.settle(new Bug(thrown));
    return task;
  }
}

function statics(): Record<keyof TaskNamespace, unknown> {
  return {
    succeed: (value: unknown): TaskValue => new TaskValue(ok(value)),
    fail: (error: unknown): TaskValue => new TaskValue(err(error)),
    of: (source: unknown): TaskValue => taskOf("Task.of", source),
    from: (fn: Callback): TaskValue =>
      start(op("Task.from", true, replace), callable("Task.from", fn)),
    fromPromise: (promise: unknown, errMap?: Callback): TaskValue =>
      read(promise, "then")
        ? start(catching("Task.fromPromise", errMap), () => promise)
        : misuse("Task.fromPromise", "a promise", promise),
    fromFallible: (fn: Callback, errMap?: Callback): TaskValue =>
      start(
        catching("Task.fromFallible", errMap),
        callable("Task.fromFallible", fn),
      ),
    liftFallible,
    liftAll,
    deferred(): object {
      const task = new TaskValue();
      return {
        task,
        succeed: (value: unknown): void => task.settle(ok(value)),
        fail: (error: unknown): void => task.settle(err(error)),
      };
    },
    ...blocksOf("Task", runBlock),
    is: (value: unknown): boolean => brandOf(value) === "Task",
  };
}

/** Makes Tasks. */
// The implementation is untyped; the interface says how types flow through.
export const Task: TaskNamespace = /* @__PURE__ */ statics() as never;
