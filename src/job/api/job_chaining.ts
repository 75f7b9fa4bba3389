import type {
  NamedTags,
  SureTags,
  TagIn,
  WithoutTag,
  WithTag,
} from "../../errors/api/tags.ts";
import type { UnknownError } from "../../errors/unknown_error.ts";
import type { AnyJob } from "../../values/api/carrier.ts";
import type { AnyError, Known } from "../../values/api/inference_hints.ts";
import type { ErrOf, JobLike, OkOf } from "../../values/api/like.ts";
import type { Answer, PlainAnswer } from "../../values/api/predicates.ts";
import type { Present } from "../../values/api/result_chaining.ts";
import type { None, Option } from "../../values/option.ts";
import type { Job } from "../job.ts";

/**
 * The methods that a {@linkcode Job} shares with a Task. All but `into` give a
 * new Job and start nothing. A Job that a callback returns is run, except by
 * `map`, `mapErr`, `mapEach`, `tryMap` and `filter`, whose callbacks give plain
 * values. The rest are in {@linkcode JobMethods}.
 */
export interface JobChaining {
  /**
   * Transforms the value, and awaits what `fn` returns. A throw or a rejection
   * is a bug: see `tryMap`. For an `fn` that gives a Result, use `andThen`.
   *
   * @example Transform a value
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = (n: number) => Promise.resolve(n * 2);
   *
   * assertEquals(await Job.succeed(2).map(double).run(), Ok(4));
   * assertEquals(await Job.fail("Offline").map(double).run(), Err("Offline"));
   * ```
   */
  map<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Job<U, R["~err"]>;

