/**
 * What can be the key of a {@linkcode Memo}. Keys compare as in a Map.
 *
 * @internal
 */
export type MemoKey =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | null
  | undefined;

/**
 * The options of {@linkcode Memo}, besides `key`.
 *
 * @example Make a key of two arguments
 * ```ts
 * import { Job, Ok } from "@turnout/core";
 * import { Memo, type MemoOptions } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const options: MemoOptions = { ttl: 60_000, max: 100 };
 * const user = Memo(
 *   (tenant: string, id: number) => Job.succeed(`${id} of ${tenant}`),
 *   { ...options, key: (tenant, id) => JSON.stringify([tenant, id]) },
 * );
 *
 * assertEquals(await user("a", 7).run(), Ok("7 of a"));
 * assertEquals(await user("b", 7).run(), Ok("7 of b"));
 * ```
 */
export interface MemoOptions {
  /** How long an Ok is kept after it has come, in milliseconds. Default: 0. */
  readonly ttl?: number | undefined;
  /** The most values kept. The least recently used goes first. Default: 1,000. */
  readonly max?: number | undefined;
}
