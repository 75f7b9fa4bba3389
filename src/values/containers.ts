// The values that `toJSON` looks into for Errs: those that can be copied exactly.

import { brandOf } from "../base/brand.ts";
import { type Foreign, isData } from "../base/foreign_value.ts";

/** A key and its value. */
export type Entry = [key: Foreign, value: unknown];

/**
 * Whether `value` is an array, a plain object, a Map, a Set, an Option or a
 * Result. An object with a `toJSON` of its own decides for itself what is sent.
 */
export function isContainer(value: Foreign): boolean {
  if (typeof value?.toJSON !== "function") {
    return isData(value) || isCollection(value);
  }
  const brand = brandOf(value);
  return brand === "Option" || brand === "Result";
}

/** Whether `value` is a Map or a Set. */
export function isCollection(
  value: unknown,
): value is Map<unknown, unknown> | Set<unknown> {
  return value instanceof Map || value instanceof Set;
}

/** What a container holds. Anything else holds nothing. Never throws. */
export function entriesOf(value: Foreign): Entry[] {
  try {
    if (!isContainer(value)) return [];
    return isCollection(value) ? [...value.entries()] : Object.entries(value);
  } catch {
    // No transport can read it either.
    return [];
  }
}

/** Makes an empty container of the same kind. */
export function emptyLike(container: Foreign): unknown {
  if (container instanceof Map) return new Map();
  if (container instanceof Set) return new Set();
  if (Array.isArray(container)) return Array(container.length);
  return Object.create(Object.getPrototypeOf(container));
}

/** Adds an entry to a container. */
export function put(container: Foreign, [key, value]: Entry): void {
  if (container instanceof Map) container.set(key, value);
  else if (container instanceof Set) container.add(value);
  else {
    // Defined, not assigned, so that `__proto__` stays a plain key.
    Object.defineProperty(container, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  }
}
