import type { Carrier } from "../values/api/carrier.ts";
import type { Result } from "../values/result.ts";
import type { TaskNamespace } from "./api/task_namespace.ts";
import type { TaskMethods } from "./api/task_unwrapping.ts";
import { taskStatics } from "./task_statics.ts";

/**
 * A Result on its way. It has already started, and awaiting it gives the
 * Result: it rejects only on a bug. For work that is retried, timed out or
 * cancelled, use a {@linkcode Job}. Its methods:
 *
 * - Transform: {@linkcode TaskTransforming.map map},
 *   {@linkcode TaskTransforming.mapErr mapErr},
 *   {@linkcode TaskTransforming.mapEach mapEach},
 *   {@linkcode TaskTransforming.tryMap tryMap},
 *   {@linkcode TaskTransforming.filter filter},
 *   {@linkcode TaskTransforming.required required},
 *   {@linkcode TaskTransforming.optional optional},
 *   {@linkcode TaskChaining.into into}
 * - Go on: {@linkcode TaskChaining.andThen andThen},
 *   {@linkcode TaskChaining.andEnsure andEnsure},
 *   {@linkcode TaskChaining.zip zip}, {@linkcode TaskChaining.flatten flatten}
 * - Recover: {@linkcode TaskChaining.orElse orElse},
 *   {@linkcode TaskChaining.catchTag catchTag},
 *   {@linkcode TaskChaining.orEnsure orEnsure}
 * - Observe: {@linkcode TaskChaining.inspect inspect},
 *   {@linkcode TaskChaining.inspectErr inspectErr},
 *   {@linkcode TaskMethods.peek peek}
 * - Take the value: {@linkcode TaskMethods.match match},
 *   {@linkcode TaskMethods.matchTag matchTag},
 *   {@linkcode TaskMethods.unwrapOr unwrapOr},
 *   {@linkcode TaskMethods.unwrapOrElse unwrapOrElse},
 *   {@linkcode TaskMethods.unwrap unwrap},
 *   {@linkcode TaskMethods.unwrapErr unwrapErr},
 *   {@linkcode TaskMethods.expect expect},
 *   {@linkcode TaskMethods.orThrow orThrow},
 *   {@linkcode TaskMethods.toOption toOption},
 *   {@linkcode TaskMethods.toTuple toTuple}
 * - As on a promise: `then`, `catch`, `finally`
 *
 * @typeParam T The type of the value.
 * @typeParam E The type of the error.
 *
 * @example Return an async failure
 * ```ts
 * import { Err, Ok, Task } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * function read(body: string): Task<unknown, "BadJson"> {
 *   return Task.fromPromise(new Response(body).json(), () => "BadJson");
 * }
 * assertEquals(await read("[1]").map(Array.isArray), Ok(true));
 * assertEquals(await read("[").map(Array.isArray), Err("BadJson"));
 * ```
 */
export interface Task<T, E> extends TaskMethods, Carrier<"Task", T, E> {
  /**
   * Waits for the Result as on a promise, and gives a promise. `await` calls
   * this. To go on with the value, use `map` or `andThen`.
   *
   * @example Get the Result
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).then((result) => result.ok), true);
   * assertEquals(await Task.fail("Offline").then((result) => result.ok), false);
   * ```
   */
  then<A = Result<T, E>, B = never>(
    onResult?: ((result: Result<T, E>) => A | PromiseLike<A>) | null,
    onBug?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B>;

  /**
   * Catches a bug as on a promise. An Err is no bug: see `orElse`.
   *
   * @example Catch a bug
   * ```ts
   * import { Err, panic, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const buggy = Task.succeed(1).map(() => panic("Broken"));
   *
   * assertEquals(await buggy.catch(() => "bug"), "bug");
   * assertEquals(await Task.fail("Offline").catch(() => "bug"), Err("Offline"));
   * ```
   */
  catch<B = never>(
    onBug?: ((thrown: unknown) => B | PromiseLike<B>) | null,
  ): Promise<Result<T, E> | B>;

  /**
   * Calls `fn` however the Task ends, and awaits it. Only a bug in `fn` changes
   * the outcome.
   *
   * @example Clean up on either side
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * let closed = 0;
   *
   * assertEquals(await Task.succeed(1).finally(() => closed++), Ok(1));
   * assertEquals(await Task.fail("Lost").finally(() => closed++), Err("Lost"));
   * assertEquals(closed, 2);
   * ```
   */
  finally(fn?: (() => unknown) | null): Task<T, E>;

  /** `"Task"`. */
  readonly [Symbol.toStringTag]: string;

  /**
   * Serves `yield*` in a block. A Task is not a list.
   *
   * @example Wait for a Task in a block
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const next = Task.gen(function* () {
   *   return Ok((yield* Task.succeed(1)) + 1);
   * });
   *
   * assertEquals(await next, Ok(2));
   * ```
   */
  [Symbol.iterator](): Iterator<Task<never, E>, T, unknown>;
  /**
   * @ignore Uncallable. Inference reads the last overload, so a library that
   * takes a promise or a list, as RxJS does, infers the Result alone.
   */
  [Symbol.iterator](unused: never): unknown;
}

/**
 * Holds the statics that make Tasks:
 *
 * - From a value: {@linkcode TaskNamespace.succeed succeed},
 *   {@linkcode TaskNamespace.fail fail}, {@linkcode TaskNamespace.of of},
 *   {@linkcode TaskNamespace.fromPromise fromPromise},
 *   {@linkcode TaskNamespace.deferred deferred}
 * - From a call: {@linkcode TaskNamespace.from from},
 *   {@linkcode TaskNamespace.fromFallible fromFallible}
 * - Lift a function: {@linkcode TaskLifting.liftFallible liftFallible},
 *   {@linkcode TaskLifting.liftAll liftAll}
 * - Write a block: {@linkcode TaskNamespace.gen gen},
 *   {@linkcode TaskNamespace.fn fn}
 * - Enter a transaction: {@linkcode TaskNamespace.within within}
 * - Ask: {@linkcode TaskNamespace.is is}, or `instanceof Task`
 *
 * {@linkcode Tasks} combines many.
 *
 * @example Make Tasks
 * ```ts
 * import { Err, Ok, Task } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * assertEquals(await Task.fromPromise(Promise.resolve(1)), Ok(1));
 * assertEquals(await Task.fail("Offline"), Err("Offline"));
 * ```
 */
// The implementation is untyped; the interface says how types flow through.
export const Task: TaskNamespace = /* @__PURE__ */ taskStatics() as never;
