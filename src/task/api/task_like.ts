import type { Carrier } from "../../values/api/carrier.ts";
import type { Result } from "../../values/result.ts";
import type { Task } from "../task.ts";

/**
 * A Result, a Task, or a promise of either. Awaiting it gives the Result.
 *
 * @example Take a check that may be sync or async
 * ```ts
 * import { Err, Task, type TaskLike } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const passes = async (check: TaskLike<void, string>) => (await check).ok;
 *
 * assertEquals(await passes(Task.succeed()), true);
 * assertEquals(await passes(Err("Denied")), false);
 * ```
 */
export type TaskLike<T = unknown, E = unknown> =
  | Result<T, E>
  | Task<T, E>
  // No value is of this type, and `await` drops it. Without it, the compiler
  // infers `unknown` instead of `never` for the unused side of an Ok or an Err.
  | (Carrier<"Result", T, E> & PromiseLike<never>)
  | PromiseLike<
    Result<T, E> | Task<T, E> | (Carrier<"Result", T, E> & PromiseLike<never>)
  >;
