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
  /** Gives every value of a list or a record, in its shape, or None. */
  all<C extends ListOrRecordOf<AnyOption, C>>(options: C): Option<ValuesOf<C>>;

  /** Gives the first Some, or None. */
  any<C extends ListOf<AnyOption>>(options: C): Option<OkOf<MemberOf<C>>>;

  /** Maps items to Options and gives every value, or stops at the first None. */
  traverse<Item, S extends AnyOption>(
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
  ): Option<S["~ok"][]>;

  /** Gives the values that are there, and skips each None. */
  compact<O extends AnyOption>(options: Iterable<O>): O["~ok"][];

  /** Whether every Option has a value; true of nothing. Narrows an array. */
  areSome<C extends ListOf<AnyOption>>(
    options: C,
  ): options is
    & (C extends readonly unknown[] ? { [K in keyof C]: Some<OkOf<C[K]>> }
      : Iterable<Some<OkOf<MemberOf<C>>>>)
    & C;

  /** Whether every Option is None; true of nothing. Narrows an array. */
  areNone<C extends ListOf<AnyOption>>(
    options: C,
  ): options is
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

/** Combines many Options. */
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
