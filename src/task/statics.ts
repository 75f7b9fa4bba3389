import type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "../common/block_types.ts";
import type {
  Lifted,
  LiftedAll,
  OutputOf,
  Overloaded,
  Overloads,
} from "../common/lift_types.ts";
import type {
  AnyError,
  Carrier,
  ErrOf,
  OkOf,
  TaskLike,
  ValueArgs,
} from "../common/types.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { Ok } from "../result/result.ts";
import type { Task } from "./task.ts";

/** A Task and the two functions that end it. The first call wins. */
export interface DeferredTask<T, E> {
  /** Settles when `succeed` or `fail` is called. */
  readonly task: Task<T, E>;
  /** Ends the Task with a value. */
  readonly succeed: (value: T) => void;
  /** Ends the Task with an error. */
  readonly fail: (error: E) => void;
}

/** A running block of a Task, sync or async. */
export type TaskBlock<Y, R> =
  | Generator<Y, R, unknown>
  | AsyncGenerator<Y, R, unknown>;

/** The type of the value {@linkcode Task}. */
export interface TaskNamespace {
  /**
   * Gives a Task that has succeeded. A promise as `value` is not awaited.
   *
   * @example Start from a value
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1), Ok(1));
   * assertEquals(await Task.succeed(), Ok());
   * ```
   */
  succeed<T = void>(...value: ValueArgs<T>): Task<T, never>;

  /**
   * Gives a Task that has failed.
   *
   * @example Start from an error
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.fail("Offline"), Err("Offline"));
   * ```
   */
  fail<E extends AnyError>(error: E): Task<never, E>;

  /**
   * Makes a Task of a Result, or of a promise of one, whose rejection is a bug.
   * For a promise of a plain value, use `fromPromise`.
   *
   * @example Continue from a Result or a promise of one
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.of(Ok(1)), Ok(1));
   * assertEquals(await Task.of(Promise.resolve(Err("Offline"))), Err("Offline"));
   * ```
   */
  of<S extends TaskLike>(source: S): Task<OkOf<S>, ErrOf<S>>;

  /**
   * Calls `fn` now, and makes a Task of the Result that it gives. What it
   * throws is a bug: see `fromFallible`.
   *
   * @example Start an async function that returns a Result
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Task.from(async () => {
   *     const text = await new Response(body).text();
   *     return text ? Ok(text) : Err("Blank");
   *   });
   *
   * assertEquals(await read("Ada"), Ok("Ada"));
   * assertEquals(await read(""), Err("Blank"));
   * ```
   */
  from<T, E>(fn: () => TaskLike<T, E>): Task<T, E>;
  /** Does the same for a function whose branches give different types. */
  from<S extends TaskLike>(fn: () => S): Task<OkOf<S>, ErrOf<S>>;

