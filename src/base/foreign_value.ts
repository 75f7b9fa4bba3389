/** A value of which nothing is assumed, so that any key may be asked of it. */
// deno-lint-ignore no-explicit-any -- each use tests what it has read
export type Foreign = any;

/** Reads a key of a foreign value, whose getter or proxy may throw. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    // Any value can be asked for a key.
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    // What cannot be read is absent.
  }
}

/** Gives what `get` reads from a foreign value, or a mark if that throws. */
export function attempt<T>(get: () => T): T | string {
  try {
    return get();
  } catch {
    return "[Unreadable]";
  }
}

/** Gives `[object Date]` and the like, which hold in any realm. */
export function typeTagOf(value: unknown): string {
  return ({}).toString.call(value);
}

/** Whether `value` is an Error, of this realm or another. Never throws. */
export function isError(value: unknown): value is Error {
  return attempt(() =>
    value instanceof Error || / Error]/.test(typeTagOf(value))
  ) === true;
}

/** Whether `value` is an array or a plain object, of any realm. */
export function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) ||
    (typeof value === "object" && !!value &&
      !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value));
}
