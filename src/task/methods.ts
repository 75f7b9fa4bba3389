import type {
  AnyError,
  AnyTask,
  ErrOf,
  Known,
  OkOf,
  TaskLike,
} from "../common/types.ts";
import type {
  AsyncArmOutput,
  TagArms,
  TagIn,
  WithoutTag,
  WithTag,
} from "../errors/tag.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { None, Option } from "../option/option.ts";
import type { Present } from "../result/methods.ts";
import type { Result } from "../result/result.ts";
import type { Task } from "./task.ts";

/**
 * The methods of every {@linkcode Task}. They are typed by `this`, so they stay
 * callable on a union of Tasks.
 */
export interface TaskMethods {
  /** Transforms the value, and awaits what `fn` returns. A throw is a bug. */
  map<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Task<U, R["~err"]>;

  /** Transforms the error, and awaits what `fn` returns. */
  mapErr<R extends AnyTask, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F | PromiseLike<F>,
  ): Task<R["~ok"], F>;

  /** Maps the items of an iterable value to an array, awaiting each in turn. */
  mapEach<R extends AnyTask, Item, U>(
    this: R & AnyTask<Iterable<Item>>,
    fn: (item: Item, index: number) => U | PromiseLike<U>,
  ): Task<U[], R["~err"]>;

  /** Transforms the value; a throw or a rejection becomes an UnknownError. */
  tryMap<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Task<U, R["~err"] | UnknownError>;
  /** Transforms the value; `errMap` turns a throw or a rejection into the error. */
  tryMap<R extends AnyTask, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
  ): Task<U, R["~err"] | F>;

  /** Narrows the value by a type guard, or fails with what `onFail` gives. */
  filter<R extends AnyTask, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Task<U, R["~err"] | F>;
  /** Keeps a value that passes, or fails with what `onFail` gives. Awaits both. */
  filter<R extends AnyTask, F extends AnyError>(
    this: R,
    predicate: (value: R["~ok"]) => unknown,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Task<R["~ok"], R["~err"] | F>;

  /** Goes on with a step that may fail. Its error joins the error type. */
  andThen<R extends AnyTask, U, F>(
    this: R,
    fn: (value: R["~ok"]) => TaskLike<U, F>,
  ): Task<U, R["~err"] | F>;
  /** Goes on with a step whose branches give different types. */
  andThen<
    R extends AnyTask,
    S extends TaskLike | "Use map for a plain value, and run() on a Job",
  >(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Task<OkOf<S>, R["~err"] | ErrOf<S>>;

  /** Replaces a failure with what `fn` gives. */
  orElse<R extends AnyTask, U, F>(
    this: R,
    fn: (error: R["~err"]) => TaskLike<U, F>,
  ): Task<R["~ok"] | U, F>;
  /** Replaces a failure by a step whose branches give different types. */
  orElse<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Task<R["~ok"] | OkOf<S>, ErrOf<S>>;

  /** Runs a check that may fail, and keeps the value if it does not. */
  andEnsure<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Task<R["~ok"], R["~err"] | ErrOf<S>>;

  /** Tries to recover, and keeps the original error if that fails too. */
  orEnsure<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Task<R["~ok"] | OkOf<S>, R["~err"]>;

  /** Pairs two values. This Task's failure goes before that of `other`. */
  zip<R extends AnyTask, S extends TaskLike>(
    this: R,
    other: S,
  ): Task<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

  /** Calls `fn` with the value and awaits it. The outcome stays as it is. */
  inspect<R extends AnyTask>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Task<R["~ok"], R["~err"]>;

  /** Calls `fn` with the error and awaits it. The outcome stays as it is. */
  inspectErr<R extends AnyTask>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Task<R["~ok"], R["~err"]>;

  /** Recovers from the errors with these tags, and removes them from the type. */
  catchTag<
    R extends AnyTask,
    const Tags extends TagIn<R["~err"]>,
    S extends TaskLike,
  >(
    this: R,
    tags: Tags | readonly Tags[],
    fn: (error: WithTag<R["~err"], Tags>) => S,
  ): Task<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], Tags> | ErrOf<S>>;

  /** Turns a nullish or None value into `Err(None)`, and opens a Some. */
  required<R extends AnyTask>(
    this: R & Known<R["~ok"]>,
  ): Task<Present<R["~ok"]>, R["~err"] | None>;
  /** Requires a value whose type is a type parameter, taken to be no Option. */
  required<R extends AnyTask>(
    this: R,
  ): Task<NonNullable<R["~ok"]>, R["~err"] | None>;

  /** Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option. */
  optional<R extends AnyTask>(
    this: R & Known<R["~err"]>,
  ): Task<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /** Does the same where the error type is a type parameter. */
  optional<T, E>(this: AnyTask<T, E | None>): Task<Option<NonNullable<T>>, E>;

  /** Passes the Task to `fn`, so that a function reads as part of a chain. */
  into<R extends AnyTask, U>(
    this: R,
    fn: (task: Task<R["~ok"], R["~err"]>) => U,
  ): U;

  /** Calls the arm for the Result's variant, and gives a promise of its output. */
  match<R extends AnyTask, A, B = A>(
    this: R,
    arms: {
      readonly Ok: (value: R["~ok"]) => A | PromiseLike<A>;
      readonly Err: (error: R["~err"]) => B | PromiseLike<B>;
    },
  ): Promise<A | B>;

  /**
   * Calls `Ok`, or the arm named by the error's tag. It compiles only when
   * every error has an arm, or an `Err` arm takes the rest.
   */
  matchTag<R extends AnyTask, Keys extends string, Arms>(
    this: R,
    arms: TagArms<R["~ok"], R["~err"], Keys> & Arms,
  ): Promise<AsyncArmOutput<Arms>>;

  /** Gives a promise of the value, which rejects with a Panic on a failure. */
  unwrap<R extends AnyTask>(this: R): Promise<R["~ok"]>;

  /** Gives a promise of the error, which rejects with a Panic on a success. */
  unwrapErr<R extends AnyTask>(this: R): Promise<R["~err"]>;

  /** Like `unwrap`, with `message` in the Panic. */
  expect<R extends AnyTask>(this: R, message: string): Promise<R["~ok"]>;

  /** Gives a promise of the value, or of `fallback`. */
  unwrapOr<R extends AnyTask>(this: R, fallback: R["~ok"]): Promise<R["~ok"]>;
  /** Gives a promise of the value, or of a `fallback` of another type. */
  unwrapOr<R extends AnyTask, U>(
    this: R,
    fallback: U | PromiseLike<U>,
  ): Promise<R["~ok"] | U>;

  /** Gives a promise of the value, or of what `fn` makes of the error. */
  unwrapOrElse<R extends AnyTask, U>(
    this: R,
    fn: (error: R["~err"]) => U | PromiseLike<U>,
  ): Promise<R["~ok"] | U>;

  /** Gives a promise that rejects with the error, or what `errMap` makes of it. */
  orThrow<R extends AnyTask>(
    this: R,
    errMap?: (error: R["~err"]) => unknown,
  ): Promise<R["~ok"]>;

  /** Gives a promise of the value as an Option, and drops the error. */
  toOption<R extends AnyTask>(this: R): Promise<Option<NonNullable<R["~ok"]>>>;

  /** Gives the Result if the Task has one by now. After a bug it has none. */
  peek<R extends AnyTask>(this: R): Option<Result<R["~ok"], R["~err"]>>;
}
