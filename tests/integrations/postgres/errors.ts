import { TaggedError } from "@turnout/core";

export class DbError extends TaggedError {
  override readonly name = "DbError";
}
export const toDbError = (cause: unknown) => new DbError({ cause });

/** The SQLSTATE of an error or of one of its causes. */
export function codeOf(error: unknown): string | undefined {
  const { code, cause } = Object(error);
  return code ?? (cause === undefined ? undefined : codeOf(cause));
}
