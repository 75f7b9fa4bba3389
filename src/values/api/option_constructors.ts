import type { None, Option, Some } from "../option.ts";
import type { Result } from "../result.ts";
import type { AnyOption, AnyResult } from "./carrier.ts";
import type { Probe } from "./inference_hints.ts";
import type {
  CallableArgs,
  LiftedSync,
  OutputOf,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "./lifted_signatures.ts";
import type { Empty } from "./payloads.ts";

/** The type of the function {@linkcode Some}. */
export interface SomeConstructor {
  /**
   * Wraps a value. `null` and `undefined` do not compile, and panic. For a
   * value that may be either, use `Option`.
   *
   * @example Wrap a value
   * ```ts
   * import { Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(0).value, 0);
   * ```
   */
  <T extends NonNullable<unknown>>(value: T): Some<T>;

  /**
   * Says that something is there, without a value to show for it.
   *
   * @example Signal presence alone
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const allowed = (age: number) => age >= 18 ? Some.empty() : None;
   *
   * assertEquals(allowed(30).some, true);
   * assertEquals(allowed(10).some, false);
   * ```
   */
  empty(this: void): Some<Empty>;

  /**
   * Makes `instanceof Some` narrow, and hold for any copy of the library.
   *
   * @example Test with instanceof
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1) instanceof Some, true);
   * assertEquals(None instanceof Some, false);
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Some<unknown>;
}

/**
 * The value type of an Option block that returns `R`.
 *
 * @internal
 */
export type OptionBlockValue<R> = R extends AnyOption<infer T> ? T : Empty;

/** The type of the function {@linkcode Option} and its statics. */
export interface OptionConstructor {
  /**
   * Wraps a value; `null` and `undefined` give None.
   *
   * @example Wrap a nullable value
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Option(0), Some(0));
   * assertEquals(Option(null), None);
   * ```
   */
  <T>(value: T | null | undefined): Option<NonNullable<T>>;

  /**
   * Wraps a value; `null` and `undefined` give None. It is the same as calling
   * `Option`.
   *
   * @example Wrap nullable values
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([0, null].map(Option.from), [Some(0), None]);
   * ```
   */
  from<T>(this: void, value: T | null | undefined): Option<NonNullable<T>>;

  /**
   * Wraps a value; anything falsy gives None. To keep `0`, `""` and `false`,
   * use `Option.from`.
   *
   * @example Treat an empty string as absent
   * ```ts
   * import { None, Option } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Option.fromCoercible("Ada").unwrapOr("Guest"), "Ada");
   * assertEquals(Option.fromCoercible(""), None);
   * ```
   */
  fromCoercible<T, Members = never>(
    this: void,
    value: Probe<T, Members>,
  ): Option<
    NonNullable<[Members] extends [never] ? T : Exclude<T, false | 0 | 0n | "">>
  >;

  /**
   * Wraps a value; an Error, `null` and `undefined` give None. To catch what a
   * function throws, use `Option.liftFallible`.
   *
   * @example Treat an Error as absent
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const root = (n: number) => n < 0 ? new RangeError() : Math.sqrt(n);
   *
   * assertEquals(Option.fromFallible(root(9)), Some(3));
   * assertEquals(Option.fromFallible(root(-9)), None);
   * ```
   */
  fromFallible<T, Members = never>(
    this: void,
    value: Probe<T, Members>,
  ): Option<NonNullable<[Members] extends [never] ? T : Exclude<T, Error>>>;

  /**
   * Whether `value` is an Option, from this copy of the library or another.
   *
   * @example Recognize an Option
   * ```ts
   * import { None, Option } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Option.is(None), true);
   * assertEquals(Option.is({ some: true, value: 1 }), false);
   * ```
   */
  is(this: void, value: unknown): value is Option<unknown>;

  /**
   * Whether `option` has a value. A guard for `Array.filter`. For the values
   * alone, use `Options.compact`.
   *
   * @example Keep the Somes of an array
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const present = [Some(1), None].filter(Option.isSome);
   *
   * assertEquals(present.map((option) => option.value), [1]);
   * ```
   */
  isSome<O extends AnyOption>(
    this: void,
    option: O,
  ): option is Extract<O, { some: true }>;

  /**
   * Whether `option` is None. A guard for `Array.filter`.
   *
   * @example Count the Nones of an array
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals([Some(1), None, None].filter(Option.isNone).length, 2);
   * ```
   */
  isNone<O extends AnyOption>(
    this: void,
    option: O,
  ): option is Extract<O, { some: false }>;

  /**
   * Makes `fn` give an Option, by `ctor`, which is `Option.from` by default.
   * Its overloads or its type parameters are kept. What `fn` throws is not
   * caught: see `liftFallible`.
   *
   * @example Lift a function that may give null
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const digits = Option.lift((text: string) => /\d+/.exec(text));
   *
   * assertEquals(digits("port 80").get(0), Some("80"));
   * assertEquals(digits("port"), None);
   * ```
   */
  lift<F extends object, Made extends AnyOption = never>(
    this: void,
    fn: F & OverloadedSync<F>,
    ctor?: (value: OutputOf<F>) => Made,
  ): LiftedSync<"Option", Overloads<F>, never, Made>;
  /**
   * Makes `fn` give an Option, by `ctor`, which is `Option.from` by default.
   * What `fn` throws is not caught: see `liftFallible`.
   *
   * @example Choose what counts as absent
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const trim = Option.lift((text: string) => text.trim(), Option.fromCoercible);
   *
   * assertEquals(trim(" Ada "), Some("Ada"));
   * assertEquals(trim("  "), None);
   * ```
   */
  lift<
    This,
    T,
    Made extends AnyOption = Option<NonNullable<T>>,
    Promised = never,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: CallableArgs<Args, Gate>) => Option<Made["~ok"]>;

  /**
   * Makes `fn` give an Option as `lift` does, and None when it throws anything
   * but a Panic. To keep what was thrown, use `Result.liftFallible`.
   *
   * @example Lift a function that throws
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const decode = Option.liftFallible(decodeURIComponent);
   *
   * assertEquals(decode("a%20b"), Some("a b"));
   * assertEquals(decode("%"), None);
   * ```
   */
  liftFallible<F extends object, Made extends AnyOption = never>(
    this: void,
    fn: F & OverloadedSync<F>,
    ctor?: (value: OutputOf<F>) => Made,
  ): LiftedSync<"Option", Overloads<F>, never, Made>;
  /**
   * Makes `fn` give an Option as `lift` does, and None when it throws anything
   * but a Panic.
   *
   * @example Parse a URL
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const toUrl = Option.liftFallible((text: string) => new URL(text));
   *
   * assertEquals(toUrl("https://example.com/a").get("pathname"), Some("/a"));
   * assertEquals(toUrl("not a URL"), None);
   * ```
   */
  liftFallible<
    This,
    T,
    Made extends AnyOption = Option<NonNullable<T>>,
    Promised = never,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (this: This, ...args: CallableArgs<Args, Gate>) => Option<Made["~ok"]>;

  /**
   * Calls the function in one Option with the value in another.
   *
   * @example Call an optional function
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = Some((n: number) => n * 2);
   *
   * assertEquals(Option.apply(double, Some(2)), Some(4));
   * assertEquals(Option.apply(double, None), None);
   * ```
   */
  apply<T, U>(
    this: void,
    fn: AnyOption<(value: T) => U>,
    argument: AnyOption<T>,
  ): Option<NonNullable<U>>;

  /**
   * Gives its argument back, so `andThen(Option.id)` flattens.
   *
   * @example Flatten in a chain
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(Some(1)).andThen(Option.id), Some(1));
   * assertEquals(Some(None).andThen(Option.id), None);
   * ```
   */
  id<O extends AnyOption>(this: void, option: O): Option<O["~ok"]>;

  /**
   * Turns an Option of a Result into a Result of an Option. `Result.transpose`
   * goes the other way.
   *
   * @example Parse an optional input
   * ```ts
   * import { Err, None, Ok, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   *
   * assertEquals(Option.transpose(Some("80").map(parse)), Ok(Some(80)));
   * assertEquals(Option.transpose(Some("x").map(parse)), Err("NotANumber"));
   * assertEquals(Option.transpose(None.map(parse)), Ok(None));
   * ```
   */
  transpose<O extends AnyOption<AnyResult>>(
    this: void,
    option: O,
  ): Result<Option<NonNullable<O["~ok"]["~ok"]>>, O["~ok"]["~err"]>;

  /**
   * Runs a block now. `yield*` opens a Some and leaves on None, running any
   * `finally` and `using`. A block that returns nothing gives `Some.empty()`.
   * For a block that runs often, use `Option.fn`.
   *
   * @example Leave at the first None
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const sum = (a: Option<number>, b: Option<number>) =>
   *   Option.gen(function* () {
   *     return Some((yield* a) + (yield* b));
   *   });
   *
   * assertEquals(sum(Some(1), Some(2)), Some(3));
   * assertEquals(sum(Some(1), None), None);
   * ```
   */
  gen<T, This = void>(
    this: void,
    body: (this: This) => Generator<None, AnyOption<T>, unknown>,
    thisArg?: This,
  ): Option<T>;
  /**
   * Runs a block now. `yield*` opens a Some and leaves on None. Its branches
   * may return different types, or nothing, which gives `Some.empty()`.
   *
   * @example Return nothing
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const check = (option: Option<number>) =>
   *   Option.gen(function* () {
   *     yield* option;
   *   });
   *
   * assertEquals(check(Some(1)), Some.empty());
   * assertEquals(check(None), None);
   * ```
   */
  gen<R extends AnyOption | void, This = void>(
    this: void,
    body: (this: This) => Generator<None, R, unknown>,
    thisArg?: This,
  ): Option<OptionBlockValue<R>>;

  /**
   * Defines a function from a block, as `gen` runs one. It is faster than a
   * `gen` inside a function, which makes its generator function anew on each
   * call.
   *
   * @example Define a function with early exit
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const initials = Option.fn(function* (name: string) {
   *   const [first, last] = name.split(" ");
   *   return Some((yield* Option(first?.at(0))) + (yield* Option(last?.at(0))));
   * });
   *
   * assertEquals(initials("Ada Lovelace"), Some("AL"));
   * assertEquals(initials("Ada"), None);
   * ```
   */
  fn<This, T, Args extends unknown[] = never[], Gate = unknown>(
    this: void,
    body: (this: This, ...args: Args) => Generator<None, AnyOption<T>, unknown>,
  ): (this: This, ...args: CallableArgs<Args, Gate>) => Option<T>;
  /**
   * Defines a function from a block, in which `yield*` opens a Some and leaves
   * on None. Its branches may return different types, or nothing.
   *
   * @example Return different types
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const first = Option.fn(function* (words: string[]) {
   *   const word = yield* Option(words[0]);
   *   return /^\d+$/.test(word) ? Some(Number(word)) : Some(word);
   * });
   *
   * assertEquals(first(["80"]), Some(80));
   * assertEquals(first([]), None);
   * ```
   */
  fn<
    This,
    R extends AnyOption | void,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: void,
    body: (this: This, ...args: Args) => Generator<None, R, unknown>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Option<OptionBlockValue<R>>;

  /**
   * Fantasy Land's name for `Option.from`.
   *
   * @example Wrap as a generic library does
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Option["fantasy-land/of"](1), Some(1));
   * assertEquals(Option["fantasy-land/of"](null), None);
   * ```
   */
  "fantasy-land/of"<T>(this: void, value: T): Option<NonNullable<T>>;

  /**
   * Makes `instanceof Option` narrow, and hold for any copy of the library.
   *
   * @example Test with instanceof
   * ```ts
   * import { None, Ok, Option } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(None instanceof Option, true);
   * assertEquals(Ok(1) instanceof Option, false);
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Option<unknown>;
}
