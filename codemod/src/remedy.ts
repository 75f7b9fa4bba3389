// Some rewrites have a short form and a longer one, the remedy. The short one is
// written first, and the remedy only if the type check shows a need for it.

/** In the order in which they are tried on an error. */
export const REMEDY_KINDS = [
  /** A cast to the types that the old type arguments gave. */
  "given types",
  /** `Ok(undefined)` for `Ok()`. */
  "undefined",
  /** `match` for `asyncAndThen`, which hands the expected type to the callback. */
  "arms",
  /** `as Partial<T> as T` for `as T`. */
  "partial",
  /** A cast to the types that neverthrow inferred from the place of a call. */
  "inferred types",
] as const;

export type RemedyKind = typeof REMEDY_KINDS[number];

export interface Remedy {
  /** The same each time that the file is rewritten. */
  readonly id: string;
  readonly kind: RemedyKind;
  readonly path: string;
  /** The range of the node that it changes, in the old text. */
  readonly start: number;
  readonly end: number;
  /** Whether it may change a type that another file sees. */
  readonly isExposed: boolean;
}
