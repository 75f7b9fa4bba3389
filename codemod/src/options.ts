/** What the user has asked of the rewrites. */
export interface Options {
  /** Write the forms of new code, even where they act a little otherwise. */
  readonly idiomatic: boolean;
  /** Take a call on `any` for neverthrow's if it looks like one. */
  readonly untyped: boolean;
}
