import type { Option } from "../option.ts";
import type { AnyOption } from "./carrier.ts";
import type { OkOf } from "./like.ts";
import type { Answer, PlainAnswer } from "./predicates.ts";

/**
 * The type found by following `Keys` into `T`.
 *
 * @internal
 */
export type ValueAt<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? ValueAt<NonNullable<T>[K & keyof NonNullable<T>], Rest>
  : T;

/**
 * `Keys` as far as they lead into `T`, then the keys that would.
 *
 * @internal
 */
export type PathIn<T, Keys> = Keys extends readonly [infer K, ...infer Rest]
  ? K extends keyof NonNullable<T> ? [K, ...PathIn<NonNullable<T>[K], Rest>]
  : [keyof NonNullable<T>, ...PropertyKey[]]
  : [];

/**
 * The methods that chain one {@linkcode Option} to the next. Those that ask about
 * an Option or leave it are in {@linkcode OptionMethods}.
 */
export interface OptionChaining {
  /**
   * Transforms the value. A `null` or `undefined` from `fn` gives None. For an
   * `fn` that gives an Option, use `andThen`.
   *
   * @example Transform a value
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(2).map((n) => n * 10), Some(20));
   * assertEquals(Some("abc").map((text) => text.at(9)), None);
   * assertEquals(None.map((n) => n * 10), None);
   * ```
   */
  map<O extends AnyOption, U>(
    this: O,
    fn: (value: O["~ok"]) => U,
  ): Option<NonNullable<U>>;

  /**
   * Maps the items of an iterable value to an array.
   *
   * @example Transform each item
   * ```ts
   * import { None, Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(new Set([1, 2])).mapEach((n) => n * 10), Some([10, 20]));
   * assertEquals(Option<number[] | null>(null).mapEach((n) => n * 10), None);
   * ```
   */
  mapEach<Item, U>(
    this: AnyOption<Iterable<Item>>,
    fn: (item: Item, index: number) => U,
  ): Option<U[]>;

  /**
   * Keeps the value if it passes a test, else gives None. A type guard narrows
   * it.
   *
   * @example Keep a value that passes
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(2).filter((n) => n > 1), Some(2));
   * assertEquals(Some(0).filter((n) => n > 1), None);
   * ```
   */
  filter<O extends AnyOption, U extends O["~ok"]>(
    this: O,
    guard: (value: O["~ok"]) => value is U,
  ): Option<U>;
  /**
   * Keeps the value if it passes `predicate`, else gives None.
   *
   * @example Drop a blank string
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const filled = (text: string) => text.trim() !== "";
   *
   * assertEquals(Some("Ada").filter(filled), Some("Ada"));
   * assertEquals(Some("  ").filter(filled), None);
   * ```
   */
  filter<O extends AnyOption, Kind extends string = never>(
    this: O & PlainAnswer<Kind>,
    predicate: (value: O["~ok"]) => Answer<Kind>,
  ): Option<O["~ok"]>;

  /**
   * Reads a property, or follows several keys to any depth. A `null` or
   * `undefined` on the way gives None.
   *
   * @example Read a nested property
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * type User = { address?: { city: string } };
   * const ada = Some<User>({ address: { city: "London" } });
   *
   * assertEquals(ada.get("address", "city"), Some("London"));
   * assertEquals(Some<User>({}).get("address", "city"), None);
   * ```
   */
  get<O extends AnyOption, K extends keyof O["~ok"]>(
    this: O,
    key: K,
  ): Option<NonNullable<O["~ok"][K]>>;
  /**
   * Follows keys to any depth. A `null` or `undefined` on the way gives None.
   *
   * @example Follow keys and indexes
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const order = Some({ items: [{ name: "Tea" }] });
   *
   * assertEquals(order.get("items", 0, "name"), Some("Tea"));
   * assertEquals(order.get("items", 1, "name"), None);
   * ```
   */
  get<O extends AnyOption, const Keys extends readonly PropertyKey[]>(
    this: O,
    ...keys: Keys extends Readonly<PathIn<O["~ok"], Keys>> ? Keys
      : PathIn<O["~ok"], Keys>
  ): Option<NonNullable<ValueAt<O["~ok"], Keys>>>;

  /**
   * Goes on with a step that may give None. For a step that gives a plain
   * value, use `map`.
   *
   * @example Chain steps
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
   *
   * assertEquals(Some(8).andThen(half).andThen(half), Some(2));
   * assertEquals(Some(6).andThen(half).andThen(half), None);
   * ```
   */
  andThen<O extends AnyOption, U = never>(
    this: O,
    fn: (value: O["~ok"]) => AnyOption<U>,
  ): Option<U>;
  /**
   * Goes on with a step that may give None. Its branches may give different
   * types. For a step that gives a plain value, use `map`.
   *
   * @example Branch in a step
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (text: string) =>
   *   text === "auto" ? Some(true) : text ? Some(Number(text)) : None;
   *
   * assertEquals(Some("80").andThen(read), Some(80));
   * assertEquals(Some("").andThen(read), None);
   * ```
   */
  andThen<
    O extends AnyOption,
    S extends AnyOption | "Use map for a plain value",
  >(
    this: O,
    fn: (value: O["~ok"]) => S,
  ): Option<OkOf<S>>;

