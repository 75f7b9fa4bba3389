import { callable, iterable, misuse } from "../errors/misuse.ts";
import { None, type Option } from "../values/option.ts";
import { found } from "./found.ts";

/**
 * Gives the item at `index` of an array, a typed array or a string. A negative
 * index counts from the end. An index out of range, a fraction, `NaN` and a
 * nullish item give None.
 *
 * @example The last item, and one too far
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { at } from "@turnout/core/safe";
 *
 * assertEquals(at([1, 2, 3], -1), Some(3));
 * assertEquals(at([1, 2, 3], 3), None);
 * ```
 */
export function at<List extends ArrayLike<unknown>>(
  items: List,
  index: number,
): Option<NonNullable<List[number]>> {
  if (typeof items?.length !== "number" || typeof items === "function") {
    misuse("at", "an array or a string", items);
  }
  if (typeof index !== "number") misuse("at", "a number as index", index);
  const place = index < 0 ? items.length + index : index;
  return Number.isInteger(index) && place >= 0 && place < items.length
    ? found<List[number]>(items[place])
    : None;
}

/**
 * Gives the first item of an iterable that passes a type guard, narrowed. It
 * reads no further, and closes the iterator. A nullish item gives None.
 *
 * @example Narrow by a guard
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Some } from "@turnout/core";
 * import { find } from "@turnout/core/safe";
 *
 * const name = find([1, "a"], (item): item is string => typeof item === "string");
 *
 * assertEquals(name.map((text) => text.toUpperCase()), Some("A"));
 * ```
 */
export function find<T, U extends T>(
  items: Iterable<T>,
  guard: (item: T, index: number) => item is U,
): Option<NonNullable<U>>;
/**
 * Gives the first item of an iterable that passes `predicate`.
 *
 * @example Search a Set
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { find } from "@turnout/core/safe";
 *
 * assertEquals(find(new Set([1, 5]), (n) => n > 2), Some(5));
 * assertEquals(find(new Set([1, 5]), (n) => n > 9), None);
 * ```
 */
export function find<T>(
  items: Iterable<T>,
  predicate: (item: T, index: number) => unknown,
): Option<NonNullable<T>>;
export function find(
  items: Iterable<unknown>,
  predicate: (item: unknown, index: number) => unknown,
): Option<unknown> {
  callable("find", predicate);
  let index = 0;
  for (const item of iterable("find", items)) {
    if (predicate(item, index++)) return found(item);
  }
  return None;
}

/**
 * Gives the value of a Map at `key`. A nullish value gives None.
 *
 * @example Read a Map
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { lookup } from "@turnout/core/safe";
 *
 * const stock = new Map([["nails", 0]]);
 *
 * assertEquals(lookup(stock, "nails"), Some(0));
 * assertEquals(lookup(stock, "screws"), None);
 * ```
 */
export function lookup<K, V>(
  map: ReadonlyMap<K, V>,
  key: K,
): Option<NonNullable<V>>;
/**
 * Gives the value of an object's own property. Inherited keys, such as
 * `"constructor"` and `"__proto__"`, give None, so `key` may be untrusted.
 *
 * @example Read a record
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { lookup } from "@turnout/core/safe";
 *
 * const ports: Record<string, number> = { http: 80 };
 *
 * assertEquals(lookup(ports, "http"), Some(80));
 * assertEquals(lookup(ports, "constructor"), None);
 * ```
 */
export function lookup<
  Source extends object & { readonly [Symbol.iterator]?: never },
  K extends keyof Source,
>(record: Source, key: K): Option<NonNullable<Source[K]>>;
/**
 * Looks in a table for a key that its type does not promise.
 *
 * @example Look up any string in a fixed table
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { lookup } from "@turnout/core/safe";
 *
 * const portOf = (scheme: string) => lookup({ http: 80, https: 443 }, scheme);
 *
 * assertEquals(portOf("https"), Some(443));
 * assertEquals(portOf("ftp"), None);
 * ```
 */
export function lookup<
  Source extends object & { readonly [Symbol.iterator]?: never },
>(record: Source, key: PropertyKey): Option<NonNullable<Source[keyof Source]>>;
export function lookup(source: object, key: unknown): Option<unknown> {
  if (Object(source) !== source) misuse("lookup", "a Map or an object", source);
  if (isMap(source)) return found(source.get(key));
  if (
    typeof key !== "string" && typeof key !== "number" &&
    typeof key !== "symbol"
  ) misuse("lookup", "a string, a number or a symbol as key", key);
  return Object.hasOwn(source, key) ? found(Reflect.get(source, key)) : None;
}

/** Goes by shape, as a ReadonlyMap may be of any class and any realm. */
function isMap(source: object): source is ReadonlyMap<unknown, unknown> {
  return Symbol.iterator in source && "get" in source &&
    typeof source.get === "function";
}
