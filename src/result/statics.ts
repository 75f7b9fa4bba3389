import type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "../common/block_types.ts";
import type {
  Lifted,
  OutputOf,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "../common/lift_types.ts";
import type {
  AnyError,
  AnyOption,
  AnyResult,
  Carrier,
  Empty,
  ErrOf,
  ErrorsIn,
  Probe,
  ValueArgs,
} from "../common/types.ts";
import type { UnknownError } from "../errors/unknown_error.ts";
import type { Option } from "../option/option.ts";
import type { ErrorClasses, FromJSONOptions, RevivedError } from "./json.ts";
import type { Err, Ok, Result } from "./result.ts";

/** The type of the function {@linkcode Ok}. */
export interface OkConstructor {
  /** Succeeds with `value`, or with nothing. */
  <T = void>(...value: ValueArgs<T>): Ok<T>;

  /** Succeeds with `{}`, which unlike `undefined` survives `toOption`. */
  empty(): Ok<Empty>;
}

/** The type of the function {@linkcode Err}. */
export interface ErrConstructor {
  /** Fails with `error`. A string keeps its literal type. */
  <E extends AnyError>(error: E): Err<E>;

  /** Fails without details. */
  empty(): Err<Empty>;
}

/** The type of the function {@linkcode Result} and its statics. */
export interface ResultConstructor {
  /** Gives Err for an Error, and Ok for anything else. */
  <T, Members = never>(
    value: T & Probe<Members>,
  ): [Members] extends [never] ? Result<T, Error>
    : Result<Exclude<T, Error>, ErrorsIn<T>>;

  /** Calls `fn` now and wraps its value. What it throws is not caught. */
  from<T, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
  ): Result<T, never>;

  /** Calls `fn` now; what it throws becomes an UnknownError. */
  fromFallible<T, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
  ): Result<T, UnknownError>;
  /** Calls `fn` now; `errMap` turns what it throws into the error. */
  fromFallible<T, E extends AnyError, Promised = never>(
    this: SyncOnly<T, Promised>,
    fn: () => T | Promise<Promised>,
    errMap: (thrown: unknown) => E,
  ): Result<T, E>;

  /** Undoes `toJSON` where the value's type came along, as from a server action. */
  fromJSON<T, Classes extends ErrorClasses = Record<never, never>>(
    data: { ok: true; value: T } | { ok: false; error: unknown },
    options?: FromJSONOptions<Classes>,
  ): Result<T, RevivedError<Classes>>;
  /**
   * Undoes `toJSON`, for untrusted data. Listed classes and None are revived,
   * other errors stay plain data, and a malformed envelope gives a DecodeError.
   */
  fromJSON<Classes extends ErrorClasses = Record<never, never>>(
    data: unknown,
    options?: FromJSONOptions<Classes>,
  ): Result<unknown, RevivedError<Classes>>;

  /** Whether `value` is a Result, from this copy of the library or another. */
  is(value: unknown): value is Result<unknown, unknown>;

  /** Whether `result` is a success. A guard for `Array.filter`. */
  isOk<R extends AnyResult>(result: R): result is Extract<R, { ok: true }>;

  /** Whether `result` is a failure. A guard for `Array.filter`. */
  isErr<R extends AnyResult>(result: R): result is Extract<R, { ok: false }>;

  /** Lifts an overloaded function, and keeps its overloads. */
  lift<Fn extends object, Made extends AnyResult = never>(
    fn: Fn & OverloadedSync<Fn>,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): Lifted<"Result", Overloads<Fn>, never, Made>;
  /** Makes `fn` give a Result, by `ctor` (`Ok`). What `fn` throws is not caught. */
  lift<
    This,
    T,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: Args) => Result<Made["~ok"], Made["~err"]>;

  /** Lifts an overloaded function with an `errMap`, and keeps its overloads. */
  liftFallible<
    Fn extends object,
    F extends AnyError,
    Made extends AnyResult = never,
  >(
    fn: Fn & OverloadedSync<Fn>,
    errMap: (thrown: unknown) => F,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): Lifted<"Result", Overloads<Fn>, F, Made>;
  /** Lifts an overloaded function that throws, and keeps its overloads. */
  liftFallible<Fn extends object, Made extends AnyResult = never>(
    fn: Fn & OverloadedSync<Fn>,
    errMap?: undefined,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): Lifted<"Result", Overloads<Fn>, UnknownError, Made>;
  /** Makes `fn` give a Result; `errMap` turns what it throws into the error. */
  liftFallible<
    This,
    T,
    F extends AnyError,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    errMap: (thrown: unknown) => F,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: Args) => Result<Made["~ok"], F | Made["~err"]>;
  /** Makes `fn` give a Result; what it throws becomes an UnknownError. */
  liftFallible<
    This,
    T,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    errMap?: undefined,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: Args
  ) => Result<Made["~ok"], UnknownError | Made["~err"]>;

  /** Calls the function in one Result with the value in another. */
  apply<T, U, E, F>(
    fn: AnyResult<(value: T) => U, E>,
    argument: AnyResult<T, F>,
  ): Result<U, E | F>;
  /** Does the same where either side is a union of several errors. */
  apply<R extends AnyResult, S extends AnyResult, U>(
    fn: R & AnyResult<(value: S["~ok"]) => U>,
    argument: S,
  ): Result<U, R["~err"] | S["~err"]>;

  /** Turns a Result of an Option into an Option of a Result. */
  transpose<R extends AnyResult<AnyOption>>(
    result: R,
  ): Option<Result<R["~ok"]["~ok"], R["~err"]>>;

  /**
   * Runs a block now. `yield*` opens an Ok or a Some, and leaves on an Err or
   * None, running any `finally` and `using`. The first failure is the outcome.
   */
  gen<T, E, Y = "unread", Kind extends string = "unknown", This = void>(
    this: BlockCheck<"Result", Y, Carrier<Kind>>,
    body: (this: This) => Generator<Y, Carrier<Kind, T, E>, unknown>,
    thisArg?: This,
  ): Result<T, BlockError<Y> | E>;
  /** Runs a block whose branches return different types, or nothing. */
  gen<Y = "unread", R = void, This = void>(
    this: BlockCheck<"Result", Y, R>,
    body: (this: This) => Generator<Y, R, unknown>,
    thisArg?: This,
  ): Result<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /** Defines a function from a block, as `gen` runs one, and is much faster. */
  fn<
    This,
    T,
    E,
    Y = "unread",
    Kind extends string = "unknown",
    Args extends unknown[] = never[],
  >(
    this: BlockCheck<"Result", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => Generator<Y, Carrier<Kind, T, E>, unknown>,
  ): (this: This, ...args: Args) => Result<T, BlockError<Y> | E>;
  /** Defines a function whose branches return different types, or nothing. */
  fn<This, Y = "unread", R = void, Args extends unknown[] = never[]>(
    this: BlockCheck<"Result", Y, R>,
    body: (this: This, ...args: Args) => Generator<Y, R, unknown>,
  ): (
    this: This,
    ...args: Args
  ) => Result<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /** Fantasy Land's name for `Ok`. */
  "fantasy-land/of"<T>(value: T): Result<T, never>;
}
