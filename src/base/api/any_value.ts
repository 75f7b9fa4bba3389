/**
 * Any value at all. Unlike `unknown`, it does not absorb a union.
 *
 * @internal
 */
export type AnyValue = NonNullable<unknown> | null | undefined;
