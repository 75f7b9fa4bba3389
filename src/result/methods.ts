import type { SyncOnly } from "../common/lift_types.ts";
import type {
  AnyError,
  AnyOption,
  AnyResult,
  ErrOf,
  Known,
  OkOf,
} from "../common/types.ts";
import type {
  ArmOutput,
  TagArms,
  TagIn,
  WithoutTag,
  WithTag,
} from "../errors/tag.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { None, Option } from "../option/option.ts";
import type { ResultJSON } from "./json.ts";
import type { Result } from "./result.ts";

/** What `required` leaves of `T`: no `null` or `undefined`, and Some opened. */
export type Present<T> = 0 extends 1 & T ? T
  : T extends AnyOption<infer U> ? U
  : T extends void ? never
  : NonNullable<T>;

/**
 * The methods of every {@linkcode Result}. They are typed by `this`, so they
 * stay callable on whatever union of Ok and Err the compiler infers.
 */
export interface ResultMethods {
  /** Whether this is a success. Narrows in both branches, like `.ok`. */
  isOk(): this is { readonly ok: true };

  /** Whether this is a failure. Narrows in both branches. */
  isErr(): this is { readonly ok: false };

  /** Whether this is a success whose value passes `predicate`. */
  isOkAnd<R extends AnyResult>(
    this: R,
    predicate: (value: R["~ok"]) => unknown,
  ): boolean;

  /** Transforms the value. What `fn` throws is not caught: see `tryMap`. */
  map<R extends AnyResult, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Result<U, R["~err"]>;

  /** Transforms the error. */
  mapErr<R extends AnyResult, F extends AnyError>(
    this: R,
    fn: (error: R["~err"]) => F,
  ): Result<R["~ok"], F>;

  /** Maps the items of an iterable value to an array. */
  mapEach<R extends AnyResult, Item, U>(
    this: R & AnyResult<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Result<U[], R["~err"]>;

  /** Transforms the value; what `fn` throws becomes an UnknownError. */
  tryMap<R extends AnyResult, U, Promised = never>(
    this: R & SyncOnly<U, Promised>,
    fn: (value: R["~ok"]) => U | Promise<Promised>,
  ): Result<U, R["~err"] | UnknownError>;
  /** Transforms the value; `errMap` turns what `fn` throws into the error. */
  tryMap<R extends AnyResult, U, F extends AnyError, Promised = never>(
    this: R & SyncOnly<U, Promised>,
    fn: (value: R["~ok"]) => U | Promise<Promised>,
    errMap: (thrown: unknown) => F,
  ): Result<U, R["~err"] | F>;

  /** Narrows the value by a type guard, or fails with what `onFail` returns. */
  filter<R extends AnyResult, U extends R["~ok"], F extends AnyError>(
    this: R,
    guard: (value: R["~ok"]) => value is U,
    onFail: (value: R["~ok"]) => F,
  ): Result<U, R["~err"] | F>;
  /** Keeps a value that passes, or fails with what `onFail` returns. */
  filter<R extends AnyResult, F extends AnyError>(
    this: R,
    predicate: (value: R["~ok"]) => unknown,
    onFail: (value: R["~ok"]) => F,
  ): Result<R["~ok"], R["~err"] | F>;

  /** Goes on with a step that may fail. Its error joins the error type. */
  andThen<R extends AnyResult, U, F>(
    this: R,
    fn: (value: R["~ok"]) => AnyResult<U, F>,
  ): Result<U, R["~err"] | F>;
  /** Goes on with a step whose branches give different types. */
  andThen<
    R extends AnyResult,
    S extends
      | AnyResult
      | "Use map for a plain value, and into(Task.of) before an async step",
  >(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<OkOf<S>, R["~err"] | ErrOf<S>>;

  /** Replaces a failure with the Result that `fn` gives. */
  orElse<R extends AnyResult, U, F>(
    this: R,
    fn: (error: R["~err"]) => AnyResult<U, F>,
  ): Result<R["~ok"] | U, F>;
  /** Replaces a failure by a step whose branches give different types. */
  orElse<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Result<R["~ok"] | S["~ok"], S["~err"]>;

  /** Runs a check that may fail, and keeps the value if it does not. */
  andEnsure<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<R["~ok"], R["~err"] | S["~err"]>;

  /** Tries to recover, and keeps the original error if that fails too. */
  orEnsure<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => S,
  ): Result<R["~ok"] | S["~ok"], R["~err"]>;

  /** Gives `other` after a success, else this failure. */
  and<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<S["~ok"], R["~err"] | S["~err"]>;

  /** Gives this success, else `other`. */
  or<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<R["~ok"] | S["~ok"], S["~err"]>;

  /** Pairs two values, or gives the first failure. */
  zip<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
  ): Result<[R["~ok"], S["~ok"]], R["~err"] | S["~err"]>;

  /** Removes one level from a Result of a Result. */
  flatten<R extends AnyResult<AnyResult>>(
    this: R,
  ): Result<R["~ok"]["~ok"], R["~err"] | R["~ok"]["~err"]>;

