import type { Result } from "../result.ts";
import type { ErrOf, OkOf } from "./like.ts";

/**
 * A tuple, an array or any iterable of `X`. A literal is read as a tuple.
 *
 * @internal
 */
export type ListOf<X> = readonly [] | readonly X[] | Iterable<X>;

/**
 * What `C` must be to hold only `X`: a {@linkcode ListOf} or a record.
 *
 * @internal
 */
export type ListOrRecordOf<X, C> =
  | ListOf<X>
  | (object & { readonly [K in keyof C]: X });

/**
 * The union of the members of a list or a record.
 *
 * @internal
 */
export type MemberOf<C> = C extends Iterable<infer X> ? X : C[keyof C];

/**
 * The values of `C`, in its shape. An iterable gives an array.
 *
 * @internal
 */
export type ValuesOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: OkOf<C[K]> }
  : C extends Iterable<infer X> ? OkOf<X>[]
  : { -readonly [K in keyof C]: OkOf<C[K]> };

/**
 * The errors of a list in which everything failed, in its shape.
 *
 * @internal
 */
export type ErrorsOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: ErrOf<C[K]> }
  : ErrOf<MemberOf<C>>[];

/**
 * The errors of `validate`: a list without positions, or a partial record.
 *
 * @internal
 */
export type FailuresOf<C> = C extends Iterable<infer X> ? ErrOf<X>[]
  : { -readonly [K in keyof C]?: ErrOf<C[K]> };

/**
 * The Results of `C`, in its shape. An iterable gives an array.
 *
 * @internal
 */
export type ResultsOf<C> = C extends readonly unknown[]
  ? { -readonly [K in keyof C]: Result<OkOf<C[K]>, ErrOf<C[K]>> }
  : C extends Iterable<infer X> ? Result<OkOf<X>, ErrOf<X>>[]
  : { -readonly [K in keyof C]: Result<OkOf<C[K]>, ErrOf<C[K]>> };
