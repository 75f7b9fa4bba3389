import type {
  NamedTags,
  SureTags,
  TagIn,
  WithoutTag,
  WithTag,
} from "../../errors/api/tags.ts";
import type { UnknownError } from "../../errors/unknown_error.ts";
import type { AnyTask } from "../../values/api/carrier.ts";
import type { AnyError, Known } from "../../values/api/inference_hints.ts";
import type { ErrOf, OkOf, TaskLike } from "../../values/api/like.ts";
import type { Answer, PlainAnswer } from "../../values/api/predicates.ts";
import type { Present } from "../../values/api/result_chaining.ts";
import type { None, Option } from "../../values/option.ts";
import type { Task } from "../task.ts";

/**
 * The methods that chain one {@linkcode Task} to the next. Those that ask about
 * a Task or leave it are in {@linkcode TaskMethods}.
 */
export interface TaskChaining {
  /**
   * Transforms the value, and awaits what `fn` returns. A throw or a rejection
   * is a bug: see `tryMap`. For an `fn` that gives a Result, use `andThen`.
   *
   * @example Transform a value
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = (n: number) => Promise.resolve(n * 2);
   *
   * assertEquals(await Task.succeed(2).map(double), Ok(4));
   * assertEquals(await Task.fail("Offline").map(double), Err("Offline"));
   * ```
   */
  map<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Task<U, R["~err"]>;