  /** Calls `fn` with the value, if any, and gives the Result back. */
  inspect<R extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => unknown,
  ): Result<R["~ok"], R["~err"]>;

  /** Calls `fn` with the error, if any, and gives the Result back. */
  inspectErr<R extends AnyResult>(
    this: R,
    fn: (error: R["~err"]) => unknown,
  ): Result<R["~ok"], R["~err"]>;

  /** Calls the arm for this variant and gives what it returns. */
  match<R extends AnyResult, A, B = A>(
    this: R,
    arms: {
      readonly Ok: (value: R["~ok"]) => A;
      readonly Err: (error: R["~err"]) => B;
    },
  ): A | B;

  /**
   * Calls `Ok`, or the arm named by the error's tag. It compiles only when
   * every error has an arm, or an `Err` arm takes the rest.
   */
  matchTag<R extends AnyResult, Keys extends string, Arms>(
    this: R,
    arms: TagArms<R["~ok"], R["~err"], Keys> & Arms,
  ): ArmOutput<Arms>;

  /** Recovers from the errors with these tags, and removes them from the type. */
  catchTag<
    R extends AnyResult,
    const Tags extends TagIn<R["~err"]>,
    S extends AnyResult,
  >(
    this: R,
    tags: Tags | readonly Tags[],
    fn: (error: WithTag<R["~err"], Tags>) => S,
  ): Result<R["~ok"] | S["~ok"], WithoutTag<R["~err"], Tags> | S["~err"]>;

  /** Turns a nullish or None value into `Err(None)`, and opens a Some. */
  required<R extends AnyResult>(
    this: R & AnyResult<Known<R["~ok"]>>,
  ): Result<Present<R["~ok"]>, R["~err"] | None>;
  /** Requires a value whose type is a type parameter, taken to be no Option. */
  required<R extends AnyResult>(
    this: R,
  ): Result<NonNullable<R["~ok"]>, R["~err"] | None>;

  /** Turns `Err(None)` into `Ok(None)`, and wraps a value in an Option. */
  optional<R extends AnyResult>(
    this: R & AnyResult<unknown, Known<R["~err"]>>,
  ): Result<Option<NonNullable<R["~ok"]>>, Exclude<R["~err"], None>>;
  /** Does the same where the error type is a type parameter. */
  optional<T, E>(
    this: AnyResult<T, E | None>,
  ): Result<Option<NonNullable<T>>, E>;

  /** Gives the value, or panics with the error as the `cause`. */
  unwrap<R extends AnyResult>(this: R): R["~ok"];

  /** Gives the error, or panics with the value as the `cause`. */
  unwrapErr<R extends AnyResult>(this: R): R["~err"];

  /** Gives the value, or panics with `message` and the error as the `cause`. */
  expect<R extends AnyResult>(this: R, message: string): R["~ok"];

  /** Gives the value, or `fallback`. */
  unwrapOr<R extends AnyResult>(this: R, fallback: R["~ok"]): R["~ok"];
  /** Gives the value, or a `fallback` of another type. */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): R["~ok"] | U;

  /** Gives the value, or what `fn` makes of the error. */
  unwrapOrElse<R extends AnyResult, U>(
    this: R,
    fn: (error: R["~err"]) => U,
  ): R["~ok"] | U;

  /** Gives the value, or throws the error itself, or what `errMap` makes of it. */
  orThrow<R extends AnyResult>(
    this: R,
    errMap?: (error: R["~err"]) => unknown,
  ): R["~ok"];

  /** Gives the value as an Option, and drops the error. */
  toOption<R extends AnyResult>(this: R): Option<NonNullable<R["~ok"]>>;

  /** Passes the Result to `fn`; `into(Task.of)` makes a chain async. */
  into<R extends AnyResult, U>(
    this: R,
    fn: (result: Result<R["~ok"], R["~err"]>) => U,
  ): U;

  /** Whether both are the same variant, with payloads equal by `eq` (`Object.is`). */
  equals<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
    eq?: (a: R["~ok"] | R["~err"], b: S["~ok"] | S["~err"]) => boolean,
  ): boolean;

  /**
   * Gives a plain `{ ok, value }` or `{ ok, error }` for `JSON.stringify` and
   * `postMessage`. The error goes through `errorToJSON`: no stack, no cause.
   */
  toJSON<R extends AnyResult>(this: R): ResultJSON<R["~ok"], R["~err"]>;

  /** Gives `Ok(1)` or `Err("x")`, with a short summary of the payload. */
  toString(): string;

  /** Fantasy Land's name for `map`. */
  "fantasy-land/map"<R extends AnyResult, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Result<U, R["~err"]>;

  /** Fantasy Land's name for `andThen`. */
  "fantasy-land/chain"<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<S["~ok"], R["~err"] | S["~err"]>;

  /** Fantasy Land's form of `Result.apply`: the function is the argument. */
  "fantasy-land/ap"<R extends AnyResult, U, F>(
    this: R,
    fn: AnyResult<(value: R["~ok"]) => U, F>,
  ): Result<U, R["~err"] | F>;

  /** Fantasy Land's name for `equals`. */
  "fantasy-land/equals"(other: AnyResult): boolean;
}
