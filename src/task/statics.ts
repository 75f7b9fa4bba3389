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
  /** Gives a Task that has succeeded. A promise as `value` is not awaited. */
  succeed<T = void>(...value: ValueArgs<T>): Task<T, never>;

  /** Gives a Task that has failed. */
  fail<E extends AnyError>(error: E): Task<never, E>;

  /** Makes a Task of a Result, or of a promise of one, whose rejection is a bug. */
  of<S extends TaskLike>(source: S): Task<OkOf<S>, ErrOf<S>>;

  /** Calls `fn` now, and makes a Task of the Result that it gives. */
  from<T, E>(fn: () => TaskLike<T, E>): Task<T, E>;
  /** Does the same for a function whose branches give different types. */
  from<S extends TaskLike>(fn: () => S): Task<OkOf<S>, ErrOf<S>>;

  /** Makes a Task of a promise; its rejection becomes an UnknownError. */
  fromPromise<T>(promise: PromiseLike<T>): Task<T, UnknownError>;
  /** Makes a Task of a promise; `errMap` turns its rejection into the error. */
  fromPromise<T, E extends AnyError>(
    promise: PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;

  /** Calls `fn` now; a throw or a rejection becomes an UnknownError. */
  fromFallible<T>(fn: () => T | PromiseLike<T>): Task<T, UnknownError>;
  /** Calls `fn` now; `errMap` turns a throw or a rejection into the error. */
  fromFallible<T, E extends AnyError>(
    fn: () => T | PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Task<T, E>;

  /** Lifts an overloaded function with an `errMap`, and keeps its overloads. */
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

  /** Lifts every method of `api`, inherited ones too, each bound to `api`. */
  liftAll<Api extends object>(api: Api): LiftedAll<Api, UnknownError>;
  /** Lifts every method of `api`, with one `errMap` for all. */
  liftAll<Api extends object, E extends AnyError>(
    api: Api,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): LiftedAll<Api, E>;

  /** Makes a Task that a callback or an event will end. */
  deferred<T = void, E = never>(): DeferredTask<T, E>;

  /**
   * Runs a block now, from a sync or an async generator. `yield*` waits for a
   * Task and leaves on a failure, running any `finally`, `using` and
   * `await using`. A bug in a yielded Task is thrown at the `yield*`.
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

  /** Whether `value` is a Task, from this copy of the library or another. */
  is(value: unknown): value is Task<unknown, unknown>;
}
