import type { UnknownError } from "../../errors/unknown_error.ts";
import type { AnyJob } from "../../values/api/carrier.ts";
import type { AnyError, Known } from "../../values/api/inference_hints.ts";
import type { Answer, PlainAnswer } from "../../values/api/predicates.ts";
import type { Present } from "../../values/api/result_chaining.ts";
import type { None, Option } from "../../values/option.ts";
import type { Job } from "../job.ts";

/**
 * The methods that transform the value or the error of a {@linkcode Job}. Each
 * gives a new Job and starts nothing. Their callbacks give plain values, so a
 * Job that one returns is not run, as it is in {@linkcode JobChaining}.
 */
export interface JobTransforming {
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
   * Transforms the value, and awaits what `fn` returns. Its branches may mix
   * plain values and promises of different types. A throw or a rejection is a
   * bug: see `tryMap`.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const label = (id: number) => id < 1 ? id : Promise.resolve("Ada");
   *
   * assertEquals(await Job.succeed(1).map(label).run(), Ok("Ada"));
   * assertEquals(await Job.succeed(0).map(label).run(), Ok(0));
   * ```
   */
  map<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Job<Awaited<U>, R["~err"]>;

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
   * Transforms the error, and awaits what `fn` returns. Its branches may mix
   * plain values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const explain = (status: number) =>
   *   status < 500 ? status : new Response("Down").text();
   *
   * assertEquals(await Job.fail(404).mapErr(explain).run(), Err(404));
   * assertEquals(await Job.fail(503).mapErr(explain).run(), Err("Down"));
   * ```
   */
  mapErr<R extends AnyJob, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F,
  ): Job<R["~ok"], Awaited<F>>;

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
   * Maps the items of an iterable value to an array, awaiting each in turn. The
   * branches of `fn` may mix plain values and promises of different types.
   *
   * @example Wait for some items only
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const label = (id: number) => id < 1 ? id : Promise.resolve("Ada");
   * const labels = Job.succeed([0, 1]).mapEach(label);
   *
   * assertEquals(await labels.run(), Ok([0, "Ada"]));
   * ```
   */
  mapEach<R extends AnyJob, Item, U>(
    this: R & AnyJob<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Job<Awaited<U>[], R["~err"]>;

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
  /** Catches `fn`, whose branches mix plain values and promises. */
  tryMap<R extends AnyJob, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Job<Awaited<U>, R["~err"] | UnknownError>;
  /**
   * Transforms the value; `errMap` turns a throw or a rejection into the error,
   * which is an UnknownError without it. The branches of both may mix plain
   * values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (body: string) =>
   *   body ? new Response(body).json().then(String) : body.length;
   * const read = (body: string) => Job.succeed(body).tryMap(parse, () => "Bad");
   *
   * assertEquals(await read("").run(), Ok(0));
   * assertEquals(await read("[").run(), Err("Bad"));
   * ```
   */
  tryMap<R extends AnyJob, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U,
    errMap: (thrown: unknown) => F,
  ): Job<Awaited<U>, R["~err"] | Awaited<F>>;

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
  /** Narrows the value, where `onFail` mixes plain errors and promises. */
  filter<R extends AnyJob, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F,
  ): Job<U, R["~err"] | Awaited<F>>;
  /**
   * Keeps a value that passes, or fails with what `onFail` gives, and awaits
   * both. The branches of `onFail` may mix plain errors and promises of
   * different types.
   *
   * @example Wait for one of the errors
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const why = (n: number) => n === 0 ? "Zero" : Promise.resolve({ by: -n });
   * const positive = (n: number) => Job.succeed(n).filter((n) => n > 0, why);
   *
   * assertEquals(await positive(0).run(), Err("Zero"));
   * assertEquals(await positive(-2).run(), Err({ by: 2 }));
   * ```
   */
  filter<R extends AnyJob, F extends AnyError, Kind extends string = never>(
    this: R & PlainAnswer<Kind>,
    predicate: (value: R["~ok"]) => Answer<Kind>,
    onFail: (value: R["~ok"]) => F,
  ): Job<R["~ok"], R["~err"] | Awaited<F>>;

  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some. Pass
   * `onAbsent` for an error of your own. `optional` goes the other way.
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
   * Opens a Some, and on a nullish or None value fails with what `onAbsent`
   * gives, which is awaited.
   *
   * @example Name the absence
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const found = (name?: string) => Job.succeed(name).required(() => "NotFound");
   *
   * assertEquals(await found("Ada").run(), Ok("Ada"));
   * assertEquals(await found().run(), Err("NotFound"));
   * ```
   */
  required<R extends AnyJob, F extends AnyError>(
    this: R & Known<R["~ok"]>,
    onAbsent: () => F | PromiseLike<F>,
  ): Job<Present<R["~ok"]>, R["~err"] | F>;
  /** Names the absence of a value whose type is a type parameter. */
  required<R extends AnyJob, F extends AnyError>(
    this: R,
    onAbsent: () => F | PromiseLike<F>,
  ): Job<NonNullable<R["~ok"]>, R["~err"] | F>;
  /**
   * Opens a Some, and on a nullish or None value fails with what `onAbsent`
   * gives, or without it with None. The branches of `onAbsent` may mix plain
   * errors and promises of different types.
   *
   * @example Wait for one of the errors
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const found = (id: number) =>
   *   Job.succeed(["Ada"].at(id)).required(() =>
   *     id < 0 ? "BadId" : Promise.resolve({ missing: id })
   *   );
   *
   * assertEquals(await found(-2).run(), Err("BadId"));
   * assertEquals(await found(1).run(), Err({ missing: 1 }));
   * ```
   */
  required<R extends AnyJob, F extends AnyError>(
    this: R & Known<R["~ok"]>,
    onAbsent: () => F,
  ): Job<Present<R["~ok"]>, R["~err"] | Awaited<F>>;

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
}
