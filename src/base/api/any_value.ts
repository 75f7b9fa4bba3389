/** Any value at all. Unlike `unknown`, it does not absorb a union. */
export type AnyValue = NonNullable<unknown> | null | undefined;
