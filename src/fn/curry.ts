import type { Callback } from "../base/callback.ts";
import { callable } from "../errors/misuse.ts";

/**
 * The argument of a step: always `S`. Mentioning `Input` lets the compiler infer
 * it from the step's place in a pipeline, which types the callback, while the
 * step itself stays generic and so can be named and reused.
 *
 * @example Only the type of the argument counts
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { type AnyResult, Ok } from "@turnout/core";
 * import { type Piped, result } from "@turnout/core/fn";
 *
 * const input: Piped<Ok<number>, AnyResult> = Ok(1);
 *
 * assertEquals(result.map(String)(input), Ok("1"));
 * ```
 *
 * @internal
 */
export type Piped<S, Input> = unknown extends Input ? Input : S;

/** Checks a step's input, and gives the value whose method is to be called. */
type Open = (name: string, input: unknown) => object;

/** Makes the step that calls `method` on its input, with `args`. */
export function step<Step>(
  space: string,
  open: Open,
  method: string,
  ...args: unknown[]
): Step {
  const name = `${space}.${method}`;
  // A bad callback is reported where the step is made, not where it is used.
  if (method !== "match" && method !== "unwrapOr") {
    for (const fn of args) callable(name, fn);
  }
  // The implementation is untyped; each signature says how types flow through.
  return ((input: unknown) =>
    (open(name, input) as Record<string, Callback>)[method]!(...args)) as Step;
}
