import type {
  NamedTags,
  SureTags,
  TagIn,
  WithoutTag,
  WithTag,
} from "../../errors/api/tags.ts";
import type { UnknownError } from "../../errors/unknown_error.ts";
import type { None, Option } from "../option.ts";
import type { Result } from "../result.ts";
import type { AnyOption, AnyResult } from "./carrier.ts";
import type { AnyError, Known } from "./inference_hints.ts";
import type { SyncOnly } from "./lifted_signatures.ts";
import type { ErrOf, OkOf } from "./like.ts";
import type { Answer, PlainAnswer } from "./predicates.ts";

/**
 * What `required` leaves of `T`: no `null` or `undefined`, and Some opened.
 *
 * @internal
 */
export type Present<T> = 0 extends 1 & T ? T
  : T extends AnyOption<infer U> ? U
  : T extends void ? never
  : NonNullable<T>;

/**
 * The methods that chain one {@linkcode Result} to the next. Those that ask about
 * a Result or leave it are in {@linkcode ResultMethods}.
 */
export interface ResultChaining {
  /**
   * Transforms the value. What `fn` throws is not caught: see `tryMap`. For an
   * `fn` that gives a Result, use `andThen`.
   *
   * @example Transform a value
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(2).map((n) => n * 10), Ok(20));
   * assertEquals(Err("Offline").map((n) => n * 10), Err("Offline"));
   * ```
   */
  map<R extends AnyResult, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Result<U, R["~err"]>;

