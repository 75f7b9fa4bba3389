import type { UnknownError } from "../../errors/unknown_error.ts";
import type { AnyTask } from "../../values/api/carrier.ts";
import type { AnyError, Known } from "../../values/api/inference_hints.ts";
import type { Answer, PlainAnswer } from "../../values/api/predicates.ts";
import type { Present } from "../../values/api/result_chaining.ts";
import type { None, Option } from "../../values/option.ts";
import type { Task } from "../task.ts";

/**
 * The methods that transform the value or the error of a {@linkcode Task}.
 * Those that go on with another step are in {@linkcode TaskChaining}.
 */
export interface TaskTransforming {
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
   * Transforms the value, and awaits what `fn` returns. Its branches may mix
   * plain values and promises of different types. A throw or a rejection is a
   * bug: see `tryMap`.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const label = (id: number) => id < 1 ? id : Promise.resolve("Ada");
   *
   * assertEquals(await Task.succeed(1).map(label), Ok("Ada"));
   * assertEquals(await Task.succeed(0).map(label), Ok(0));
   * ```
   */
  map<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Task<Awaited<U>, R["~err"]>;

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
   * Transforms the error, and awaits what `fn` returns. Its branches may mix
   * plain values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const explain = (status: number) =>
   *   status < 500 ? status : new Response("Down").text();
   *
   * assertEquals(await Task.fail(404).mapErr(explain), Err(404));
   * assertEquals(await Task.fail(503).mapErr(explain), Err("Down"));
   * ```
   */
  mapErr<R extends AnyTask, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F,
  ): Task<R["~ok"], Awaited<F>>;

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
   * Maps the items of an iterable value to an array, awaiting each in turn. The
   * branches of `fn` may mix plain values and promises of different types.
   *
   * @example Wait for some items only
   * ```ts
   * import { Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const label = (id: number) => id < 1 ? id : Promise.resolve("Ada");
   * const labels = Task.succeed([0, 1]).mapEach(label);
   *
   * assertEquals(await labels, Ok([0, "Ada"]));
   * ```
   */
  mapEach<R extends AnyTask, Item, U>(
    this: R & AnyTask<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Task<Awaited<U>[], R["~err"]>;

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
  /** Catches `fn`, whose branches mix plain values and promises. */
  tryMap<R extends AnyTask, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Task<Awaited<U>, R["~err"] | UnknownError>;
  /**
   * Transforms the value; `errMap` turns a throw or a rejection into the error,
   * which is an UnknownError without it. The branches of both may mix plain
   * values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (body: string) =>
   *   body ? new Response(body).json().then(String) : body.length;
   * const read = (body: string) => Task.succeed(body).tryMap(parse, () => "Bad");
   *
   * assertEquals(await read(""), Ok(0));
   * assertEquals(await read("["), Err("Bad"));
   * ```
   */
  tryMap<R extends AnyTask, U, F extends AnyError>(
    this: R,
    fn: (value: R["~ok"]) => U,
    errMap: (thrown: unknown) => F,
  ): Task<Awaited<U>, R["~err"] | Awaited<F>>;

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
  /** Narrows the value, where `onFail` mixes plain errors and promises. */
  filter<R extends AnyTask, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F,
  ): Task<U, R["~err"] | Awaited<F>>;
  /**
   * Keeps a value that passes, or fails with what `onFail` gives, and awaits
   * both. The branches of `onFail` may mix plain errors and promises of
   * different types.
   *
   * @example Wait for one of the errors
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const why = (n: number) => n === 0 ? "Zero" : Promise.resolve({ by: -n });
   * const positive = (n: number) => Task.succeed(n).filter((n) => n > 0, why);
   *
   * assertEquals(await positive(0), Err("Zero"));
   * assertEquals(await positive(-2), Err({ by: 2 }));
   * ```
   */
  filter<R extends AnyTask, F extends AnyError, Kind extends string = never>(
    this: R & PlainAnswer<Kind>,
    predicate: (value: R["~ok"]) => Answer<Kind>,
    onFail: (value: R["~ok"]) => F,
  ): Task<R["~ok"], R["~err"] | Awaited<F>>;

  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some. Pass
   * `onAbsent` for an error of your own. `optional` goes the other way.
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
   * Opens a Some, and on a nullish or None value fails with what `onAbsent`
   * gives, which is awaited.
   *
   * @example Name the absence
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const found = (name?: string) => Task.succeed(name).required(() => "NotFound");
   *
   * assertEquals(await found("Ada"), Ok("Ada"));
   * assertEquals(await found(), Err("NotFound"));
   * ```
   */
  required<R extends AnyTask, F extends AnyError>(
    this: R & Known<R["~ok"]>,
    onAbsent: () => F | PromiseLike<F>,
  ): Task<Present<R["~ok"]>, R["~err"] | F>;
  /** Names the absence of a value whose type is a type parameter. */
  required<R extends AnyTask, F extends AnyError>(
    this: R,
    onAbsent: () => F | PromiseLike<F>,
  ): Task<NonNullable<R["~ok"]>, R["~err"] | F>;
  /**
   * Opens a Some, and on a nullish or None value fails with what `onAbsent`
   * gives, or without it with None. The branches of `onAbsent` may mix plain
   * errors and promises of different types.
   *
   * @example Wait for one of the errors
   * ```ts
   * import { Err, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const found = (id: number) =>
   *   Task.succeed(["Ada"].at(id)).required(() =>
   *     id < 0 ? "BadId" : Promise.resolve({ missing: id })
   *   );
   *
   * assertEquals(await found(-2), Err("BadId"));
   * assertEquals(await found(1), Err({ missing: 1 }));
   * ```
   */
  required<R extends AnyTask, F extends AnyError>(
    this: R & Known<R["~ok"]>,
    onAbsent: () => F,
  ): Task<Present<R["~ok"]>, R["~err"] | Awaited<F>>;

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
}