  /**
   * Makes a Task of a promise. `errMap` turns its rejection into the error,
   * which is an UnknownError by default. To catch a throw from the call that
   * makes the promise too, use `fromFallible`.
   *
   * @example Catch a rejection
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.fromPromise(Promise.resolve(1)), Ok(1));
   * const refused = Promise.reject(new Error("Connection refused"));
   *
   * assertEquals(
   *   await Task.fromPromise(refused, () => "Offline"),
   *   Err("Offline"),
   * );
   * ```
   */
  fromPromise<T>(promise: PromiseLike<T>): Task<T, UnknownError>;
  /** Makes a Task of a promise; `errMap` turns its rejection into the error. */
  fromPromise<T, E extends AnyError>(
    promise: PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;

  /**
   * Calls `fn` now and catches a throw or a rejection, unless that is a Panic.
   * `errMap` turns it into the error, which is an UnknownError by default. To
   * make a function for many calls, use `liftFallible`.
   *
   * @example Catch one call
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Task.fromFallible(() => new Response(body).json(), () => "BadJson");
   *
   * assertEquals(await read("[1]"), Ok([1]));
   * assertEquals(await read("["), Err("BadJson"));
   * ```
   */
  fromFallible<T>(fn: () => T | PromiseLike<T>): Task<T, UnknownError>;
  /** Calls `fn` now; `errMap` turns a throw or a rejection into the error. */
  fromFallible<T, E extends AnyError>(
    fn: () => T | PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;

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
    Made extends TaskLike = never,
  >(
    fn: Fn & Overloaded<Fn>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
    ctor?: (value: Awaited<OutputOf<Fn>>) => Made,
  ): Lifted<"Task", Overloads<Fn>, F, Made>;
  /** Lifts an overloaded function, and keeps its overloads. */
  liftFallible<Fn extends object, Made extends TaskLike = never>(
    fn: Fn & Overloaded<Fn>,
    errMap?: undefined,
    ctor?: (value: Awaited<OutputOf<Fn>>) => Made,
  ): Lifted<"Task", Overloads<Fn>, UnknownError, Made>;
  /** Makes `fn` give a Task; `errMap` turns a throw or a rejection into the error. */
  liftFallible<
    This,
    T,
    F extends AnyError,
    Made extends TaskLike = Ok<T>,
    Args extends unknown[] = never[],
  >(
    fn: (this: This, ...args: Args) => T | PromiseLike<T>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: Args) => Task<OkOf<Made>, F | ErrOf<Made>>;
  /** Makes `fn` give a Task; a throw or a rejection becomes an UnknownError. */
  liftFallible<
    This,
    T,
    Made extends TaskLike = Ok<T>,
    Args extends unknown[] = never[],
  >(
    fn: (this: This, ...args: Args) => T | PromiseLike<T>,
    errMap?: undefined,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: Args
  ) => Task<OkOf<Made>, UnknownError | ErrOf<Made>>;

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
  liftAll<Api extends object>(api: Api): LiftedAll<Api, UnknownError>;
  /** Lifts every method of `api`, with one `errMap` for all. */
  liftAll<Api extends object, E extends AnyError>(
    api: Api,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): LiftedAll<Api, E>;

  /**
   * Makes a Task that a callback or an event will end.
   *
   * @example End a Task from a callback
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const { task, succeed, fail } = Task.deferred<string, "Closed">();
   * setTimeout(() => {
   *   succeed("ready");
   *   fail("Closed"); // Too late: the first call wins.
   * });
   *
   * assertEquals(await task, Ok("ready"));
   * ```
   */
  deferred<T = void, E = never>(): DeferredTask<T, E>;

  /**
   * Runs a block now, from a sync or an async generator. `yield*` waits for a
   * Task and leaves on a failure, running any `finally`, `using` and
   * `await using`. A bug in a yielded Task is thrown at the `yield*`. To define
   * a function, use `Task.fn`.
   *
   * @example Leave at the first failure
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const load = (id: number) =>
   *   id === 1 ? Task.succeed("Ada") : Task.fail("NotFound");
   * const greeting = (id: number) =>
   *   Task.gen(function* () {
   *     const name = yield* load(id);
   *     return Ok(`Hello, ${name}`);
   *   });
   *
   * assertEquals(await greeting(1), Ok("Hello, Ada"));
   * assertEquals(await greeting(2), Err("NotFound"));
   * ```
   */
  gen<T, E, Y = "unread", Kind extends string = "unknown", This = void>(
    this: BlockCheck<"Result" | "Task", Y, Carrier<Kind>>,
    body: (this: This) => TaskBlock<Y, Carrier<Kind, T, E>>,
    thisArg?: This,
  ): Task<T, BlockError<Y> | E>;
  /** Runs a block whose branches return different types, or nothing. */
  gen<Y = "unread", R = void, This = void>(
    this: BlockCheck<"Result" | "Task", Y, R>,
    body: (this: This) => TaskBlock<Y, R>,
    thisArg?: This,
  ): Task<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Defines a function from a block, as `gen` runs one, or from a plain or
   * async function that returns a Result.
   *
   * @example Define an async function with early exit
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const load = (id: number) =>
   *   id === 1 ? Task.succeed("Ada") : Task.fail("NotFound");
   * const greet = Task.fn(function* (id: number) {
   *   const name = yield* load(id);
   *   return Ok(`Hello, ${name}`);
   * });
   *
   * assertEquals(await greet(1), Ok("Hello, Ada"));
   * assertEquals(await greet(2), Err("NotFound"));
   * ```
   */
  fn<
    This,
    T,
    E,
    Y = "unread",
    Kind extends string = "unknown",
    Args extends unknown[] = never[],
  >(
    this: BlockCheck<"Result" | "Task", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => TaskBlock<Y, Carrier<Kind, T, E>> | TaskLike<T, E>,
  ): (this: This, ...args: Args) => Task<T, BlockError<Y> | E>;
  /** Defines a function from a block whose branches return different types, or nothing. */
  fn<This, Y = "unread", R = void, Args extends unknown[] = never[]>(
    this: BlockCheck<"Result" | "Task", Y, R>,
    body: (this: This, ...args: Args) => TaskBlock<Y, R>,
  ): (
    this: This,
    ...args: Args
  ) => Task<BlockValue<R>, BlockError<Y> | ErrOf<R>>;
  /** Defines a function from one whose branches give different types. */
  fn<
    This,
    S extends TaskLike,
    Y = "unread",
    R = void,
    Args extends unknown[] = never[],
  >(
    this: BlockCheck<"Result" | "Task", Y, R>,
    body: (this: This, ...args: Args) => S | TaskBlock<Y, R>,
  ): (this: This, ...args: Args) => Task<OkOf<S>, ErrOf<S>>;

  /**
   * Whether `value` is a Task, from this copy of the library or another.
   *
   * @example Recognize a Task
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Task.is(Task.succeed(1)), true);
   * assertEquals(Task.is(Promise.resolve(Ok(1))), false);
   * ```
   */
  is(value: unknown): value is Task<unknown, unknown>;
}