  /**
   * Transforms the error. To recover from it, use `orElse`.
   *
   * @example Add context to an error
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const port = (text: string) =>
   *   parse(text).mapErr((reason) => ({ field: "port", reason }));
   *
   * assertEquals(port("x").unwrapErr(), { field: "port", reason: "NotANumber" });
   * assertEquals(port("80"), Ok(80));
   * ```
   */
  mapErr<R extends AnyResult, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F,
  ): Result<R["~ok"], F>;

  /**
   * Maps the items of an iterable value to an array. For an `fn` that may fail,
   * use `Results.traverse`.
   *
   * @example Transform each item
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(new Set([1, 2])).mapEach((n) => n * 10), Ok([10, 20]));
   * assertEquals(Err("Offline").mapEach(String), Err("Offline"));
   * ```
   */
  mapEach<R extends AnyResult, Item, U>(
    this: R & AnyResult<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Result<U[], R["~err"]>;

  /**
   * Transforms the value with a function that may throw. `errMap` turns what it
   * throws into the error, which is an UnknownError by default. A Panic is not
   * caught.
   *
   * @example Transform with a function that throws
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok("[1]").tryMap(JSON.parse), Ok([1]));
   * assertEquals(Ok("[").tryMap(JSON.parse, () => "BadJson"), Err("BadJson"));
   * ```
   */
  tryMap<R extends AnyResult, U, Promised = never>(
    this: R & SyncOnly<U, Promised>,
    fn: (value: R["~ok"]) => U | Promise<Promised>,
  ): Result<U, R["~err"] | UnknownError>;
  /**
   * Transforms the value; `errMap` turns what `fn` throws into the error.
   * Without `errMap`, the error is an UnknownError.
   *
   * @example Name what was thrown
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok("1").tryMap(BigInt, () => "NotANumber"), Ok(1n));
   * assertEquals(Ok("x").tryMap(BigInt, () => "NotANumber"), Err("NotANumber"));
   * ```
   */
  tryMap<R extends AnyResult, U, F extends AnyError, Promised = never>(
    this: R & SyncOnly<U, Promised>,
    fn: (value: R["~ok"]) => U | Promise<Promised>,
    errMap: (thrown: unknown) => F,
  ): Result<U, R["~err"] | F>;

  /**
   * Keeps a value that passes a test, or fails with what `onFail` returns. A
   * type guard narrows the value.
   *
   * @example Reject a value
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const adult = (age: number) =>
   *   Ok(age).filter((n) => n >= 18, () => "TooYoung");
   *
   * assertEquals(adult(30), Ok(30));
   * assertEquals(adult(10), Err("TooYoung"));
   * ```
   */
  filter<R extends AnyResult, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F,
  ): Result<U, R["~err"] | F>;
  /**
   * Keeps a value that passes, or fails with what `onFail` returns.
   *
   * @example Put the value in the error
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const small = (n: number) => Ok(n).filter((n) => n < 10, (got) => ({ got }));
   *
   * assertEquals(small(5), Ok(5));
   * assertEquals(small(50), Err({ got: 50 }));
   * ```
   */
  filter<R extends AnyResult, F extends AnyError, Kind extends string = never>(
    this: R & PlainAnswer<Kind>,
    predicate: (value: R["~ok"]) => Answer<Kind>,
    onFail: (value: R["~ok"]) => F,
  ): Result<R["~ok"], R["~err"] | F>;

  /**
   * Goes on with a step that may fail. Its error joins the error type. For a
   * step that gives a plain value, use `map`.
   *
   * @example Chain steps
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   *
   * assertEquals(parse("80").andThen(positive), Ok(80));
   * assertEquals(parse("0").andThen(positive), Err("NotPositive"));
   * assertEquals(parse("x").andThen(positive), Err("NotANumber"));
   * ```
   */
  andThen<R extends AnyResult, U = never, F = never>(
    this: R,
    fn: (value: R["~ok"]) => AnyResult<U, F>,
  ): Result<U, R["~err"] | F>;
  /**
   * Goes on with a step that may fail. The errors of all its branches join the
   * error type. For a step that gives a plain value, use `map`.
   *
   * @example Fail in several ways
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const port = (n: number) =>
   *   n < 1 ? Err("Low") : n > 65535 ? Err("High") : Ok(n);
   *
   * assertEquals(Ok(80).andThen(port), Ok(80));
   * assertEquals(Ok(0).andThen(port), Err("Low"));
   * ```
   */
  andThen<
    R extends AnyResult,
    S extends
      | AnyResult
      | "Use map for a plain value, and into(Task.of) before an async step",
  >(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<OkOf<S>, R["~err"] | ErrOf<S>>;

  /**
   * Replaces a failure with the Result that `fn` gives. To recover from some
   * errors only, use `catchTag`.
   *
   * @example Recover from any error
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Err("Unset").orElse(() => Ok(80)), Ok(80));
   * assertEquals(Ok(443).orElse(() => Ok(80)), Ok(443));
   * ```
   */
  orElse<R extends AnyResult, U = never, F = never>(
    this: R,
    fn: (error: R["~err"]) => AnyResult<U, F>,
  ): Result<R["~ok"] | U, F>;
  /**
   * Replaces a failure with the Result that `fn` gives. Its branches may give
   * different types.
   *
   * @example Recover or fail anew
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const recover = (status: number) =>
   *   status === 404 ? Ok("") : status < 500 ? Err("Refused") : Err("Down");
   *
   * assertEquals(Err(404).orElse(recover), Ok(""));
   * assertEquals(Err(503).orElse(recover), Err("Down"));
   * ```
   */
  orElse<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Result<R["~ok"] | S["~ok"], S["~err"]>;

  /**
   * Runs a check that may fail, and keeps the value if it does not. To go on
   * with the value of the check, use `andThen`.
   *
   * @example Check a value and keep it
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const filled = (text: string) => text ? Ok() : Err("Blank");
   *
   * assertEquals(Ok("Ada").andEnsure(filled), Ok("Ada"));
   * assertEquals(Ok("").andEnsure(filled), Err("Blank"));
   * ```
   */
  andEnsure<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<R["~ok"], R["~err"] | S["~err"]>;

  /**
   * Tries to recover, and keeps the original error if that fails too. To keep
   * the new error, use `orElse`.
   *
   * @example Keep the first error
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const cached = (hit: boolean) => hit ? Ok("cached") : Err("Miss");
   *
   * assertEquals(Err("Offline").orEnsure(() => cached(true)), Ok("cached"));
   * assertEquals(Err("Offline").orEnsure(() => cached(false)), Err("Offline"));
   * ```
   */
  orEnsure<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Result<R["~ok"] | S["~ok"], R["~err"]>;

  /**
   * Gives `other` after a success, else this failure. To compute `other` only
   * when it is needed, use `andThen`.
   *
   * @example Require one, keep the other
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).and(Ok("next")), Ok("next"));
   * assertEquals(Err("Offline").and(Ok("next")), Err("Offline"));
   * ```
   */
  and<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<S["~ok"], R["~err"] | S["~err"]>;

  /**
   * Gives this success, else `other`. To compute `other` only when it is
   * needed, use `orElse`.
   *
   * @example Take the first success
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(443).or(Ok(80)), Ok(443));
   * assertEquals(Err("Unset").or(Ok(80)), Ok(80));
   * ```
   */
  or<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<R["~ok"] | S["~ok"], S["~err"]>;

  /**
   * Pairs two values, or gives the first failure. For more than two, use
   * `Results.all`.
   *
   * @example Pair two values
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).zip(Ok("a")).unwrap(), [1, "a"]);
   * assertEquals(Ok(1).zip(Err("Offline")), Err("Offline"));
   * ```
   */
  zip<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<[R["~ok"], S["~ok"]], R["~err"] | S["~err"]>;

  /**
   * Removes one level from a Result of a Result.
   *
   * @example Remove a level
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(Ok(1)).flatten(), Ok(1));
   * assertEquals(Ok(Err("Offline")).flatten(), Err("Offline"));
   * ```
   */
  flatten<R extends AnyResult<AnyResult>>(
    this: R,
  ): Result<R["~ok"]["~ok"], R["~err"] | R["~ok"]["~err"]>;

  /**
   * Calls `fn` with the value, if any, and gives the Result back. Its
   * counterpart is `inspectErr`.
   *
   * @example Log a value
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: number[] = [];
   *
   * assertEquals(Ok(1).inspect((n) => log.push(n)), Ok(1));
   * assertEquals(Err("Offline").inspect((n) => log.push(n)), Err("Offline"));
   * assertEquals(log, [1]);
   * ```
   */
  inspect<R extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Result<R["~ok"], R["~err"]>;

  /**
   * Calls `fn` with the error, if any, and gives the Result back.
   *
   * @example Log an error
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: string[] = [];
   *
   * assertEquals(Err("Offline").inspectErr((e) => log.push(e)), Err("Offline"));
   * assertEquals(Ok(1).inspectErr((e) => log.push(e)), Ok(1));
   * assertEquals(log, ["Offline"]);
   * ```
   */
  inspectErr<R extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Result<R["~ok"], R["~err"]>;

  /**
   * Recovers from the errors with these tags, and removes them from the type.
   * To recover from every error, use `orElse`.
   *
   * @example Recover from one error
   * ```ts
   * import { Err, Ok, type Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orBlank = (
   *   read: Result<string, "NotFound" | "Denied">,
   * ): Result<string, "Denied"> => read.catchTag("NotFound", () => Ok(""));
   *
   * assertEquals(orBlank(Err("NotFound")), Ok(""));
   * assertEquals(orBlank(Err("Denied")), Err("Denied"));
   * ```
   */
  catchTag<
    R extends AnyResult,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    U = never,
    F = never,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => AnyResult<U, F>,
  ): Result<R["~ok"] | U, WithoutTag<R["~err"], SureTags<Tags>> | F>;
  /**
   * Recovers from the errors with these tags, by a step whose branches give
   * different types, and removes them from the type.
   *
   * @example Recover from several errors
   * ```ts
   * import { Err, Ok, type Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const settle = (read: Result<number, "Empty" | "Busy">) =>
   *   read.catchTag(["Empty", "Busy"], (e) => e === "Empty" ? Ok(0) : Err("Later"));
   *
   * assertEquals(settle(Err("Empty")), Ok(0));
   * assertEquals(settle(Err("Busy")), Err("Later"));
   * ```
   */
  catchTag<
    R extends AnyResult,
    const Tags extends TagIn<R["~err"]> | readonly TagIn<R["~err"]>[],
    S extends AnyResult,
  >(
    this: R,
    tags: Tags,
    fn: (error: WithTag<R["~err"], NamedTags<Tags>>) => S,
  ): Result<
    R["~ok"] | OkOf<S>,
    WithoutTag<R["~err"], SureTags<Tags>> | ErrOf<S>
  >;

  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some.
   * `optional` goes the other way.
   *
   * @example Make absence a failure
   * ```ts
   * import { Err, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(Some(1)).required(), Ok(1));
   * assertEquals(Ok(null).required(), Err(None));
   * ```
   */
  required<R extends AnyResult>(
    this: R & AnyResult<Known<R["~ok"]>>,
  ): Result<Present<R["~ok"]>, R["~err"] | None>;
  /**
   * Turns a nullish or None value into `Err(None)`, and opens a Some. A value
   * whose type is a type parameter is taken to be no Option.
   *
   * @example Require a value in generic code
   * ```ts
   * import { Err, None, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const first = <T>(items: T[]) => Ok(items.at(0)).required();
   *
   * assertEquals(first([1]), Ok(1));
   * assertEquals(first([]), Err(None));
   * ```
   */
  required<R extends AnyResult>(
    this: R,
  ): Result<NonNullable<R["~ok"]>, R["~err"] | None>;
  /**
   * Turns a nullish or None value into the error that `onAbsent` gives, and
   * opens a Some.
   *
   * @example Name the absence
   * ```ts
   * import { Err, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(Some(1)).required(() => "NoUser"), Ok(1));
   * assertEquals(Ok(null).required(() => "NoUser"), Err("NoUser"));
   * ```
   */
  required<R extends AnyResult, F extends AnyError>(
    this: R & AnyResult<Known<R["~ok"]>>,
    onAbsent: () => F,
  ): Result<Present<R["~ok"]>, R["~err"] | F>;
  /**
   * Turns a nullish or None value into `Err(None)`, or into the error that
   * `onAbsent` gives, and opens a Some. A value whose type is a type parameter is
   * taken to be no Option.
   *
   * @example Name the absence in generic code
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const first = <T>(items: T[]) => Ok(items.at(0)).required(() => "Empty");
   *
   * assertEquals(first([1]), Ok(1));
   * assertEquals(first([]), Err("Empty"));
   * ```
   */
  required<R extends AnyResult, F extends AnyError>(
    this: R,
    onAbsent: () => F,
  ): Result<NonNullable<R["~ok"]>, R["~err"] | F>;

  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option.
   * `required` goes the other way.
   *
   * @example Make absence a success
   * ```ts
   * import { Err, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).optional(), Ok(Some(1)));
   * assertEquals(Err(None).optional(), Ok(None));
   * assertEquals(Err("Offline").optional(), Err("Offline"));
   * ```
   */
  optional<R extends AnyResult>(
    this: R & AnyResult<unknown, Known<R["~err"]>>,
  ): Result<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /**
   * Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option, also
   * where the error type is a type parameter.
   *
   * @example Allow absence in generic code
   * ```ts
   * import { Err, None, Ok, type Result, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const allow = <E>(found: Result<number, E | None>) => found.optional();
   *
   * assertEquals(allow(Ok(1)), Ok(Some(1)));
   * assertEquals(allow(Err(None)), Ok(None));
   * ```
   */
  optional<T, E>(
    this: AnyResult<T, E | None>,
  ): Result<Option<NonNullable<T>>, E>;

  /**
   * Passes the Result to `fn`; `into(Task.of)` makes a chain async.
   *
   * @example Go on with an async step
   * ```ts
   * import { Err, Ok, Task } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = (n: number) => Promise.resolve(n * 2);
   *
   * assertEquals(await Ok(2).into(Task.of).map(double), Ok(4));
   * assertEquals(await Err("Offline").into(Task.of).map(double), Err("Offline"));
   * ```
   */
  into<R extends AnyResult, U>(
    this: R,
    fn: (result: Result<R["~ok"], R["~err"]>) => U,
  ): U;
}
