import type { AnyValue } from "../../base/api/any_value.ts";

/**
 * Any value at all. As a constraint, it makes the compiler keep the literal
 * type of a string, a `_tag` or a `name`, so that the error has a tag.
 *
 * @internal
 */
export type AnyError = "" | { _tag: "" } | { name: "" } | AnyValue;

/**
 * `unknown` once `T` is known. It accepts nothing while `T` is still a type
 * parameter, which sends generic code on to an overload that needs no
 * conditional type.
 *
 * @internal
 */
export type Known<T> = [T] extends [infer _] ? unknown : never;

/**
 * Always `T`, but infers `Members` from any known type, and leaves it
 * `never` for a type parameter. It does the work of {@linkcode Known} for a
 * function that is passed as a callback, and so can have only one signature.
 * `keyof` serves `null` and `undefined`, which have no `valueOf`.
 *
 * @internal
 */
export type Probe<T, Members> = [Members] extends [unknown] ? T
  : { valueOf: Members } | keyof Members;
