import { gather } from "../common/collection.ts";
import type {
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ValuesOf,
} from "../common/collection_types.ts";
import type { AnyOption, Callback, OkOf } from "../common/types.ts";
import { asOption, none, option, type Value } from "../common/values.ts";
import { callable, iterable } from "../errors/misuse.ts";
import type { None, Option, Some } from "./option.ts";

/** The type of {@linkcode Options}. */
export interface OptionsNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or None. To skip
   * each None instead, use `compact`.
   *
   * @example Require every value
   * ```ts
   * import { None, Options, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Options.all({ x: Some(1), y: Some(2) }), Some({ x: 1, y: 2 }));
   * assertEquals(Options.all([Some(1), None]), None);
   * ```
   */
  all<C extends ListOrRecordOf<AnyOption, C>>(
    this: void,
    options: C,
  ): Option<ValuesOf<C>>;

  /**
   * Gives the first Some, or None.
   *
   * @example Take the first value
   * ```ts
   * import { None, Options, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Options.any([None, Some(1), Some(2)]), Some(1));
   * assertEquals(Options.any([None, None]), None);
   * ```
   */
  any<C extends ListOf<AnyOption>>(
    this: void,
    options: C,
  ): Option<OkOf<MemberOf<C>>>;

  /**
   * Maps items to Options and gives every value, or stops at the first None.
   *
   * @example Map and require every value
   * ```ts
   * import { None, Options, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
   *
   * assertEquals(Options.traverse([2, 4], half), Some([1, 2]));
   * assertEquals(Options.traverse([2, 3], half), None);
   * ```
   */
  traverse<Item, S extends AnyOption>(
    this: void,
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
  ): Option<S["~ok"][]>;

  /**
   * Gives the values that are there, and skips each None.
   *
   * @example Drop what is absent
   * ```ts
   * import { None, Options, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Options.compact([Some(1), None, Some(3)]), [1, 3]);
   * ```
   */
  compact<O extends AnyOption>(this: void, options: Iterable<O>): O["~ok"][];

  /**
   * Whether every Option has a value, which is true of an empty list. Narrows
   * an array.
   *
   * @example Narrow an array
   * ```ts
   * import { None, Option, Options, Some } from "@turnout/core";
   * import { assert, assertEquals } from "@std/assert";
   *
   * const options = [Option(1), Option(2)];
   *
   * assert(Options.areSome(options));
   * assertEquals(options.map((option) => option.value), [1, 2]);
   * assertEquals(Options.areSome([Some(1), None]), false);
   * ```
   */
  areSome<C extends ListOf<AnyOption>>(this: void, options: C): options is
    & (C extends readonly unknown[] ? { [K in keyof C]: Some<OkOf<C[K]>> }
      : Iterable<Some<OkOf<MemberOf<C>>>>)
    & C;

  /**
   * Whether every Option is None, which is true of an empty list. Narrows an
   * array.
   *
   * @example Test that nothing is there
   * ```ts
   * import { None, Options, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Options.areNone([None, None]), true);
   * assertEquals(Options.areNone([None, Some(1)]), false);
   * ```
   */
  areNone<C extends ListOf<AnyOption>>(this: void, options: C): options is
    & (C extends readonly unknown[] ? { [K in keyof C]: None }
      : Iterable<None>)
    & C;
}

function find(
  name: string,
  options: unknown,
  some: boolean,
): Value | undefined {
  for (const item of iterable(name, options)) {
    const found = asOption(name, item);
    if (found.some === some) return found;
  }
}

/**
 * Combines many Options: {@linkcode OptionsNamespace.all all},
 * {@linkcode OptionsNamespace.any any},
 * {@linkcode OptionsNamespace.traverse traverse},
 * {@linkcode OptionsNamespace.compact compact},
 * {@linkcode OptionsNamespace.areSome areSome},
 * {@linkcode OptionsNamespace.areNone areNone}.
 *
 * @example Combine Options
 * ```ts
 * import { None, Options, Some } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options = [Some(1), None, Some(3)];
 *
 * assertEquals(Options.all(options), None);
 * assertEquals(Options.compact(options), [1, 3]);
 * ```
 */
export const Options: OptionsNamespace = {
  all: (options: unknown): Value =>
    gather("Options.all", "Option", option, options),
  any: (options: unknown): Value => find("Options.any", options, true) ?? none,
  traverse(items: unknown, fn: Callback): Value {
    const name = "Options.traverse";
    return gather(name, "Option", option, items, callable(name, fn));
  },
  compact: (options: unknown): unknown[] =>
    Array.from(
      iterable("Options.compact", options),
      (item) => asOption("Options.compact", item).value,
    ).filter((value) => value !== undefined),
  areSome: (options: unknown): boolean =>
    !find("Options.areSome", options, false),
  areNone: (options: unknown): boolean =>
    !find("Options.areNone", options, true),
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof OptionsNamespace, unknown> as never;