  /**
   * Transforms the error, and awaits what `fn` returns. To recover from it, use
   * `orElse`.
   *
   * @example Translate an error
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.fail(503).mapErr(() => "Busy"), Err("Busy"));
   * assertEquals(await Task.succeed(1).mapErr(() => "Busy"), Ok(1));
   * ```
   */
  mapErr<R extends AnyTask, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F | PromiseLike<F>,
  ): Task<R["~ok"], F>;

  /**
   * Maps the items of an iterable value to an array, awaiting each in turn. To
   * work on several at once, use `Jobs.traverse`.
   *
   * @example Transform each item
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = (n: number) => Promise.resolve(n * 2);
   *
   * assertEquals(await Task.succeed([1, 2]).mapEach(double), Ok([2, 4]));
   * ```
   */
  mapEach<R extends AnyTask, Item, U>(
    this: R & AnyTask<Iterable<Item>>,
    fn: (item: Item, index: number) => U | PromiseLike<U>,
  ): Task<U[], R["~err"]>;

  /**
   * Transforms the value with a function that may throw or reject. `errMap`
   * turns that into the error, which is an UnknownError by default. A Panic is
   * not caught.
   *
   * @example Transform with a function that rejects
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Task.succeed(new Response(body)).tryMap(
   *     (response) => response.json(),
   *     () => "BadJson",
   *   );
   *
   * assertEquals(await read("[1]"), Ok([1]));
   * assertEquals(await read("["), Err("BadJson"));
   * ```
   */
  tryMap<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Task<U, R["~err"] | UnknownError>;
  /**
   * Transforms the value; `errMap` turns a throw or a rejection into the error.
   * Without `errMap`, the error is an UnknownError.
   *
   * @example Name what was thrown
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const toBigInt = (text: string) =>
   *   Task.succeed(text).tryMap(BigInt, () => "NotANumber");
   *
   * assertEquals(await toBigInt("1"), Ok(1n));
   * assertEquals(await toBigInt("x"), Err("NotANumber"));
   * ```
   */
  tryMap<R extends AnyTask, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
  ): Task<U, R["~err"] | F>;

  /**
   * Keeps a value that passes a test, or fails with what `onFail` gives, and
   * awaits both. A type guard narrows the value.
   *
   * @example Reject a value
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const adult = (age: number) =>
   *   Task.succeed(age).filter((n) => n >= 18, () => "TooYoung");
   *
   * assertEquals(await adult(30), Ok(30));
   * assertEquals(await adult(10), Err("TooYoung"));
   * ```
   */
  filter<R extends AnyTask, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Task<U, R["~err"] | F>;
  /**
   * Keeps a value that passes, or fails with what `onFail` gives. Awaits both.
   *
   * @example Reject by an async test
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const isFree = (name: string) => Promise.resolve(name !== "root");
   * const claim = (name: string) =>
   *   Task.succeed(name).filter(isFree, () => "Taken");
   *
   * assertEquals(await claim("ada"), Ok("ada"));
   * assertEquals(await claim("root"), Err("Taken"));
   * ```
   */
  filter<R extends AnyTask, F extends AnyError, Kind extends string = never>(
    this: R & PlainAnswer<Kind>,
    predicate: (value: R["~ok"]) => Answer<Kind>,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Task<R["~ok"], R["~err"] | F>;

  /**
   * Goes on with a step that may fail, and gives a Task, a Result or a promise
   * of one. Its error joins the error type. For a step that gives a plain
   * value, use `map`.
   *
   * @example Chain steps
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const find = (id: number) =>
   *   id === 1 ? Task.succeed("Ada") : Task.fail("NotFound");
   *
   * assertEquals(await Task.succeed(1).andThen(find), Ok("Ada"));
   * assertEquals(await Task.succeed(2).andThen(find), Err("NotFound"));
   * ```
   */
  andThen<R extends AnyTask, U = never, F = never>(
    this: R,
    fn: (value: R["~ok"]) => TaskLike<U, F>,
  ): Task<U, R["~err"] | F>;
  /**
   * Goes on with a step that may fail, and gives a Task, a Result or a promise
   * of one. The errors of all its branches join the error type.
   *
   * @example Mix Results and Tasks
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const find = (id: number) =>
   *   id < 0 ? Err("BadId") : id > 1 ? Err("NotFound") : Task.succeed("Ada");
   *
   * assertEquals(await Task.succeed(1).andThen(find), Ok("Ada"));
   * assertEquals(await Task.succeed(-1).andThen(find), Err("BadId"));
   * ```
   */
  andThen<
    R extends AnyTask,
    S extends TaskLike | "Use map for a plain value, and run() on a Job",
  >(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Task<OkOf<S>, R["~err"] | ErrOf<S>>;

  /**
   * Replaces a failure with the outcome of `fn`, which gives a Task, a Result
   * or a promise of one. To recover from some errors only, use `catchTag`.
   *
   * @example Recover from any error
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const fallback = () => Task.succeed(80);
   *
   * assertEquals(await Task.fail("Unset").orElse(fallback), Ok(80));
   * assertEquals(await Task.succeed(443).orElse(fallback), Ok(443));
   * ```
   */
  orElse<R extends AnyTask, U = never, F = never>(
    this: R,
    fn: (error: R["~err"]) => TaskLike<U, F>,
  ): Task<R["~ok"] | U, F>;
  /**
   * Replaces a failure with the outcome of `fn`, which gives a Task, a Result
   * or a promise of one. Its branches may give different types.
   *
   * @example Recover or fail anew
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const recover = (status: number) =>
   *   status === 404 ? Task.succeed("") : Err("Down");
   *
   * assertEquals(await Task.fail(404).orElse(recover), Ok(""));
   * assertEquals(await Task.fail(503).orElse(recover), Err("Down"));
   * ```
   */
  orElse<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Task<R["~ok"] | OkOf<S>, ErrOf<S>>;

  /**
   * Runs a check that may fail, and keeps the value if it does not. To go on
   * with the value of the check, use `andThen`.
   *
   * @example Check a value and keep it
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const save = (name: string) => name ? Task.succeed() : Task.fail("Blank");
   *
   * assertEquals(await Task.succeed("Ada").andEnsure(save), Ok("Ada"));
   * assertEquals(await Task.succeed("").andEnsure(save), Err("Blank"));
   * ```
   */
  andEnsure<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Task<R["~ok"], R["~err"] | ErrOf<S>>;

  /**
   * Tries to recover, and keeps the original error if that fails too. To keep
   * the new error, use `orElse`.
   *
   * @example Keep the first error
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const offline = Task.fail("Offline");
   *
   * assertEquals(await offline.orEnsure(() => Ok("cached")), Ok("cached"));
   * assertEquals(await offline.orEnsure(() => Err("Miss")), Err("Offline"));
   * ```
   */
  orEnsure<R extends AnyTask, S extends TaskLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Task<R["~ok"] | OkOf<S>, R["~err"]>;

  /**
   * Pairs two values. This Task's failure goes before that of `other`.
   *
   * @example Pair two values
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const one = Task.succeed(1);
   *
   * assertEquals(await one.zip(Task.succeed("a")).unwrap(), [1, "a"]);
   * assertEquals(await one.zip(Task.fail("Offline")), Err("Offline"));
   * ```
   */
  zip<R extends AnyTask, S extends TaskLike>(
    this: R,
    other: S,
  ): Task<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

  /**
   * Calls `fn` with the value, if any, and awaits what it returns. Only a bug
   * in `fn` changes the outcome: for a check that may fail, use `andEnsure`.
   *
   * @example Log a value
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: number[] = [];
   * const logged = Task.succeed(1).inspect((n) => log.push(n));
   *
   * assertEquals(await logged, Ok(1));
   * assertEquals(log, [1]);
   * ```
   */
  inspect<R extends AnyTask>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Task<R["~ok"], R["~err"]>;

  /**
   * Calls `fn` with the error, if any, and awaits what it returns. Only a bug
   * in `fn` changes the outcome.
   *
   * @example Log an error
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: string[] = [];
   * const logged = Task.fail("Offline").inspectErr((e) => log.push(e));
   *
   * assertEquals(await logged, Err("Offline"));
   * assertEquals(log, ["Offline"]);
   * ```
   */
  inspectErr<R extends AnyTask>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Task<R["~ok"], R["~err"]>;

  /**
   * Recovers from the errors with these tags, and removes them from the type.
   * To recover from every error, use `orElse`.
   *
   * @example Recover from one error
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orBlank = (
   *   read: Task<string, "NotFound" | "Denied">,
   * ): Task<string, "Denied"> => read.catchTag("NotFound", () => Ok(""));
   *
   * assertEquals(await orBlank(Task.fail("NotFound")), Ok(""));
   * assertEquals(await orBlank(Task.fail("Denied")), Err("Denied"));
   * ```
   */
  catchTag<
    R extends AnyTask,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    U = never,
    F = never,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => TaskLike<U, F>,
  ): Task<R["~ok"] | U, WithoutTag<R["~err"], SureTags<Tags>> | F>;
  /**
   * Recovers from the errors with these tags, by a step whose branches give
   * different types, and removes them from the type.
   *
   * @example Recover from several errors
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const settle = (read: Task<number, "Empty" | "Busy">) =>
   *   read.catchTag(["Empty", "Busy"], (e) => e === "Empty" ? Ok(0) : Err("Later"));
   *
   * assertEquals(await settle(Task.fail("Empty")), Ok(0));
   * assertEquals(await settle(Task.fail("Busy")), Err("Later"));
   * ```
   */
  catchTag<
    R extends AnyTask,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    S extends TaskLike,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => S,
  ): Task<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], SureTags<Tags>> | ErrOf<S>>;

  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some.
   * `optional` goes the other way.
   *
   * @example Make absence a failure
   * ```ts
   * import { Err, None, Ok, Some, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(Some(1)).required(), Ok(1));
   * assertEquals(await Task.succeed(null).required(), Err(None));
   * ```
   */
  required<R extends AnyTask>(
    this: R & Known<R["~ok"]>,
  ): Task<Present<R["~ok"]>, R["~err"] | None>;
  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some. A value
   * whose type is a type parameter is taken to be no Option.
   *
   * @example Require a value in generic code
   * ```ts
   * import { Err, None, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const first = <T>(items: T[]) => Task.succeed(items.at(0)).required();
   *
   * assertEquals(await first([1]), Ok(1));
   * assertEquals(await first([]), Err(None));
   * ```
   */
  required<R extends AnyTask>(
    this: R,
  ): Task<NonNullable<R["~ok"]>, R["~err"] | None>;

  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option.
   * `required` goes the other way.
   *
   * @example Make absence a success
   * ```ts
   * import { None, Ok, Some, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Task.succeed(1).optional(), Ok(Some(1)));
   * assertEquals(await Task.fail(None).optional(), Ok(None));
   * ```
   */
  optional<R extends AnyTask>(
    this: R & Known<R["~err"]>,
  ): Task<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option, also
   * where the error type is a type parameter.
   *
   * @example Allow absence in generic code
   * ```ts
   * import { None, Ok, Some, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const allow = <E>(found: Task<number, E | None>) => found.optional();
   *
   * assertEquals(await allow(Task.succeed(1)), Ok(Some(1)));
   * assertEquals(await allow(Task.fail(None)), Ok(None));
   * ```
   */
  optional<T, E>(this: AnyTask<T, E | None>): Task<Option<NonNullable<T>>, E>;

  /**
   * Passes the Task to `fn`, so that a function reads as part of a chain.
   *
   * @example Use your own function in a chain
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orZero = <E>(task: Task<number, E>) => task.orElse(() => Ok(0));
   *
   * assertEquals(await Task.succeed(2).into(orZero), Ok(2));
   * assertEquals(await Task.fail("Offline").into(orZero), Ok(0));
   * ```
   */
  into<R extends AnyTask, U>(
    this: R,
    fn: (task: Task<R["~ok"], R["~err"]>) => U,
  ): U;
}
