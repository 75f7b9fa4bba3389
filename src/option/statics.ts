import type {
  Lifted,
  OutputOf,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "../common/lift_types.ts";
import type { AnyOption, AnyResult, Empty, Probe } from "../common/types.ts";
import type { Result } from "../result/result.ts";
import type { None, Option, Some } from "./option.ts";

/** The type of the function {@linkcode Some}. */
export interface SomeConstructor {
  /** Wraps a value. `null` and `undefined` do not compile, and panic. */
  <T extends NonNullable<unknown>>(value: T): Some<T>;

  /** Says that something is there, without a value to show for it. */
  empty(): Some<Empty>;
}

/** The value type of an Option block that returns `R`. */
export type OptionBlockValue<R> = R extends AnyOption<infer T> ? T : Empty;

/** The type of the function {@linkcode Option} and its statics. */
export interface OptionConstructor {
  /** Wraps a value; `null` and `undefined` give None. */
  <T>(value: T): Option<NonNullable<T>>;

  /** Wraps a value; `null` and `undefined` give None. */
  from<T>(value: T): Option<NonNullable<T>>;

  /** Wraps a value; anything falsy gives None. */
  fromCoercible<T>(
    value: T | false | 0 | 0n | "" | null | undefined,
  ): Option<NonNullable<T>>;

  /** Wraps a value; an Error, `null` and `undefined` give None. */
  fromFallible<T, Members = never>(
    value: T & Probe<Members>,
  ): Option<NonNullable<[Members] extends [never] ? T : Exclude<T, Error>>>;

  /** Whether `value` is an Option, from this copy of the library or another. */
  is(value: unknown): value is Option<unknown>;

  /** Whether `option` has a value. A guard for `Array.filter`. */
  isSome<O extends AnyOption>(option: O): option is Extract<O, { some: true }>;

  /** Whether `option` is None. A guard for `Array.filter`. */
  isNone<O extends AnyOption>(option: O): option is Extract<O, { some: false }>;

  /** Lifts an overloaded function, and keeps its overloads. */
  lift<F extends object, Made extends AnyOption = never>(
    fn: F & OverloadedSync<F>,
    ctor?: (value: OutputOf<F>) => Made,
  ): Lifted<"Option", Overloads<F>, never, Made>;
  /**
   * Makes `fn` give an Option, by `ctor` (`Option.from`). What `fn` throws is
   * not caught.
   */
  lift<
    This,
    T,
    Made extends AnyOption = Option<NonNullable<T>>,
    Promised = never,
    Args extends unknown[] = never[],
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: Args) => Option<Made["~ok"]>;

  /** Lifts an overloaded function that throws, and keeps its overloads. */
  liftFallible<F extends object, Made extends AnyOption = never>(
    fn: F & OverloadedSync<F>,
    ctor?: (value: OutputOf<F>) => Made,
  ): Lifted<"Option", Overloads<F>, never, Made>;
  /** Like `lift`, and gives None when `fn` throws anything but a Panic. */
  liftFallible<
    This,
    T,
    Made extends AnyOption = Option<NonNullable<T>>,
    Promised = never,
    Args extends unknown[] = never[],
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: Args) => Option<Made["~ok"]>;

  /** Calls the function in one Option with the value in another. */
  apply<T, U>(
    fn: AnyOption<(value: T) => U>,
    argument: AnyOption<T>,
  ): Option<NonNullable<U>>;

  /** Gives its argument back, so `andThen(Option.id)` flattens. */
  id<O extends AnyOption>(option: O): Option<O["~ok"]>;

  /** Turns an Option of a Result into a Result of an Option. */
  transpose<O extends AnyOption<AnyResult>>(
    option: O,
  ): Result<Option<NonNullable<O["~ok"]["~ok"]>>, O["~ok"]["~err"]>;

  /**
   * Runs a block now. `yield*` opens a Some and leaves on None, running any
   * `finally` and `using`. A block that returns nothing gives `Some.empty()`.
   */
  gen<T, This = void>(
    body: (this: This) => Generator<None, AnyOption<T>, unknown>,
    thisArg?: This,
  ): Option<T>;
  /** Runs a block whose branches return different types, or nothing. */
  gen<R extends AnyOption | void, This = void>(
    body: (this: This) => Generator<None, R, unknown>,
    thisArg?: This,
  ): Option<OptionBlockValue<R>>;

  /** Defines a function from a block, as `gen` runs one, and is much faster. */
  fn<This, T, Args extends unknown[] = never[]>(
    body: (this: This, ...args: Args) => Generator<None, AnyOption<T>, unknown>,
  ): (this: This, ...args: Args) => Option<T>;
  /** Defines a function whose branches return different types, or nothing. */
  fn<This, R extends AnyOption | void, Args extends unknown[] = never[]>(
    body: (this: This, ...args: Args) => Generator<None, R, unknown>,
  ): (this: This, ...args: Args) => Option<OptionBlockValue<R>>;

  /** Fantasy Land's name for `Option.from`. */
  "fantasy-land/of"<T>(value: T): Option<NonNullable<T>>;
}
