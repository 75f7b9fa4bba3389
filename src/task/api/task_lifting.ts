import type { UnknownError } from "../../errors/unknown_error.ts";
import type { AnyError } from "../../values/api/inference_hints.ts";
import type {
  CallableArgs,
  OutputOf,
  Overloaded,
  Overloads,
} from "../../values/api/lifted_signatures.ts";
import type { AnyTaskLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { Ok } from "../../values/result.ts";
import type { Task } from "../task.ts";
import type { Lifted, LiftedAll } from "./lifted_signatures.ts";

/**
 * The statics of {@linkcode Task} that lift functions. The rest are in
 * {@linkcode TaskNamespace}.
 */
export interface TaskLifting {
  /**
   * Makes a function that throws or rejects give a Task. `errMap` turns that
   * into the error, which is an UnknownError by default; `ctor` makes the
   * Result of its value, and is `Ok` by default. Its overloads or its type
   * parameters are kept, and a Panic is not caught. For every method of an
   * object, use `liftAll`.
   *
   * @example Lift an async function
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const readJson = (body: string) => new Response(body).json();
   * const read = Task.liftFallible(readJson, () => "BadJson");
   *
   * assertEquals(await read("[1]"), Ok([1]));
   * assertEquals(await read("["), Err("BadJson"));
   * ```
   */
  liftFallible<
    Fn extends object,
    F extends AnyError,
    Made extends AnyTaskLike = never,
  >(
    this: void,
    fn: Fn & Overloaded<Fn>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
    ctor?: (value: Awaited<OutputOf<Fn>>) => Made,
  ): Lifted<"Task", Overloads<Fn>, F, Made>;
  /** Lifts an overloaded function, and keeps its overloads. */
  liftFallible<Fn extends object, Made extends AnyTaskLike = never>(
    this: void,
    fn: Fn & Overloaded<Fn>,
    errMap?: undefined,
    ctor?: (value: Awaited<OutputOf<Fn>>) => Made,
  ): Lifted<"Task", Overloads<Fn>, UnknownError, Made>;
  /** Makes `fn` give a Task; `errMap` turns a throw or a rejection into the error. */
  liftFallible<
    This,
    T,
    F extends AnyError,
    Made extends AnyTaskLike = Ok<T>,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: void,
    fn: (this: This, ...args: Args) => T | PromiseLike<T>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<OkOf<Made>, F | ErrOf<Made>>;
  /**
   * Makes a function that throws or rejects give a Task. The error is an
   * UnknownError, unless an `errMap` makes one of your own. `ctor` makes the
   * Result of its value, and is `Ok` by default.
   *
   * @example Lift with and without an errMap
   * ```ts
   * import { Err, Ok, Task, UnknownError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const json = (body: string) => new Response(body).json();
   * const read = Task.liftFallible(json);
   *
   * assertEquals(await read("[1]"), Ok([1]));
   * assertInstanceOf(await read("[").unwrapErr(), UnknownError);
   * const named = Task.liftFallible(json, () => "BadJson");
   * assertEquals(await named("["), Err("BadJson"));
   * ```
   */
  liftFallible<
    This,
    T,
    Made extends AnyTaskLike = Ok<T>,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: void,
    fn: (this: This, ...args: Args) => T | PromiseLike<T>,
    errMap?: undefined,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<OkOf<Made>, UnknownError | ErrOf<Made>>;
  /** Keeps overloads, where `errMap` mixes plain errors and promises. */
  liftFallible<
    Fn extends object,
    F extends AnyError,
    Made extends AnyTaskLike = never,
  >(
    this: void,
    fn: Fn & Overloaded<Fn>,
    errMap: (thrown: unknown) => F,
    ctor?: (value: Awaited<OutputOf<Fn>>) => Made,
  ): Lifted<"Task", Overloads<Fn>, Awaited<F>, Made>;
  /** Lifts `fn`, whose branches mix plain values and promises. */
  liftFallible<
    This,
    T,
    Made extends AnyTaskLike = Ok<Awaited<T>>,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: void,
    fn: (this: This, ...args: Args) => T,
    errMap?: undefined,
    ctor?: (value: Awaited<T>) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<OkOf<Made>, UnknownError | ErrOf<Made>>;
  /**
   * Makes a function that throws or rejects give a Task. `errMap` turns that
   * into the error, which is an UnknownError without it. The branches of both
   * may mix plain values and promises of different types. `ctor` makes the
   * Result of the value, and is `Ok` by default.
   *
   * @example Lift a function that waits on one branch only
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = Task.liftFallible(
   *   (body: string) =>
   *     body ? new Response(body).json().then(String) : body.length,
   *   () => "BadJson",
   * );
   *
   * assertEquals(await read(""), Ok(0));
   * assertEquals(await read("["), Err("BadJson"));
   * ```
   */
  liftFallible<
    This,
    T,
    F extends AnyError,
    Made extends AnyTaskLike = Ok<Awaited<T>>,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: void,
    fn: (this: This, ...args: Args) => T,
    errMap: (thrown: unknown) => F,
    ctor?: (value: Awaited<T>) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<OkOf<Made>, Awaited<F> | ErrOf<Made>>;

  /**
   * Lifts every method of `api` as `liftFallible` does, inherited ones too,
   * each bound to `api`. One `errMap` serves them all.
   *
   * @example Lift a whole client
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const client = {
   *   get: (id: number) =>
   *     id === 1 ? Promise.resolve("Ada") : Promise.reject(new Error("404")),
   * };
   * const users = Task.liftAll(client, () => "RequestFailed");
   *
   * assertEquals(await users.get(1), Ok("Ada"));
   * assertEquals(await users.get(2), Err("RequestFailed"));
   * ```
   */
  liftAll<Api extends object>(
    this: void,
    api: Api,
  ): LiftedAll<Api, UnknownError>;
  /**
   * Lifts every method of `api`, inherited ones too, each bound to `api`, with
   * one `errMap` for all. Without `errMap`, the error is an UnknownError.
   *
   * @example Lift the methods of an instance
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const body = Task.liftAll(new Response("Ada"), () => "Unreadable");
   *
   * assertEquals(await body.text(), Ok("Ada"));
   * assertEquals(await body.text(), Err("Unreadable")); // A body reads once.
   * ```
   */
  liftAll<Api extends object, E extends AnyError>(
    this: void,
    api: Api,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): LiftedAll<Api, E>;
  /**
   * Lifts every method of `api`, with one `errMap` for all, whose branches may
   * mix plain errors and promises of different types. Without `errMap`, the
   * error is an UnknownError.
   *
   * @example Wait for one of the errors
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const client = { get: () => Promise.reject(new Response("Gone")) };
   * const users = Task.liftAll(
   *   client,
   *   (thrown) => thrown instanceof Response ? thrown.text() : { thrown },
   * );
   *
   * assertEquals(await users.get(), Err("Gone"));
   * ```
   */
  liftAll<Api extends object, E extends AnyError>(
    this: void,
    api: Api,
    errMap: (thrown: unknown) => E,
  ): LiftedAll<Api, Awaited<E>>;
}
