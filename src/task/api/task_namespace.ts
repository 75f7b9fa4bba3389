import type { UnknownError } from "../../errors/unknown_error.ts";
import type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "../../values/api/blocks.ts";
import type { AnyResult, Carrier } from "../../values/api/carrier.ts";
import type { AnyError } from "../../values/api/inference_hints.ts";
import type { CallableArgs } from "../../values/api/lifted_signatures.ts";
import type { AnyTaskLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { ValueArgs } from "../../values/api/payloads.ts";
import type { Result } from "../../values/result.ts";
import type { Task } from "../task.ts";
import type { TaskLifting } from "./task_lifting.ts";

/** A Task and the two functions that end it. The first call wins. */
export interface DeferredTask<T, E> {
  /** Settles when `succeed` or `fail` is called. */
  readonly task: Task<T, E>;
  /** Ends the Task with a value. */
  readonly succeed: (value: T) => void;
  /** Ends the Task with an error. */
  readonly fail: (error: E) => void;
}

/**
 * The function that `within` hands to its callback. It takes work of the kind
 * `Work`, and gives a promise that fulfils with its Ok and rejects otherwise.
 * The type names the Err too, so that it passes through the API to `within`.
 *
 * @example Pass `enter` to a helper
 * ```ts
 * import { type Enter, Ok, Task, type TaskLike } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const later = (enter: Enter<TaskLike>) =>
 *   Promise.resolve().then(() => enter(Task.succeed(1)));
 *
 * assertEquals(await Task.within(later), Ok(1));
 * ```
 */
export type Enter<Work> = <S extends Work>(
  work: S,
) => Promise<Result<OkOf<S>, ErrOf<S>>>;

/**
 * A running block of a Task, sync or async.
 *
 * @internal
 */
export type TaskBlock<Y, R> =
  | Generator<Y, R, unknown>
  | AsyncGenerator<Y, R, unknown>;

/**
 * The type of the value {@linkcode Task} and its statics.
 * Those that lift functions are in {@linkcode TaskLifting}.
 */
export interface TaskNamespace extends TaskLifting {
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
  succeed<T = void>(this: void, ...value: ValueArgs<T>): Task<T, never>;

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
  fail<E extends AnyError>(this: void, error: E): Task<never, E>;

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
  of<S extends AnyTaskLike>(this: void, source: S): Task<OkOf<S>, ErrOf<S>>;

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
  from<T = never, E = never>(
    this: void,
    fn: () => AnyTaskLike<T, E>,
  ): Task<T, E>;
  /**
   * Calls `fn` now, and makes a Task of the Result that it gives. Its branches
   * may give different types. What it throws is a bug: see `fromFallible`.
   *
   * @example Fail in several ways
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (response: Response) =>
   *   Task.from(async () => {
   *     if (response.status === 404) return Err("NotFound");
   *     return response.ok ? Ok(await response.text()) : Err("Failed");
   *   });
   *
   * assertEquals(await read(new Response("Ada")), Ok("Ada"));
   * assertEquals(await read(Response.error()), Err("Failed"));
   * ```
   */
  from<S extends AnyTaskLike>(this: void, fn: () => S): Task<OkOf<S>, ErrOf<S>>;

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
  fromPromise<T>(this: void, promise: PromiseLike<T>): Task<T, UnknownError>;
  /**
   * Makes a Task of a promise; `errMap` turns its rejection into the error.
   * Without `errMap`, the error is an UnknownError.
   *
   * @example Name a rejection
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (response: Response) =>
   *   Task.fromPromise(response.json(), () => "BadJson");
   *
   * assertEquals(await read(new Response("[1]")), Ok([1]));
   * assertEquals(await read(new Response("[")), Err("BadJson"));
   * ```
   */
  fromPromise<T, E extends AnyError>(
    this: void,
    promise: PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;
  /** Makes a Task of a promise that may be one of several types. */
  fromPromise<P extends PromiseLike<unknown>>(
    this: void,
    promise: P,
  ): Task<Awaited<P>, UnknownError>;
  /**
   * Makes a Task of a promise; `errMap` turns its rejection into the error,
   * which is an UnknownError without it. The promise may be one of several
   * types, and `errMap` may mix plain errors and promises.
   *
   * @example Take one of two promises
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (response: Response, raw: boolean) =>
   *   Task.fromPromise(raw ? response.blob() : response.text(), () => "Lost");
   *
   * assertEquals(await read(new Response("Ada"), false), Ok("Ada"));
   * ```
   */
  fromPromise<P extends PromiseLike<unknown>, E extends AnyError>(
    this: void,
    promise: P,
    errMap: (thrown: unknown) => E,
  ): Task<Awaited<P>, Awaited<E>>;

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
  fromFallible<T>(
    this: void,
    fn: () => T | PromiseLike<T>,
  ): Task<T, UnknownError>;
  /**
   * Calls `fn` now; `errMap` turns a throw or a rejection into the error.
   * Without `errMap`, the error is an UnknownError.
   *
   * @example Catch a throw before the promise
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const get = (url: string) =>
   *   Task.fromFallible(
   *     () => fetch(new URL(url)).then((r) => r.text()),
   *     () => "FetchFailed",
   *   );
   *
   * assertEquals(await get("data:,hello"), Ok("hello"));
   * assertEquals(await get("not a URL"), Err("FetchFailed"));
   * ```
   */
  fromFallible<T, E extends AnyError>(
    this: void,
    fn: () => T | PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;
  /** Catches `fn`, whose branches mix plain values and promises. */
  fromFallible<T>(this: void, fn: () => T): Task<Awaited<T>, UnknownError>;
  /**
   * Calls `fn` now; `errMap` turns a throw or a rejection into the error, which
   * is an UnknownError without it. The branches of both may mix plain values
   * and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Task.fromFallible(
   *     () => body ? new Response(body).json().then(String) : body.length,
   *     () => "BadJson",
   *   );
   *
   * assertEquals(await read(""), Ok(0));
   * assertEquals(await read("["), Err("BadJson"));
   * ```
   */
  fromFallible<T, E extends AnyError>(
    this: void,
    fn: () => T,
    errMap: (thrown: unknown) => E,
  ): Task<Awaited<T>, Awaited<E>>;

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
  deferred<T = void, E = never>(this: void): DeferredTask<T, E>;

  /**
   * Runs work inside a callback API that learns of failure by a throw, such as
   * a database transaction. `fn` is called now. Have the API's callback return
   * `enter(work)`, where the work is a Task, a Result or a promise of one, and
   * return the API's promise.
   *
   * The promise of `enter` fulfils with the Ok, and rejects on an Err or a bug:
   * with the error itself if that is an Error, else with an Error whose `cause`
   * it is. The API may call its callback again. The outcome follows the API's
   * promise:
   *
   * - It fulfils with what `enter` gave: that Ok.
   * - It rejects with what `enter` rejected with, or with an error that has
   *   that among its causes: that very Err, or that very bug.
   * - It rejects otherwise, as when a commit fails: an Err of what `errMap`
   *   gives, which is an UnknownError by default.
   * - It fulfils with anything else: a Panic.
   *
   * To call `enter` on several branches, make the API's callback `async`: only
   * then does the compiler join their types.
   *
   * @example Commit an Ok and roll back an Err
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: string[] = [];
   * async function transaction<T>(body: () => Promise<T>): Promise<T> {
   *   try {
   *     const output = await body();
   *     log.push("commit");
   *     return output;
   *   } catch (thrown) {
   *     log.push("rollback");
   *     throw thrown;
   *   }
   * }
   * const pay = (amount: number) =>
   *   Task.within((enter) =>
   *     transaction(() => enter(amount > 9 ? Err("NoFunds") : Ok(amount)))
   *   );
   *
   * assertEquals(await pay(5), Ok(5));
   * assertEquals(await pay(50), Err("NoFunds"));
   * assertEquals(log, ["commit", "rollback"]);
   * ```
   */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
  >(
    this: void,
    fn: (enter: Enter<AnyTaskLike<unknown, AnyError>>) => S,
  ): Task<OkOf<S>, ErrOf<S> | UnknownError>;
  /** Runs work inside a callback API; `errMap` names the API's own failure. */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
    E extends AnyError,
  >(
    this: void,
    fn: (enter: Enter<AnyTaskLike<unknown, AnyError>>) => S,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<OkOf<S>, ErrOf<S> | E>;
  /**
   * Runs work inside a callback API that learns of failure by a throw. Have its
   * callback return `enter(work)`, and return its promise. `errMap` turns a
   * failure of the API itself into the error, which is an UnknownError without
   * it, and may mix plain errors and promises of different types.
   *
   * @example Name a failed commit
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * async function transaction<T>(body: () => Promise<T>): Promise<T> {
   *   await body();
   *   throw new Error("The connection was lost");
   * }
   * const saved = Task.within(
   *   (enter) => transaction(() => enter(Ok(1))),
   *   () => "CommitFailed",
   * );
   *
   * assertEquals(await saved, Err("CommitFailed"));
   * ```
   */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
    E extends AnyError,
  >(
    this: void,
    fn: (enter: Enter<AnyTaskLike<unknown, AnyError>>) => S,
    errMap: (thrown: unknown) => E,
  ): Task<OkOf<S>, ErrOf<S> | Awaited<E>>;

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
  /**
   * Runs a block now, from a sync or an async generator. `yield*` waits for a
   * Task and leaves on a failure. Its branches may return different types, or
   * nothing, which gives `Ok()`.
   *
   * @example Return nothing
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const load = (id: number) =>
   *   id === 1 ? Task.succeed("Ada") : Task.fail("NotFound");
   * const check = (ids: number[]) =>
   *   Task.gen(function* () {
   *     for (const id of ids) yield* load(id);
   *   });
   *
   * assertEquals(await check([1]), Ok());
   * assertEquals(await check([1, 2]), Err("NotFound"));
   * ```
   */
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
    Gate = unknown,
  >(
    this: BlockCheck<"Result" | "Task", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => TaskBlock<Y, Carrier<Kind, T, E>> | AnyTaskLike<T, E>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<T, BlockError<Y> | E>;
  /** Defines a function from a block whose branches return different types, or nothing. */
  fn<
    This,
    Y = "unread",
    R = void,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: BlockCheck<"Result" | "Task", Y, R>,
    body: (this: This, ...args: Args) => TaskBlock<Y, R>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Task<BlockValue<R>, BlockError<Y> | ErrOf<R>>;
  /**
   * Defines a function that gives a Task, from a block as `gen` runs one, or
   * from a plain or async function that returns a Result. Its branches may give
   * different types.
   *
   * @example Define one from an async function
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = Task.fn(async (response: Response) => {
   *   if (!response.ok) return Err("Failed");
   *   const text = await response.text();
   *   return text ? Ok(text) : Err("Blank");
   * });
   *
   * assertEquals(await read(new Response("Ada")), Ok("Ada"));
   * assertEquals(await read(new Response("")), Err("Blank"));
   * ```
   */
  fn<
    This,
    S extends AnyTaskLike,
    Y = "unread",
    R = void,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: BlockCheck<"Result" | "Task", Y, R>,
    body: (this: This, ...args: Args) => S | TaskBlock<Y, R>,
  ): (this: This, ...args: CallableArgs<Args, Gate>) => Task<OkOf<S>, ErrOf<S>>;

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
  is(this: void, value: unknown): value is Task<unknown, unknown>;

  /**
   * Makes `instanceof Task` answer as `Task.is` does, and narrow.
   *
   * @example Narrow to a Task
   * ```ts
   * import { Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const kind = (value: string | Task<number, never>) =>
   *   value instanceof Task ? "a Task" : value.trim();
   *
   * assertEquals(kind(Task.succeed(1)), "a Task");
   * assertEquals(kind(" text "), "text");
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Task<unknown, unknown>;
}
