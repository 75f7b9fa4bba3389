/**
 * What Option, Result, Task and Job have in common for the compiler. These
 * three members exist in types only; nothing holds them at run time.
 *
 * Signatures read them by index, which costs less than a conditional type and
 * resolves in generic code and on inferred unions.
 *
 * @internal
 */
export interface Carrier<Kind extends string, T = unknown, E = unknown> {
  /** Which of the four types this is. In types only. */
  readonly "~turnout": Kind;
  /** The type of the value. In types only: use {@linkcode OkOf}. */
  readonly "~ok": T;
  /** The type of the error. In types only: use {@linkcode ErrOf}. */
  readonly "~err": E;
}

/**
 * What a signature asks for where any Option will do.
 *
 * @internal
 */
export type AnyOption<T = unknown> = Carrier<"Option", T>;

/**
 * What a signature asks for where any Result will do.
 *
 * @internal
 */
export type AnyResult<T = unknown, E = unknown> = Carrier<"Result", T, E>;

/**
 * What a signature asks for where any Task will do.
 *
 * @internal
 */
export type AnyTask<T = unknown, E = unknown> = Carrier<"Task", T, E>;

/**
 * What a signature asks for where any Job will do.
 *
 * @internal
 */
export type AnyJob<T = unknown, E = unknown> = Carrier<"Job", T, E>;
