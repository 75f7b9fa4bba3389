/** One reason why some input could not be decoded. */
export interface DecodeIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the place; empty for the input as a whole. */
  readonly path: readonly (string | number)[];
}
