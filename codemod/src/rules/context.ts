import type { Names } from "../imports/names.ts";
import type { Source } from "../source.ts";

/** What a rule works with: the file, and the names that it can use there. */
export interface Context {
  readonly source: Source;
  readonly names: Names;
}
