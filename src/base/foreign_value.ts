/** Reads a key of a foreign value, whose getter or proxy may throw. */
export function read(value: unknown, key: PropertyKey): unknown {
  try {
    // Any value can be asked for a key.
    return (value as Record<PropertyKey, unknown> | undefined)?.[key];
  } catch {
    // What cannot be read is absent.
  }
}

/** Whether `value` is an Error, of this realm or another. Never throws. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error ||
      {}.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** Whether `value` is an array or a plain object, of any realm. */
export function isData(value: unknown): value is Record<string, unknown> {
  return Array.isArray(value) ||
    (typeof value === "object" && !!value &&
      !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value));
}
