/**
 * Curried, data-last forms of the methods of Task. Each step also takes a
 * Result or a promise of one, so a pipeline goes async at its first such step.
 *
 * @module
 */

import type { AnyError, ErrOf, OkOf, TaskLike } from "../common/types.ts";
import { taskOf } from "../task/runtime.ts";
import type { Task } from "../task/task.ts";
import { type Piped, step } from "./curry.ts";

/** Transforms the value, and awaits what `fn` returns. */
export function map<Input extends TaskLike, U, T = OkOf<Input>>(
  fn: (value: T) => U | PromiseLike<U>,
): <S extends TaskLike<T>>(task: Piped<S, Input>) => Task<U, ErrOf<S>> {
  return step("task", taskOf, "map", fn);
}

/** Transforms the error, and awaits what `fn` returns. */
export function mapErr<
  Input extends TaskLike,
  F extends AnyError,
  E = ErrOf<Input>,
>(
  fn: (error: E) => F | PromiseLike<F>,
): <S extends TaskLike<unknown, E>>(task: Piped<S, Input>) => Task<OkOf<S>, F> {
  return step("task", taskOf, "mapErr", fn);
}

/** Narrows the value by a type guard, or fails with what `onFail` gives. */
export function filter<
  Input extends TaskLike,
  U extends T,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
>(
  guard: (value: T) => value is U,
  onFail: (value: V) => F | PromiseLike<F>,
): <S extends TaskLike<T & V>>(task: Piped<S, Input>) => Task<U, ErrOf<S> | F>;
/** Keeps a value that passes, or fails with what `onFail` gives. */
export function filter<
  Input extends TaskLike,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
>(
  predicate: (value: T) => unknown,
  onFail: (value: V) => F | PromiseLike<F>,
): <S extends TaskLike<T & V>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S> | F>;
export function filter(predicate: unknown, onFail: unknown): unknown {
  return step("task", taskOf, "filter", predicate, onFail);
}

/** Goes on with a step that may fail. Its error joins the error type. */
export function andThen<
  Input extends TaskLike,
  Next extends TaskLike,
  T = OkOf<Input>,
>(
  fn: (value: T) => Next,
): <S extends TaskLike<T>>(
  task: Piped<S, Input>,
) => Task<OkOf<Next>, ErrOf<S> | ErrOf<Next>> {
  return step("task", taskOf, "andThen", fn);
}

/** Replaces a failure with what `fn` gives. */
export function orElse<
  Input extends TaskLike,
  Next extends TaskLike,
  E = ErrOf<Input>,
>(
  fn: (error: E) => Next,
): <S extends TaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S> | OkOf<Next>, ErrOf<Next>> {
  return step("task", taskOf, "orElse", fn);
}

/** Calls `fn` with the value and awaits it. The outcome stays as it is. */
export function inspect<Input extends TaskLike, T = OkOf<Input>>(
  fn: (value: T) => unknown,
): <S extends TaskLike<T>>(task: Piped<S, Input>) => Task<OkOf<S>, ErrOf<S>> {
  return step("task", taskOf, "inspect", fn);
}

/** Calls `fn` with the error and awaits it. The outcome stays as it is. */
export function inspectErr<Input extends TaskLike, E = ErrOf<Input>>(
  fn: (error: E) => unknown,
): <S extends TaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S>> {
  return step("task", taskOf, "inspectErr", fn);
}

/** Calls the arm for the variant and gives a promise of what it returns. */
export function match<
  Input extends TaskLike,
  A,
  B = A,
  T = OkOf<Input>,
  E = ErrOf<Input>,
>(
  arms: {
    readonly Ok: (value: T) => A | PromiseLike<A>;
    readonly Err: (error: E) => B | PromiseLike<B>;
  },
): <S extends TaskLike<T, E>>(task: Piped<S, Input>) => Promise<A | B> {
  return step("task", taskOf, "match", arms);
}

/** Gives a promise of the value, or of `fallback`. */
export function unwrapOr<Input extends TaskLike = never>(
  fallback: NoInfer<OkOf<Input>>,
): (task: Input) => Promise<OkOf<Input>>;
/** Gives a promise of the value, or of a `fallback` of another type. */
export function unwrapOr<U>(
  fallback: U | PromiseLike<U>,
): <S extends TaskLike>(task: S) => Promise<OkOf<S> | U>;
export function unwrapOr(fallback: unknown): unknown {
  return step("task", taskOf, "unwrapOr", fallback);
}

/** Gives a promise of the value, or of what `fn` makes of the error. */
export function unwrapOrElse<Input extends TaskLike, U, E = ErrOf<Input>>(
  fn: (error: E) => U | PromiseLike<U>,
): <S extends TaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Promise<OkOf<S> | U> {
  return step("task", taskOf, "unwrapOrElse", fn);
}
