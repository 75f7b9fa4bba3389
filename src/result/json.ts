import { isData } from "../common/brand.ts";
import { describe } from "../common/describe.ts";
import type { AnyValue } from "../common/types.ts";
import { err, none, ok, type ResultValue } from "../common/values.ts";
import { type DecodeError, undecodable } from "../errors/decode_error.ts";
import { misuse } from "../errors/misuse.ts";
import { type TagOf, tagOf } from "../errors/tag.ts";
import type { ErrorJSON } from "../errors/to_json.ts";
import type { None } from "../option/option.ts";

/** A Result as plain data, in wire format 1. */
export type ResultJSON<T, E> =
  | { ok: true; value: T }
  | { ok: false; error: ErrorJSON<E> };

/** Error classes by their tags. */
export type ErrorClasses = Readonly<
  Record<string, abstract new (...args: never) => unknown>
>;

/**
 * The options of `Result.fromJSON`.
 *
 * @example Revive a listed class
 * ```ts
 * import { Err, type FromJSONOptions, Result } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const options: FromJSONOptions<{ RangeError: typeof RangeError }> = {
 *   errors: { RangeError },
 * };
 * const data = Err(new RangeError("Too big")).toJSON();
 *
 * assertInstanceOf(Result.fromJSON(data, options).unwrapErr(), RangeError);
 * assertEquals(Result.fromJSON(data).unwrapErr(), {
 *   name: "RangeError",
 *   message: "Too big",
 * });
 * ```
 */
export interface FromJSONOptions<Classes extends ErrorClasses> {
  /** The classes to revive, by tag. Their constructors are not called. */
  readonly errors?:
    | (
      & Classes
      & {
        [K in keyof Classes]: Classes[K] extends
          abstract new (...args: never) => infer E
          ? [TagOf<E>] extends [K] ? unknown
          : `List this class under its tag, ${TagOf<E> & string}`
          : never;
      }
    )
    | undefined;
}

/**
 * The error of `Result.fromJSON`: a listed class, a malformed envelope, None,
 * or whatever else was sent, which is why `matchTag` needs an `Err` arm.
 */
export type RevivedError<Classes extends ErrorClasses> =
  | {
    [K in keyof Classes]: Classes[K] extends
      abstract new (...args: never) => infer E ? E
      : never;
  }[keyof Classes]
  | DecodeError
  | None
  | AnyValue;

/** Undoes `errorToJSON`. `done` keeps shared parts from being walked again. */
function revive(
  data: unknown,
  classes: ErrorClasses,
  done: Map<unknown, unknown>,
): unknown {
  if (!isData(data)) return data;
  if (done.has(data)) return done.get(data);
  const tag = tagOf(data) ?? "";
  if (tag === "None" && data.some === false) return none;
  const type = Object.hasOwn(classes, tag) ? classes[tag] : undefined;
  const copy = !type
    ? Array.isArray(data) ? [] : {}
    : type.prototype instanceof Error || Object.is(type, Error)
    ? Reflect.construct(Error, [], type)
    : Object.create(type.prototype);
  done.set(data, copy);
  for (const [key, value] of Object.entries(data)) {
    const builtIn = type && /^(message|stack|cause)$/.test(key);
    // Input must not hide the methods of a class.
    if (
      type && !builtIn && key in copy && (key !== "name" || copy.name === value)
    ) continue;
    // Defined, not assigned, so that `__proto__` stays a plain key.
    Object.defineProperty(copy, key, {
      value: revive(value, classes, done),
      enumerable: !(builtIn && copy instanceof Error),
      writable: true,
      configurable: true,
    });
  }
  return copy;
}

/** Implements `Result.fromJSON`. */
export function fromJSON(
  data: unknown,
  { errors = {} }: FromJSONOptions<ErrorClasses> = {},
): ResultValue {
  for (const type of Object.values(errors)) {
    if (!type?.prototype) misuse("Result.fromJSON", "a class", type);
  }
  let failure: { cause: unknown } | undefined;
  try {
    // Only the own keys count; spreading accepts any value.
    const { ok: isOk, ...rest }: Record<string, unknown> = { ...Object(data) };
    const key = isOk ? "value" : "error";
    // JSON drops an undefined payload, so `{ ok }` alone is complete.
    if (
      typeof isOk === "boolean" && (key in rest || !Object.keys(rest).length)
    ) {
      return isOk ? ok(rest.value) : err(revive(rest.error, errors, new Map()));
    }
  } catch (cause) {
    failure = { cause };
  }
  return err(undecodable(
    `Cannot decode a Result as it must be { ok: true, value } or { ok: false, error }: received ${
      describe(data)
    }`,
    failure,
  ));
}
