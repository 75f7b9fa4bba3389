// Finds the Errs inside a value, so that `toJSON` can convert their errors.

import { brandOf } from "../base/brand.ts";
import { attempt, type Foreign } from "../base/foreign_value.ts";
import {
  emptyLike,
  entriesOf,
  type Entry,
  isCollection,
  isContainer,
  put,
} from "./containers.ts";

/**
 * Gives `root` with what `replace` makes of each Err inside it. Only the
 * containers that lead to a replaced Err are copied, so without one that is
 * `root` itself. Shared parts stay shared, and cycles stay cycles.
 */
export function replaceErrs(
  root: unknown,
  replace: (err: Foreign) => unknown,
): unknown {
  if (hasSurelyNoErr(root)) return root;

  const holders = new Map<unknown, unknown[]>([[root, []]]);
  const contents = new Map<unknown, Entry[]>();
  const copies = new Map<unknown, unknown>();

  // Down to the Errs. Walking a Map visits what is added to it, so no depth
  // fills the stack.
  for (const [part] of holders) {
    if (isErr(part)) {
      const replacement = replace(part);
      if (replacement !== part) copies.set(part, replacement);
      continue;
    }
    const entries = entriesOf(part);
    contents.set(part, entries);
    for (const inner of entries.flat()) {
      if (typeof inner !== "object") continue;
      if (!holders.has(inner)) holders.set(inner, []);
      holders.get(inner)!.push(part);
    }
  }

  // Up again, through all that holds a copy.
  for (const [part] of copies) {
    for (const holder of holders.get(part)!) {
      if (!copies.has(holder)) copies.set(holder, emptyLike(holder));
    }
  }

  // The copies are filled last, as they may hold each other.
  const copyOf = (part: unknown): unknown => copies.get(part) ?? part;
  for (const [part, copy] of copies) {
    for (const [key, value] of contents.get(part) ?? []) {
      put(copy, [copyOf(key), copyOf(value)]);
    }
  }
  return copyOf(root);
}

/**
 * A look that is several times faster than the full search, as it notes almost
 * nothing. It gives up beyond 100 levels, and so in a cycle.
 */
function hasSurelyNoErr(root: unknown): boolean {
  const cleared = new Set<unknown>();
  let steps = 0;

  function isClear(part: Foreign, depth: number): boolean {
    steps++;
    return typeof part !== "object" || isClearObject(part, depth);
  }

  function isClearObject(part: Foreign, depth: number): boolean {
    if (depth > 100 || isErr(part)) return false;
    if (!isContainer(part) || cleared.has(part)) return true;
    const start = steps;
    if (Array.isArray(part) || isCollection(part)) {
      for (const item of part) if (!isClear(item, depth + 1)) return false;
    } else {
      for (const key in part) if (!isClear(part[key], depth + 1)) return false;
    }
    // A small part that is shared costs less to read again than to note.
    if (steps - start > 100) cleared.add(part);
    return true;
  }

  // What cannot be read is left to the full search.
  return attempt(() => isClear(root, 0)) === true;
}

function isErr(value: Foreign): boolean {
  return brandOf(value) === "Result" && !value.ok;
}
