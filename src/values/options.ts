import type { Callback } from "../base/callback.ts";
import { callable, iterable } from "../errors/misuse.ts";
import type { OptionsNamespace } from "./api/options_namespace.ts";
import { gather } from "./collection.ts";
import { asOption, none, option } from "./option_result_classes.ts";
import type { Value } from "./shared_methods.ts";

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
