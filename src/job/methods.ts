import type {
  AnyError,
  AnyJob,
  ErrOf,
  JobLike,
  Known,
  OkOf,
} from "../common/types.ts";
import type { AbortError, TimeoutError } from "../errors/cancellation.ts";
import type { TagIn, WithoutTag, WithTag } from "../errors/tag.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { None, Option } from "../option/option.ts";
import type { Present } from "../result/methods.ts";
import type { Task } from "../task/task.ts";
import type { Job } from "./job.ts";
import type { RepeatOptions, RetryOptions } from "./rounds.ts";
import type { RunOptions } from "./signal.ts";

/**
 * The methods of every {@linkcode Job}. All but `run` and `into` give a new Job
 * and start nothing. A Job that a callback returns is run, except by `map`,
 * `mapErr`, `mapEach` and `tryMap`, to which it is a payload like any other.
 */
export interface JobMethods {
  /** Transforms the value, and awaits what `fn` returns. A throw is a bug. */
  map<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Job<U, R["~err"]>;

  /** Transforms the error, and awaits what `fn` returns. */
  mapErr<R extends AnyJob, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F | PromiseLike<F>,
  ): Job<R["~ok"], F>;

  /** Maps the items of an iterable value to an array, awaiting each in turn. */
  mapEach<R extends AnyJob, Item, U>(
    this: R & AnyJob<Iterable<Item>>,
    fn: (item: Item, index: number) => U | PromiseLike<U>,
  ): Job<U[], R["~err"]>;

  /** Transforms the value; a throw or a rejection becomes an UnknownError. */
  tryMap<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Job<U, R["~err"] | UnknownError>;
  /** Transforms the value; `errMap` turns a throw or a rejection into the error. */
  tryMap<R extends AnyJob, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
  ): Job<U, R["~err"] | F>;

  /** Narrows the value by a type guard, or fails with what `onFail` gives. */
  filter<R extends AnyJob, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Job<U, R["~err"] | F>;
  /** Keeps a value that passes, or fails with what `onFail` gives. Awaits both. */
  filter<R extends AnyJob, F extends AnyError>(
    this: R,
    predicate: (value: R["~ok"]) => unknown,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Job<R["~ok"], R["~err"] | F>;

  /** Goes on with a step that may fail. Its error joins the error type. */
  andThen<R extends AnyJob, U, F>(
    this: R,
    fn: (value: R["~ok"]) => JobLike<U, F>,
  ): Job<U, R["~err"] | F>;
  /** Goes on with a step whose branches give different types. */
  andThen<R extends AnyJob, S extends JobLike | "Use map for a plain value">(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Job<OkOf<S>, R["~err"] | ErrOf<S>>;

  /** Replaces a failure with what `fn` gives. */
  orElse<R extends AnyJob, U, F>(
    this: R,
    fn: (error: R["~err"]) => JobLike<U, F>,
  ): Job<R["~ok"] | U, F>;
  /** Replaces a failure by a step whose branches give different types. */
  orElse<R extends AnyJob, S extends JobLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Job<R["~ok"] | OkOf<S>, ErrOf<S>>;

  /** Runs a check that may fail, and keeps the value if it does not. */
  andEnsure<R extends AnyJob, S extends JobLike>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Job<R["~ok"], R["~err"] | ErrOf<S>>;

  /** Tries to recover, and keeps the original error if that fails too. */
  orEnsure<R extends AnyJob, S extends JobLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Job<R["~ok"] | OkOf<S>, R["~err"]>;

  /** Runs `other` after a success and pairs the values. `Jobs.all` runs both at once. */
  zip<R extends AnyJob, S extends JobLike>(
    this: R,
    other: S,
  ): Job<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

  /** Calls `fn` with the value and awaits or runs what it returns. The outcome stays as it is. */
  inspect<R extends AnyJob>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /** Calls `fn` with the error and awaits or runs what it returns. The outcome stays as it is. */
  inspectErr<R extends AnyJob>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /** Recovers from the errors with these tags, and removes them from the type. */
  catchTag<
    R extends AnyJob,
    const Tags extends TagIn<R["~err"]>,
    S extends JobLike,
  >(
    this: R,
    tags: Tags | readonly Tags[],
    fn: (error: WithTag<R["~err"], Tags>) => S,
  ): Job<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], Tags> | ErrOf<S>>;

  /** Turns a nullish or None value into `Err(None)`, and opens a Some. */
  required<R extends AnyJob>(
    this: R & Known<R["~ok"]>,
  ): Job<Present<R["~ok"]>, R["~err"] | None>;
  /** Requires a value whose type is a type parameter, taken to be no Option. */
  required<R extends AnyJob>(
    this: R,
  ): Job<NonNullable<R["~ok"]>, R["~err"] | None>;

  /** Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option. */
  optional<R extends AnyJob>(
    this: R & Known<R["~err"]>,
  ): Job<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /** Does the same where the error type is a type parameter. */
  optional<T, E>(this: AnyJob<T, E | None>): Job<Option<NonNullable<T>>, E>;

  /** Passes the Job to `fn`, so that a function reads as part of a chain. */
  into<R extends AnyJob, U>(
    this: R,
    fn: (job: Job<R["~ok"], R["~err"]>) => U,
  ): U;

  /**
   * Calls `fn` however a started Job ends, and awaits or runs what it returns.
   * That cleanup is never cancelled, and only a bug in it changes the outcome.
   */
  finally<R extends AnyJob>(
    this: R,
    fn: () => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /** Cancels the Job after `ms` milliseconds, and fails with a TimeoutError. */
  timeout<R extends AnyJob>(
    this: R,
    ms: number,
  ): Job<R["~ok"], R["~err"] | TimeoutError>;

  /** Waits `ms` milliseconds before it starts the Job. */
  delay<R extends AnyJob>(this: R, ms: number): Job<R["~ok"], R["~err"]>;

  /** Runs the Job again after a failure, and fails with the last error. A bug is never retried. */
  retry<R extends AnyJob>(
    this: R,
    options?: RetryOptions<R["~err"]>,
  ): Job<R["~ok"], R["~err"]>;

  /** Runs the Job again after a success, and gives the last value or the first error. */
  repeat<R extends AnyJob>(
    this: R,
    options?: RepeatOptions<R["~ok"]>,
  ): Job<R["~ok"], R["~err"]>;

  /** Starts the Job, anew on each call. */
  run<R extends AnyJob>(
    this: R,
    options?: { readonly signal?: undefined },
  ): Task<R["~ok"], R["~err"]>;
  /** Starts the Job. An abort cancels it, and after its cleanup gives an AbortError. */
  run<R extends AnyJob>(
    this: R,
    options: RunOptions | undefined,
  ): Task<R["~ok"], R["~err"] | AbortError>;
}