  /**
   * Replaces None with the Option that `fn` gives. For an Option that is at
   * hand, use `or`.
   *
   * @example Fall back on another source
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(None.orElse(() => Some(80)), Some(80));
   * assertEquals(Some(443).orElse(() => Some(80)), Some(443));
   * ```
   */
  orElse<O extends AnyOption, U = never>(
    this: O,
    fn: () => AnyOption<U>,
  ): Option<O["~ok"] | U>;
  /**
   * Replaces None with the Option that `fn` gives. Its branches may give
   * different types.
   *
   * @example Branch in a fallback
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const fallback = (local: boolean) => local ? Some("socket") : Some(80);
   *
   * assertEquals(None.orElse(() => fallback(true)), Some("socket"));
   * assertEquals(Some(443).orElse(() => fallback(true)), Some(443));
   * ```
   */
  orElse<O extends AnyOption, S extends AnyOption>(
    this: O,
    fn: () => S,
  ): Option<O["~ok"] | S["~ok"]>;

  /**
   * Runs a check that may give None, and keeps the value if it does not. To go
   * on with the value of the check, use `andThen`.
   *
   * @example Check a value and keep it
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
   *
   * assertEquals(Some(8).andEnsure(half), Some(8));
   * assertEquals(Some(7).andEnsure(half), None);
   * ```
   */
  andEnsure<O extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => AnyOption,
  ): Option<O["~ok"]>;

  /**
   * Gives `other` if there is a value, else None. To compute `other` only when
   * it is needed, use `andThen`.
   *
   * @example Require one, keep the other
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).and(Some("next")), Some("next"));
   * assertEquals(None.and(Some("next")), None);
   * ```
   */
  and<S extends AnyOption>(other: S): Option<S["~ok"]>;

  /**
   * Gives this Option if there is a value, else `other`. To compute `other`
   * only when it is needed, use `orElse`.
   *
   * @example Take the first value
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(443).or(Some(80)), Some(443));
   * assertEquals(None.or(Some(80)), Some(80));
   * ```
   */
  or<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<O["~ok"] | S["~ok"]>;

  /**
   * Gives the one that has a value, or None if both or neither do.
   *
   * @example Require exactly one
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).xor(None), Some(1));
   * assertEquals(Some(1).xor(Some(2)), None);
   * ```
   */
  xor<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<O["~ok"] | S["~ok"]>;

  /**
   * Pairs two values, or gives None if either is absent. For more than two, use
   * `Options.all`.
   *
   * @example Pair two values
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(1).zip(Some("a")).unwrap(), [1, "a"]);
   * assertEquals(Some(1).zip(None), None);
   * ```
   */
  zip<O extends AnyOption, S extends AnyOption>(
    this: O,
    other: S,
  ): Option<[O["~ok"], S["~ok"]]>;

  /**
   * Removes one level from an Option of an Option.
   *
   * @example Remove a level
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Some(Some(1)).flatten(), Some(1));
   * assertEquals(Some(None).flatten(), None);
   * ```
   */
  flatten<O extends AnyOption<AnyOption>>(this: O): Option<O["~ok"]["~ok"]>;

  /**
   * Calls `fn` with the value, if any, and gives the Option back. Its
   * counterpart is `inspectNone`.
   *
   * @example Log a value
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: number[] = [];
   *
   * assertEquals(Some(1).inspect((n) => log.push(n)), Some(1));
   * assertEquals(None.inspect((n) => log.push(n)), None);
   * assertEquals(log, [1]);
   * ```
   */
  inspect<O extends AnyOption>(
    this: O,
    fn: (value: O["~ok"]) => unknown,
  ): Option<O["~ok"]>;

  /**
   * Calls `fn` if there is no value, and gives the Option back.
   *
   * @example Count misses
   * ```ts
   * import { None, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * let misses = 0;
   *
   * assertEquals(None.inspectNone(() => misses++), None);
   * assertEquals(Some(1).inspectNone(() => misses++), Some(1));
   * assertEquals(misses, 1);
   * ```
   */
  inspectNone<O extends AnyOption>(
    this: O,
    fn: () => unknown,
  ): Option<O["~ok"]>;

  /**
   * Passes the Option to `fn`, so that a function reads as part of a chain.
   *
   * @example Use your own function in a chain
   * ```ts
   * import { None, type Option, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const orZero = (option: Option<number>) => option.unwrapOr(0);
   *
   * assertEquals(Some(2).into(orZero), 2);
   * assertEquals(None.into(orZero), 0);
   * ```
   */
  into<O extends AnyOption, U>(this: O, fn: (option: Option<O["~ok"]>) => U): U;
}
