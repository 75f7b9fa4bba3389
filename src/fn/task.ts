/**
 * Curried, data-last forms of the methods of Task. Each step also takes a
 * Result or a promise of one, so a pipeline goes async at its first such step.
 *
 * @example A Result goes async
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const four = pipe(Ok(2), task.map((n) => Promise.resolve(n * 2)));
 *
 * assertEquals(await four, Ok(4));
 * ```
 *
 * @module
 */

import { taskOf } from "../task/task_value.ts";
import type { Task } from "../task/task.ts";
import type { AnyError } from "../values/api/inference_hints.ts";
import type { AnyTaskLike, ErrOf, OkOf } from "../values/api/like.ts";
import type { Answer, PlainAnswer } from "../values/api/predicates.ts";
import { type Piped, step } from "./curry.ts";

/**
 * Transforms the value, and awaits what `fn` returns.
 *
 * @example Double a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const double = task.map((n: number) => Promise.resolve(n * 2));
 *
 * assertEquals(await pipe(Task.succeed(2), double), Ok(4));
 * assertEquals(await pipe(Task.fail("x"), double), Err("x"));
 * ```
 */
export function map<Input extends AnyTaskLike, U, T = OkOf<Input>>(
  fn: (value: T) => U | PromiseLike<U>,
): <S extends AnyTaskLike<T>>(task: Piped<S, Input>) => Task<U, ErrOf<S>>;
/**
 * Transforms the value, and awaits what `fn` returns, whose branches may mix
 * plain values and promises of different types.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const label = task.map((id: number) => id > 0 && Promise.resolve("Ada"));
 *
 * assertEquals(await pipe(Task.succeed(0), label).unwrap(), false);
 * assertEquals(await pipe(Task.succeed(1), label), Ok("Ada"));
 * ```
 */
export function map<Input extends AnyTaskLike, U, T = OkOf<Input>>(
  fn: (value: T) => U,
): <S extends AnyTaskLike<T>>(
  task: Piped<S, Input>,
) => Task<Awaited<U>, ErrOf<S>>;
export function map(fn: unknown): unknown {
  return step("task", taskOf, "map", fn);
}

/**
 * Transforms the error, and awaits what `fn` returns.
 *
 * @example Wrap an error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const wrap = task.mapErr((reason: string) => ({ reason }));
 *
 * assertEquals(await pipe(Task.succeed(1), wrap), Ok(1));
 * assertEquals(await pipe(Task.fail("x"), wrap), Err({ reason: "x" }));
 * ```
 */
export function mapErr<
  Input extends AnyTaskLike,
  F extends AnyError,
  E = ErrOf<Input>,