  /**
   * Transforms the error, and awaits what `fn` returns. To recover from it, use
   * `orElse`.
   *
   * @example Translate an error
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.fail(503).mapErr(() => "Busy").run(), Err("Busy"));
   * assertEquals(await Job.succeed(1).mapErr(() => "Busy").run(), Ok(1));
   * ```
   */
  mapErr<R extends AnyJob, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F | PromiseLike<F>,
  ): Job<R["~ok"], F>;

  /**
   * Maps the items of an iterable value to an array, awaiting each in turn. To
   * work on several at once, use `Jobs.traverse`.
   *
   * @example Transform each item
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = (n: number) => Promise.resolve(n * 2);
   *
   * assertEquals(await Job.succeed([1, 2]).mapEach(double).run(), Ok([2, 4]));
   * ```
   */
  mapEach<R extends AnyJob, Item, U>(
    this: R & AnyJob<Iterable<Item>>,
    fn: (item: Item, index: number) => U | PromiseLike<U>,
  ): Job<U[], R["~err"]>;

  /**
   * Transforms the value with a function that may throw or reject. `errMap`
   * turns that into the error, which is an UnknownError by default. A Panic is
   * not caught.
   *
   * @example Transform with a function that rejects
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Job.succeed(new Response(body)).tryMap(
   *     (response) => response.json(),
   *     () => "BadJson",
   *   );
   *
   * assertEquals(await read("[1]").run(), Ok([1]));
   * assertEquals(await read("[").run(), Err("BadJson"));
   * ```
   */
  tryMap<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
  ): Job<U, R["~err"] | UnknownError>;
  /**
   * Transforms the value; `errMap` turns a throw or a rejection into the error.
   * Without `errMap`, the error is an UnknownError.
   *
   * @example Name what was thrown
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const toBigInt = (text: string) =>
   *   Job.succeed(text).tryMap(BigInt, () => "NotANumber");
   *
   * assertEquals(await toBigInt("1").run(), Ok(1n));
   * assertEquals(await toBigInt("x").run(), Err("NotANumber"));
   * ```
   */
  tryMap<R extends AnyJob, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U | PromiseLike<U>,
    errMap: (thrown: unknown) => F | PromiseLike<F>,
  ): Job<U, R["~err"] | F>;

  /**
   * Keeps a value that passes a test, or fails with what `onFail` gives, and
   * awaits both. A type guard narrows the value.
   *
   * @example Reject a value
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const adult = (age: number) =>
   *   Job.succeed(age).filter((n) => n >= 18, () => "TooYoung");
   *
   * assertEquals(await adult(30).run(), Ok(30));
   * assertEquals(await adult(10).run(), Err("TooYoung"));
   * ```
   */
  filter<R extends AnyJob, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Job<U, R["~err"] | F>;
  /**
   * Keeps a value that passes, or fails with what `onFail` gives. Awaits both.
   *
   * @example Reject by an async test
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const isFree = (name: string) => Promise.resolve(name !== "root");
   * const claim = (name: string) =>
   *   Job.succeed(name).filter(isFree, () => "Taken");
   *
   * assertEquals(await claim("ada").run(), Ok("ada"));
   * assertEquals(await claim("root").run(), Err("Taken"));
   * ```
   */
  filter<R extends AnyJob, F extends AnyError, Kind extends string = never>(
    this: R & PlainAnswer<Kind>,
    predicate: (value: R["~ok"]) => Answer<Kind>,
    onFail: (value: R["~ok"]) => F | PromiseLike<F>,
  ): Job<R["~ok"], R["~err"] | F>;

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
    fn: (value: R["~ok"]) => JobLike<U, F>,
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
  andThen<R extends AnyJob, S extends JobLike | "Use map for a plain value">(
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
    fn: (error: R["~err"]) => JobLike<U, F>,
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
  orElse<R extends AnyJob, S extends JobLike>(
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
  andEnsure<R extends AnyJob, S extends JobLike>(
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
  orEnsure<R extends AnyJob, S extends JobLike>(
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
  zip<R extends AnyJob, S extends JobLike>(
    this: R,
    other: S,
  ): Job<[R["~ok"], OkOf<S>], R["~err"] | ErrOf<S>>;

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
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => JobLike<U, F>,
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
    S extends JobLike,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => S,
  ): Job<R["~ok"] | OkOf<S>, WithoutTag<R["~err"], SureTags<Tags>> | ErrOf<S>>;

  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some.
   * `optional` goes the other way.
   *
   * @example Make absence a failure
   * ```ts
   * import { Err, Job, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.succeed(Some(1)).required().run(), Ok(1));
   * assertEquals(await Job.succeed(null).required().run(), Err(None));
   * ```
   */
  required<R extends AnyJob>(
    this: R & Known<R["~ok"]>,
  ): Job<Present<R["~ok"]>, R["~err"] | None>;
  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some. A value
   * whose type is a type parameter is taken to be no Option.
   *
   * @example Require a value in generic code
   * ```ts
   * import { Err, Job, None, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const first = <T>(items: T[]) => Job.succeed(items.at(0)).required();
   *
   * assertEquals(await first([1]).run(), Ok(1));
   * assertEquals(await first([]).run(), Err(None));
   * ```
   */
  required<R extends AnyJob>(
    this: R,
  ): Job<NonNullable<R["~ok"]>, R["~err"] | None>;

  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option.
   * `required` goes the other way.
   *
   * @example Make absence a success
   * ```ts
   * import { Job, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.succeed(1).optional().run(), Ok(Some(1)));
   * assertEquals(await Job.fail(None).optional().run(), Ok(None));
   * ```
   */
  optional<R extends AnyJob>(
    this: R & Known<R["~err"]>,
  ): Job<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option, also
   * where the error type is a type parameter.
   *
   * @example Allow absence in generic code
   * ```ts
   * import { Job, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const allow = <E>(found: Job<number, E | None>) => found.optional();
   *
   * assertEquals(await allow(Job.succeed(1)).run(), Ok(Some(1)));
   * assertEquals(await allow(Job.fail(None)).run(), Ok(None));
   * ```
   */
  optional<T, E>(this: AnyJob<T, E | None>): Job<Option<NonNullable<T>>, E>;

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
