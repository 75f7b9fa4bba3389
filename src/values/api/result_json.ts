import type { AnyValue } from "../../base/api/any_value.ts";
import type { ErrorJSON } from "../../errors/api/error_json.ts";
import type { TagOf } from "../../errors/api/tags.ts";
import type { DecodeError } from "../../errors/decode_error.ts";
import type { None } from "../option.ts";

/** A Result as plain data, in wire format 1. */
export type ResultJSON<T, E> =
  | { ok: true; value: T }
  | { ok: false; error: ErrorJSON<E> };

/**
 * Error classes by their tags.
 *
 * @internal
 */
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
 *
 * @internal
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

/**
 * The value (`Side` is `true`) or the error of the envelopes in `Data`.
 *
 * @internal
 */
export type SentPayload<Data, Side> = Data extends { ok: Side }
  ? (Side extends true ? "value" : "error") extends infer Key extends keyof Data
    ? Data[Key]
  : undefined
  : never;

/**
 * What the plain data `Sent` becomes when None and `Classes` are revived.
 *
 * @internal
 */
export type Revived<Sent, Classes> = Sent extends { _tag: "None"; some: false }
  ? None
  : Sent extends Date ? Sent
  : Sent extends object
    ? [TagOf<Sent>] extends [never]
      ? { [K in keyof Sent]: Revived<Sent[K], Classes> }
    : Classes extends
      Record<TagOf<Sent> & string, abstract new (...args: never) => infer E> ? E
    : { [K in keyof Sent]: Revived<Sent[K], Classes> }
  : Sent;

/**
 * The error of `Result.fromJSON` for data whose error has the type `Sent`: that
 * error revived, a listed class, or a malformed envelope. If a tag in `Sent` is
 * a mere `string`, the mark `~anyTag`, in types only, lets any tag be asked for.
 *
 * @internal
 */
export type ReceivedError<Sent, Classes extends ErrorClasses> = unknown extends
  Sent ? RevivedError<Classes>
  :
    | Revived<Sent, Classes>
    | {
      [K in keyof Classes]: Classes[K] extends
        abstract new (...args: never) => infer E ? E
        : never;
    }[keyof Classes]
    | (
      & DecodeError
      & ([
        Sent extends string | { name: string } | { _tag: string }
          ? [TagOf<Sent>] extends [never] ? Sent : never
          : never,
      ] extends [never] ? unknown : { readonly "~anyTag": true })
    );
