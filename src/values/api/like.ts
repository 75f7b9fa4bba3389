import type { Carrier } from "./carrier.ts";

/**
 * What a signature asks for where a Result, a Task or a promise of either will
 * do, from whichever version of the library.
 */
export type AnyTaskLike<T = unknown, E = unknown> =
  | Carrier<"Result" | "Task", T, E>
  | PromiseLike<Carrier<"Result" | "Task", T, E>>;

/** An {@linkcode AnyTaskLike}, any Job, or a promise of a Job. */
export type AnyJobLike<T = unknown, E = unknown> =
  | Carrier<"Result" | "Task" | "Job", T, E>
  | PromiseLike<Carrier<"Result" | "Task" | "Job", T, E>>;

/**
 * The value type of a Result, a Task, a Job or a promise of a Result.
 *
 * @example Name the value of a function
 * ```ts
 * import { Err, Ok, type OkOf } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const port: OkOf<ReturnType<typeof parse>> = 80; // number
 * assertEquals(parse("80"), Ok(port));
 * ```
 */
export type OkOf<X> = X extends { readonly "~ok": infer T } ? T
  : X extends PromiseLike<infer R> ? OkOf<R>
  : never;

/**
 * The error type of a Result, a Task, a Job or a promise of a Result.
 *
 * @example Name the errors of a function
 * ```ts
 * import { Err, type ErrOf, Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const error: ErrOf<ReturnType<typeof parse>> = "NotANumber";
 *
 * assertEquals(parse("x"), Err(error));
 * ```
 */
export type ErrOf<X> = X extends { readonly "~turnout": "Option" } ? never
  : X extends { readonly "~err": infer E } ? E
  : X extends PromiseLike<infer R> ? ErrOf<R>
  : never;
