import type { None, Option, Some } from "../option.ts";
import type { AnyOption } from "./carrier.ts";
import type {
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ValuesOf,
} from "./collection_shapes.ts";
import type { OkOf } from "./like.ts";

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
