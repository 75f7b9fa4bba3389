import type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "../common/block_types.ts";
import type {
  AnyError,
  AnyJob,
  Carrier,
  ErrOf,
  JobLike,
  OkOf,
  ValueArgs,
} from "../common/types.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { Job } from "./job.ts";
import type { JobContext } from "./signal.ts";

/** The type of the value {@linkcode Job}. */
export interface JobNamespace {
  /** Makes a Job that calls `fn` on each run. What `fn` throws is a bug. */
  from<T, E>(fn: (context: JobContext) => JobLike<T, E>): Job<T, E>;
  /** Does the same for a function whose branches give different types. */
  from<S extends JobLike>(
    fn: (context: JobContext) => S,
  ): Job<OkOf<S>, ErrOf<S>>;

  /** Makes a Job that calls `fn`; a throw or a rejection becomes an UnknownError. */
  fromFallible<T>(
    fn: (context: JobContext) => T | PromiseLike<T>,
  ): Job<T, UnknownError>;
  /** Makes a Job that calls `fn`; `errMap` turns a throw or a rejection into the error. */
  fromFallible<T, E extends AnyError>(
    fn: (context: JobContext) => T | PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Job<T, E>;

  /** Makes a Job that succeeds with `value`, or with nothing. */
  succeed<T = void>(...value: ValueArgs<T>): Job<T, never>;

  /** Makes a Job that fails with `error`. */
  fail<E extends AnyError>(error: E): Job<never, E>;

  /** Makes a Job that waits `ms` milliseconds, from 0 to `Infinity`. */
  sleep(ms: number): Job<void, never>;

  /**
   * Makes a Job that runs a block, from a sync generator, on each run.
   * Cancellation reaches each yielded Job, then closes the block.
   */
  gen<T, E, Y = "unread", Kind extends string = "unknown", This = void>(
    this: BlockCheck<"Result" | "Task" | "Job", Y, Carrier<Kind>>,
    body: (this: This) => Generator<Y, Carrier<Kind, T, E>, unknown>,
    thisArg?: This,
  ): Job<T, BlockError<Y> | E>;
  /** Makes a Job of a block whose branches return different types, or nothing. */
  gen<Y = "unread", R = void, This = void>(
    this: BlockCheck<"Result" | "Task" | "Job", Y, R>,
    body: (this: This) => Generator<Y, R, unknown>,
    thisArg?: This,
  ): Job<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /** Defines a function that gives a Job, from a block as for `gen`. */
  fn<
    This,
    T,
    E,
    Y = "unread",
    Kind extends string = "unknown",
    Args extends unknown[] = never[],
  >(
    this: BlockCheck<"Result" | "Task" | "Job", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => Generator<Y, Carrier<Kind, T, E>, unknown>,
  ): (this: This, ...args: Args) => Job<T, BlockError<Y> | E>;
  /** Defines a function whose branches return different types, or nothing. */
  fn<This, Y = "unread", R = void, Args extends unknown[] = never[]>(
    this: BlockCheck<"Result" | "Task" | "Job", Y, R>,
    body: (this: This, ...args: Args) => Generator<Y, R, unknown>,
  ): (
    this: This,
    ...args: Args
  ) => Job<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Acquires a resource, uses it, and releases it once, however the use ends.
   * A resource that arrives after cancellation is released too. An Err from
   * `release` replaces a success, but not an earlier failure.
   */
  using<A extends AnyJob, S extends JobLike, Released>(
    acquire: A,
    use: (resource: A["~ok"]) => S,
    release: (resource: A["~ok"]) => Released,
  ): Job<OkOf<S>, A["~err"] | ErrOf<S> | ReleaseError<Released>>;

  /** Whether `value` is a Job, from this copy of the library or another. */
  is(value: unknown): value is Job<unknown, unknown>;
}

/** The error of a `release` that returns `X`. An untyped one has none. */
export type ReleaseError<X> = 0 extends 1 & Awaited<X> ? never : ErrOf<X>;
