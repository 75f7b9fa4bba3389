import type {
  NamedTags,
  SureTags,
  TagIn,
  WithoutTag,
  WithTag,
} from "../../errors/api/tags.ts";
import type { AnyJob } from "../../values/api/carrier.ts";
import type { AnyJobLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { Job } from "../job.ts";
import type { JobTransforming } from "./job_transforming.ts";

/**
 * The methods that chain one {@linkcode Job} to the next. All but `into` give a
 * new Job and start nothing, and run a Job that their callback returns. The
 * rest are in {@linkcode JobTransforming} and {@linkcode JobMethods}.
 */
export interface JobChaining extends JobTransforming {
  /**
   * Goes on with a step that may fail, and gives a Job, a Task, a Result or a
   * promise of one. Its error joins the error type. For a step that gives a
   * plain value, use `map`.
   *
   * @example Chain steps
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const find = (id: number) =>
   *   id === 1 ? Job.succeed("Ada") : Job.fail("NotFound");
   *
   * assertEquals(await Job.succeed(1).andThen(find).run(), Ok("Ada"));
   * assertEquals(await Job.succeed(2).andThen(find).run(), Err("NotFound"));
   * ```
   */
  andThen<R extends AnyJob, U = never, F = never>(
    this: R,
    fn: (value: R["~ok"]) => AnyJobLike<U, F>,
  ): Job<U, R["~err"] | F>;
  /**
   * Goes on with a step that may fail, and gives a Job, a Task, a Result or a
   * promise of one. The errors of all its branches join the error type.
   *
   * @example Mix Results and Jobs
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const find = (id: number) =>
   *   id < 0 ? Err("BadId") : id > 1 ? Err("NotFound") : Job.succeed("Ada");
   *
   * assertEquals(await Job.succeed(1).andThen(find).run(), Ok("Ada"));
   * assertEquals(await Job.succeed(-1).andThen(find).run(), Err("BadId"));
   * ```
   */
  andThen<R extends AnyJob, S extends AnyJobLike | "Use map for a plain value">(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Job<OkOf<S>, R["~err"] | ErrOf<S>>;

  /**
   * Replaces a failure with the outcome of `fn`, which gives a Job, a Task, a
   * Result or a promise of one. To recover from some errors only, use
   * `catchTag`.
   *
   * @example Recover from any error
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const fallback = () => Job.succeed(80);
   *
   * assertEquals(await Job.fail("Unset").orElse(fallback).run(), Ok(80));
   * assertEquals(await Job.succeed(443).orElse(fallback).run(), Ok(443));
   * ```
   */
  orElse<R extends AnyJob, U = never, F = never>(
    this: R,
    fn: (error: R["~err"]) => AnyJobLike<U, F>,
  ): Job<R["~ok"] | U, F>;
  /**
   * Replaces a failure with the outcome of `fn`, which gives a Job, a Task, a
   * Result or a promise of one. Its branches may give different types.
   *
   * @example Recover or fail anew
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const recover = (status: number) =>
   *   status === 404 ? Job.succeed("") : Err("Down");
   *
   * assertEquals(await Job.fail(404).orElse(recover).run(), Ok(""));
   * assertEquals(await Job.fail(503).orElse(recover).run(), Err("Down"));
   * ```
   */
  orElse<R extends AnyJob, S extends AnyJobLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Job<R["~ok"] | OkOf<S>, ErrOf<S>>;

  /**
   * Runs a check that may fail, and keeps the value if it does not. To go on
   * with the value of the check, use `andThen`.
   *
   * @example Check a value and keep it
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const save = (name: string) => name ? Job.succeed() : Job.fail("Blank");
   *
   * assertEquals(await Job.succeed("Ada").andEnsure(save).run(), Ok("Ada"));
   * assertEquals(await Job.succeed("").andEnsure(save).run(), Err("Blank"));
   * ```
   */
  andEnsure<R extends AnyJob, S extends AnyJobLike>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Job<R["~ok"], R["~err"] | ErrOf<S>>;

  /**
   * Tries to recover, and keeps the original error if that fails too. To keep
   * the new error, use `orElse`.
   *
   * @example Keep the first error
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const offline = Job.fail("Offline");
   *
   * assertEquals(await offline.orEnsure(() => Ok("cached")).run(), Ok("cached"));
   * assertEquals(await offline.orEnsure(() => Err("Miss")).run(), Err("Offline"));
   * ```
   */
  orEnsure<R extends AnyJob, S extends AnyJobLike>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Job<R["~ok"] | OkOf<S>, R["~err"]>;

  /**
   * Runs `other` after a success and pairs the values. `Jobs.all` runs both at
   * once.
   *
   * @example Pair two values
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const one = Job.succeed(1);
   *
   * assertEquals(await one.zip(Job.succeed("a")).run().unwrap(), [1, "a"]);
   * assertEquals(await one.zip(Job.fail("Offline")).run(), Err("Offline"));
   * ```
   */
  zip<R extends AnyJob, S extends AnyJobLike>(
    this: R,
    other: S,
  ): Job<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

  /**
   * Goes on with the value, which is a Job, a Task, a Result or a promise of
   * one. Its error joins the error type. `andThen` maps and flattens at once.
   *
   * @example Remove one level
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const nested = Job.succeed(Job.succeed(1));
   *
   * assertEquals(await nested.flatten().run(), Ok(1));
   * assertEquals(await Job.succeed(Err("Bad")).flatten().run(), Err("Bad"));
   * ```
   */
  flatten<R extends AnyJob<AnyJobLike>>(
    this: R,
  ): Job<OkOf<R["~ok"]>, R["~err"] | ErrOf<R["~ok"]>>;

  /**
   * Calls `fn` with the value, if any, and awaits or runs what it returns. Only
   * a bug in `fn` changes the outcome: for a check that may fail, use
   * `andEnsure`.
   *
   * @example Log a value
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: number[] = [];
   * const logged = Job.succeed(1).inspect((n) => log.push(n));
   *
   * assertEquals(await logged.run(), Ok(1));
   * assertEquals(log, [1]);
   * ```
   */
  inspect<R extends AnyJob>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /**
   * Calls `fn` with the error, if any, and awaits or runs what it returns. Only
   * a bug in `fn` changes the outcome.
   *
   * @example Log an error
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: string[] = [];
   * const logged = Job.fail("Offline").inspectErr((e) => log.push(e));
   *
   * assertEquals(await logged.run(), Err("Offline"));
   * assertEquals(log, ["Offline"]);
   * ```
   */
  inspectErr<R extends AnyJob>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /**
   * Recovers from the errors with these tags, and removes them from the type.
   * To recover from every error, use `orElse`.
   *
   * @example Recover from one error
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orBlank = (
   *   read: Job<string, "NotFound" | "Denied">,
   * ): Job<string, "Denied"> => read.catchTag("NotFound", () => Ok(""));
   *
   * assertEquals(await orBlank(Job.fail("NotFound")).run(), Ok(""));
   * assertEquals(await orBlank(Job.fail("Denied")).run(), Err("Denied"));
   * ```
   */
  catchTag<
    R extends AnyJob,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    U = never,
    F = never,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => AnyJobLike<U, F>,
  ): Job<R["~ok"] | U, WithoutTag<R["~err"], SureTags<Tags>> | F>;
  /**
   * Recovers from the errors with these tags, by a step whose branches give
   * different types, and removes them from the type.
   *
   * @example Recover from several errors
   * ```ts
   * import { Err, Ok, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const settle = (read: Job<number, "Empty" | "Busy">) =>
   *   read.catchTag(["Empty", "Busy"], (e) => e === "Empty" ? Ok(0) : Err("Later"));
   *
   * assertEquals(await settle(Job.fail("Empty")).run(), Ok(0));
   * assertEquals(await settle(Job.fail("Busy")).run(), Err("Later"));
   * ```
   */
  catchTag<
    R extends AnyJob,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    S extends AnyJobLike,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => S,
  ): Job<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], SureTags<Tags>> | ErrOf<S>>;

  /**
   * Passes the Job to `fn`, so that a function reads as part of a chain.
   *
   * @example Use your own function in a chain
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orZero = <E>(job: Job<number, E>) => job.orElse(() => Ok(0));
   *
   * assertEquals(await Job.succeed(2).into(orZero).run(), Ok(2));
   * assertEquals(await Job.fail("Offline").into(orZero).run(), Ok(0));
   * ```
   */
  into<R extends AnyJob, U>(
    this: R,
    fn: (job: Job<R["~ok"], R["~err"]>) => U,
  ): U;
}
