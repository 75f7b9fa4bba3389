import { None, type Option, Some } from "../values/option.ts";

/** `Option.from`, without bringing the statics of Option into a bundle. */
export function found<T>(value: T): Option<NonNullable<T>> {
  return value === undefined || value === null ? None : Some(value);
}