>(
  fn: (error: E) => F | PromiseLike<F>,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, F>;
/**
 * Transforms the error, and awaits what `fn` returns, whose branches may mix
 * plain values and promises of different types.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const explain = task.mapErr((n: number) => n || Promise.resolve("Lost"));
 *
 * assertEquals(await pipe(Task.fail(404), explain), Err(404));
 * assertEquals(await pipe(Task.fail(0), explain), Err("Lost"));
 * ```
 */
export function mapErr<
  Input extends AnyTaskLike,
  F extends AnyError,
  E = ErrOf<Input>,
>(
  fn: (error: E) => F,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, Awaited<F>>;
export function mapErr(fn: unknown): unknown {
  return step("task", taskOf, "mapErr", fn);
}

/**
 * Narrows the value by a type guard, or fails with what `onFail` gives.
 *
 * @example Keep only text
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const isText = (x: unknown): x is string => typeof x === "string";
 * const text = task.filter(isText, () => "NoText");
 *
 * assertEquals(await pipe(Task.succeed("a"), text), Ok("a"));
 * assertEquals(await pipe(Task.succeed(1), text), Err("NoText"));
 * ```
 */
export function filter<
  Input extends AnyTaskLike,
  U extends T,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
>(
  guard: (value: T) => value is U,
  onFail: (value: V) => F | PromiseLike<F>,
): <S extends AnyTaskLike<T & V>>(
  task: Piped<S, Input>,
) => Task<U, ErrOf<S> | F>;
/**
 * Keeps a value that passes, or fails with what `onFail` gives.
 *
 * @example Keep a positive number
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const positive = task.filter((n: number) => n > 0, () => "Low");
 *
 * assertEquals(await pipe(Task.succeed(1), positive), Ok(1));
 * assertEquals(await pipe(Task.succeed(0), positive), Err("Low"));
 * ```
 */
export function filter<
  Input extends AnyTaskLike,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
  Kind extends string = never,
>(
  this: PlainAnswer<Kind>,
  predicate: (value: T) => Answer<Kind>,
  onFail: (value: V) => F | PromiseLike<F>,
): <S extends AnyTaskLike<T & V>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S> | F>;
/** Narrows the value, where `onFail` mixes plain errors and promises. */
export function filter<
  Input extends AnyTaskLike,
  U extends T,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
>(
  guard: (value: T) => value is U,
  onFail: (value: V) => F,
): <S extends AnyTaskLike<T & V>>(
  task: Piped<S, Input>,
) => Task<U, ErrOf<S> | Awaited<F>>;
/**
 * Keeps a value that passes, or fails with what `onFail` gives, which may mix
 * plain values and promises of different types.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const why = (n: number) => n || Promise.resolve("Zero");
 * const positive = task.filter((n: number) => n > 0, why);
 *
 * assertEquals(await pipe(Task.succeed(-1), positive), Err(-1));
 * assertEquals(await pipe(Task.succeed(0), positive), Err("Zero"));
 * ```
 */
export function filter<
  Input extends AnyTaskLike,
  F extends AnyError,
  T = OkOf<Input>,
  V = OkOf<Input>,
  Kind extends string = never,
>(
  this: PlainAnswer<Kind>,
  predicate: (value: T) => Answer<Kind>,
  onFail: (value: V) => F,
): <S extends AnyTaskLike<T & V>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S> | Awaited<F>>;
export function filter(predicate: unknown, onFail: unknown): unknown {
  return step("task", taskOf, "filter", predicate, onFail);
}

/**
 * Goes on with a step that may fail. Its error joins the error type.
 *
 * @example Halve an even number
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const half = task.andThen((n: number) => n % 2 ? Err("Odd") : Ok(n / 2));
 *
 * assertEquals(await pipe(Task.succeed(4), half), Ok(2));
 * assertEquals(await pipe(Task.succeed(3), half), Err("Odd"));
 * ```
 */
export function andThen<
  Input extends AnyTaskLike,
  Next extends AnyTaskLike,
  T = OkOf<Input>,
>(
  fn: (value: T) => Next,
): <S extends AnyTaskLike<T>>(
  task: Piped<S, Input>,
) => Task<OkOf<Next>, ErrOf<S> | ErrOf<Next>> {
  return step("task", taskOf, "andThen", fn);
}

/**
 * Replaces a failure with what `fn` gives.
 *
 * @example Recover
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const orZero = task.orElse(() => Task.succeed(0));
 *
 * assertEquals(await pipe(Task.succeed(1), orZero), Ok(1));
 * assertEquals(await pipe(Task.fail("x"), orZero), Ok(0));
 * ```
 */
export function orElse<
  Input extends AnyTaskLike,
  Next extends AnyTaskLike,
  E = ErrOf<Input>,
>(
  fn: (error: E) => Next,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S> | OkOf<Next>, ErrOf<Next>> {
  return step("task", taskOf, "orElse", fn);
}

/**
 * Calls `fn` with the value and awaits it. The outcome stays as it is.
 *
 * @example Record a value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const seen: number[] = [];
 * const record = task.inspect((n: number) => seen.push(n));
 *
 * assertEquals(await pipe(Task.succeed(1), record), Ok(1));
 * assertEquals(await pipe(Task.fail("x"), record), Err("x"));
 * assertEquals(seen, [1]);
 * ```
 */
export function inspect<Input extends AnyTaskLike, T = OkOf<Input>>(
  fn: (value: T) => unknown,
): <S extends AnyTaskLike<T>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S>> {
  return step("task", taskOf, "inspect", fn);
}

/**
 * Calls `fn` with the error and awaits it. The outcome stays as it is.
 *
 * @example Record an error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok, Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const seen: string[] = [];
 * const record = task.inspectErr((error: string) => seen.push(error));
 *
 * assertEquals(await pipe(Task.succeed(1), record), Ok(1));
 * assertEquals(await pipe(Task.fail("x"), record), Err("x"));
 * assertEquals(seen, ["x"]);
 * ```
 */
export function inspectErr<Input extends AnyTaskLike, E = ErrOf<Input>>(
  fn: (error: E) => unknown,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Task<OkOf<S>, ErrOf<S>> {
  return step("task", taskOf, "inspectErr", fn);
}

/**
 * Calls the arm for the variant and gives a promise of what it returns.
 *
 * @example Handle both variants
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const status = task.match({ Ok: () => 200, Err: () => 500 });
 *
 * assertEquals(await pipe(Task.succeed(1), status), 200);
 * assertEquals(await pipe(Task.fail("x"), status), 500);
 * ```
 */
export function match<
  Input extends AnyTaskLike,
  A,
  B = A,
  T = OkOf<Input>,
  E = ErrOf<Input>,
>(
  arms: {
    readonly Ok: (value: T) => A | PromiseLike<A>;
    readonly Err: (error: E) => B | PromiseLike<B>;
  },
): <S extends AnyTaskLike<T, E>>(task: Piped<S, Input>) => Promise<A | B>;
/**
 * Calls the arm for the variant, and awaits it. The branches of an arm may mix
 * plain values and promises of different types.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const show = task.match({
 *   Ok: (n: number) => n || Promise.resolve("none"),
 *   Err: () => null,
 * });
 *
 * assertEquals(await pipe(Task.succeed(0), show), "none");
 * assertEquals(await pipe(Task.fail("x"), show), null);
 * ```
 */
export function match<
  Input extends AnyTaskLike,
  A,
  B = A,
  T = OkOf<Input>,
  E = ErrOf<Input>,
>(
  arms: {
    readonly Ok: (value: T) => A;
    readonly Err: (error: E) => B;
  },
): <S extends AnyTaskLike<T, E>>(
  task: Piped<S, Input>,
) => Promise<Awaited<A> | Awaited<B>>;
export function match(arms: unknown): unknown {
  return step("task", taskOf, "match", arms);
}

/**
 * Gives a promise of the value, or of `fallback`.
 *
 * @example Fall back on zero
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err, Ok } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const half = (n: number) => n % 2 ? Err("Odd") : Ok(n / 2);
 *
 * assertEquals(await pipe(half(4), task.unwrapOr(0)), 2);
 * assertEquals(await pipe(half(3), task.unwrapOr(0)), 0);
 * ```
 */
export function unwrapOr<Input extends AnyTaskLike = never>(
  fallback: NoInfer<OkOf<Input>>,
): (task: Input) => Promise<OkOf<Input>>;
/**
 * Gives a promise of the value, or of a `fallback` of another type.
 *
 * @example Fall back on null
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const orNull = task.unwrapOr(null);
 *
 * assertEquals(await pipe(Task.succeed(1), orNull), 1);
 * assertEquals(await pipe(Task.fail("x"), orNull), null);
 * ```
 */
export function unwrapOr<U>(
  fallback: U | PromiseLike<U>,
): <S extends AnyTaskLike>(task: S) => Promise<OkOf<S> | U>;
/**
 * Gives a promise of the value, or of `fallback`, which may be a plain value or
 * a promise of another type.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const orPort = (n: number) => task.unwrapOr(n || Promise.resolve("auto"));
 *
 * assertEquals(await pipe(Task.fail("x"), orPort(80)), 80);
 * assertEquals(await pipe(Task.fail("x"), orPort(0)), "auto");
 * ```
 */
export function unwrapOr<U>(
  fallback: U,
): <S extends AnyTaskLike>(task: S) => Promise<OkOf<S> | Awaited<U>>;
export function unwrapOr(fallback: unknown): unknown {
  return step("task", taskOf, "unwrapOr", fallback);
}

/**
 * Gives a promise of the value, or of what `fn` makes of the error.
 *
 * @example Make a fallback of the error
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const orReason = task.unwrapOrElse((error: string) => `No ${error}`);
 *
 * assertEquals(await pipe(Task.succeed("a"), orReason), "a");
 * assertEquals(await pipe(Task.fail("x"), orReason), "No x");
 * ```
 */
export function unwrapOrElse<Input extends AnyTaskLike, U, E = ErrOf<Input>>(
  fn: (error: E) => U | PromiseLike<U>,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Promise<OkOf<S> | U>;
/**
 * Gives a promise of the value, or of what `fn` makes of the error. It may mix
 * plain values and promises of different types.
 *
 * @example Wait on one branch only
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Task } from "@turnout/core";
 * import { pipe, task } from "@turnout/core/fn";
 *
 * const recover = task.unwrapOrElse((n: number) => n || Promise.resolve("none"));
 *
 * assertEquals(await pipe(Task.fail(1), recover), 1);
 * assertEquals(await pipe(Task.fail(0), recover), "none");
 * ```
 */
export function unwrapOrElse<Input extends AnyTaskLike, U, E = ErrOf<Input>>(
  fn: (error: E) => U,
): <S extends AnyTaskLike<unknown, E>>(
  task: Piped<S, Input>,
) => Promise<OkOf<S> | Awaited<U>>;
export function unwrapOrElse(fn: unknown): unknown {
  return step("task", taskOf, "unwrapOrElse", fn);
}
