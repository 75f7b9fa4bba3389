import type { AnyError, AnyOption, OkOf } from "../common/types.ts";
import type { Result } from "../result/result.ts";
import type { Option } from "./option.ts";

/** The type found by following `Keys` into `T`. */
export type ValueAt<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? ValueAt<NonNullable<T>[K & keyof NonNullable<T>], Rest>
  : T;

/** `Keys` as far as they lead into `T`, then the keys that would. */
export type PathIn<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? K extends keyof NonNullable<T> ? [K, ...PathIn<NonNullable<T>[K], Rest>]
  : [keyof NonNullable<T>, ...PropertyKey[]]
  : [];

/**
 * The methods of every {@linkcode Option}. They are typed by `this`, so they
 * stay callable on whatever union of Some and None the compiler infers.
 */
export interface OptionMethods {
  /** Whether there is a value. Narrows in both branches, like `.some`. */
  isSome(): this is { readonly some: true };

  /** Whether there is no value. Narrows in both branches. */
  isNone(): this is { readonly some: false };

  /** Whether there is a value and it passes `predicate`. */
  isSomeAnd<O extends AnyOption>(
    this: O,
    predicate: (value: O["~ok"]) => unknown,
  ): boolean;

  /** Transforms the value. A `null` or `undefined` from `fn` gives None. */
  map<O extends AnyOption, U>(
    this: O,
    fn: (value: O["~ok"]) => U,
  ): Option<NonNullable<U>>;

  /** Maps the items of an iterable value to an array. */
  mapEach<Item, U>(
    this: AnyOption<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Option<U[]>;

  /** Keeps the value if it passes a type guard, and narrows it. */
  filter<O extends AnyOption, U extends O["~ok"]>(
    this: O,
    guard: (value: O["~ok"]) => value is U,
  ): Option<U>;
  /** Keeps the value if it passes `predicate`. */
  filter<O extends AnyOption>(
    this: O,
    predicate: (value: O["~ok"]) => unknown,
  ): Option<O["~ok"]>;

  /** Reads a property. A `null` or `undefined` gives None. */
  get<O extends AnyOption, K extends keyof O["~ok"]>(
    this: O,
    key: K,
  ): Option<NonNullable<O["~ok"][K]>>;
  /** Follows keys to any depth. A `null` or `undefined` on the way gives None. */
  get<O extends AnyOption, const Keys extends readonly PropertyKey[]>(
    this: O,
    ...keys: Keys extends Readonly<PathIn<O["~ok"], Keys>> ? Keys
      : PathIn<O["~ok"], Keys>
  ): Option<NonNullable<ValueAt<O["~ok"], Keys>>>;

  /** Goes on with a step that may give None. */
  andThen<O extends AnyOption, U>(
    this: O,
    fn: (value: O["~ok"]) => AnyOption<U>,
  ): Option<U>;
  /** Goes on with a step whose branches give different types. */
  andThen<
    O extends AnyOption,
    S extends AnyOption | "Use map for a plain value",
  >(
    this: O,
    fn: (value: O["~ok"]) => S,
  ): Option<OkOf<S>>;

  /** Replaces None with the Option that `fn` gives. */
  orElse<O extends AnyOption, U>(
    this: O,
    fn: () => AnyOption<U>,
  ): Option<O["~ok"] | U>;
  /** Replaces None by a step whose branches give different types. */
  orElse<O extends AnyOption, S extends AnyOption>(
    this: O,
    fn: () => S,
  ): Option<O["~ok"] | S["~ok"]>;

  /** Runs a check that may give None, and keeps the value if it does not. */
  andEnsure<O extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => AnyOption,
  ): Option<O["~ok"]>;

  /** Gives `other` if there is a value, else None. */
  and<S extends AnyOption>(other: S): Option<S["~ok"]>;

  /** Gives this Option if there is a value, else `other`. */
  or<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<O["~ok"] | S["~ok"]>;

  /** Gives the one that has a value, or None if both or neither do. */
  xor<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<O["~ok"] | S["~ok"]>;

  /** Pairs two values, or gives None if either is absent. */
  zip<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<[O["~ok"], S["~ok"]]>;

  /** Removes one level from an Option of an Option. */
  flatten<O extends AnyOption<AnyOption>>(this: O): Option<O["~ok"]["~ok"]>;

  /** Calls `fn` with the value, if any, and gives the Option back. */
  inspect<O extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => unknown,
  ): Option<O["~ok"]>;

  /** Calls `fn` if there is no value, and gives the Option back. */
  inspectNone<O extends AnyOption>(
    this: O,
    fn: () => unknown,
  ): Option<O["~ok"]>;

  /** Calls the arm for this variant and gives what it returns. */
  match<O extends AnyOption, A, B = A>(
    this: O,
    arms: { readonly Some: (value: O["~ok"]) => A; readonly None: () => B },
  ): A | B;

  /** Gives the value, or panics on None. */
  unwrap<O extends AnyOption>(this: O): O["~ok"];

  /** Gives the value, or panics on None with `message`. */
  expect<O extends AnyOption>(this: O, message: string): O["~ok"];

  /** Gives the value, or `fallback`. */
  unwrapOr<O extends AnyOption>(this: O, fallback: O["~ok"]): O["~ok"];
  /** Gives the value, or a `fallback` of another type. */
  unwrapOr<O extends AnyOption, U>(this: O, fallback: U): O["~ok"] | U;

  /** Gives the value, or what `fn` returns. */
  unwrapOrElse<O extends AnyOption, U>(this: O, fn: () => U): O["~ok"] | U;

  /** Gives a Result that fails with `error` on None. */
  okOr<O extends AnyOption, E extends AnyError>(
    this: O,
    error: E,
  ): Result<O["~ok"], E>;

  /** Gives a Result that fails on None with what `fn` returns. */
  okOrElse<O extends AnyOption, E extends AnyError>(
    this: O,
    fn: () => E,
  ): Result<O["~ok"], E>;

  /** Gives the value, or `null`. */
  toNullable<O extends AnyOption>(this: O): O["~ok"] | null;

  /** Gives the value, or `undefined`. */
  toUndefined<O extends AnyOption>(this: O): O["~ok"] | undefined;

  /** Passes the Option to `fn`, so that a function reads as part of a chain. */
  into<O extends AnyOption, U>(this: O, fn: (option: Option<O["~ok"]>) => U): U;

  /** Whether both are None, or both values are equal by `eq` (`Object.is`). */
  equals<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
    eq?: (a: O["~ok"], b: S["~ok"]) => boolean,
  ): boolean;

  /** Gives the value, or `null`, for `JSON.stringify`. */
  toJSON<O extends AnyOption>(this: O): O["~ok"] | null;

  /** Gives `Some(1)` or `None`, with a short summary of the value. */
  toString(): string;

  /** Fantasy Land's name for `map`. */
  "fantasy-land/map"<O extends AnyOption, U>(
    this: O,
    fn: (value: O["~ok"]) => U,
  ): Option<NonNullable<U>>;

  /** Fantasy Land's name for `andThen`. */
  "fantasy-land/chain"<O extends AnyOption, S extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => S,
  ): Option<S["~ok"]>;

  /** Fantasy Land's form of `Option.apply`: the function is the argument. */
  "fantasy-land/ap"<O extends AnyOption, U>(
    this: O,
    fn: AnyOption<(value: O["~ok"]) => U>,
  ): Option<NonNullable<U>>;

  /** Fantasy Land's name for `equals`. */
  "fantasy-land/equals"(other: AnyOption): boolean;
}
