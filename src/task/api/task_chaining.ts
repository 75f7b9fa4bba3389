import type {
  NamedTags,
  SureTags,
  TagIn,
  WithoutTag,
  WithTag,
} from "../../errors/api/tags.ts";
import type { AnyTask } from "../../values/api/carrier.ts";
import type { AnyTaskLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { Task } from "../task.ts";
import type { TaskTransforming } from "./task_transforming.ts";

/**
 * The methods that chain one {@linkcode Task} to the next. The rest are in
 * {@linkcode TaskTransforming} and {@linkcode TaskMethods}.
 */
export interface TaskChaining extends TaskTransforming {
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
    fn: (value: R["~ok"]) => AnyTaskLike<U, F>,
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
    S extends AnyTaskLike | "Use map for a plain value, and run() on a Job",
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
    fn: (error: R["~err"]) => AnyTaskLike<U, F>,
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
  orElse<R extends AnyTask, S extends AnyTaskLike>(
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
  andEnsure<R extends AnyTask, S extends AnyTaskLike>(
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
  orEnsure<R extends AnyTask, S extends AnyTaskLike>(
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
  zip<R extends AnyTask, S extends AnyTaskLike>(
    this: R,
    other: S,
  ): Task<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

  /**
   * Goes on with the value, which is a Task, a Result or a promise of one. Its
   * error joins the error type. `andThen` maps and flattens at once.
   *
   * @example Remove one level
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const nested = Task.succeed(Task.succeed(1));
   *
   * assertEquals(await nested.flatten(), Ok(1));
   * assertEquals(await Task.succeed(Err("Bad")).flatten(), Err("Bad"));
   * ```
   */
  flatten<R extends AnyTask<AnyTaskLike>>(
    this: R,
  ): Task<OkOf<R["~ok"]>, R["~err"] | ErrOf<R["~ok"]>>;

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
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => AnyTaskLike<U, F>,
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
    S extends AnyTaskLike,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => S,
  ): Task<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], SureTags<Tags>> | ErrOf<S>>;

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
