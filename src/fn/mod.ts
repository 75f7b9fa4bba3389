/**
 * The pipeline style: {@linkcode pipe}, and the common methods of Option,
 * Result and Task as curried functions that take their data last. A step can be
 * written inside a pipeline, where its callback needs no annotation, or be
 * named and used on many values.
 *
 * @example From text to a Task
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { option, pipe, task } from "@turnout/core/fn";
 * import { parseInteger } from "@turnout/core/safe";
 *
 * const port = await pipe(
 *   parseInteger("8080"),
 *   option.filter((n) => n < 65536),
 *   (found) => found.okOr("BadPort"),
 *   task.map((n) => Promise.resolve(`localhost:${n}`)),
 * );
 *
 * assertEquals(port, Ok("localhost:8080"));
 * ```
 *
 * @module
 */

export { pipe } from "./pipe.ts";
/** Curried, data-last forms of the methods of Option. */
export * as option from "./option.ts";
/** Curried, data-last forms of the methods of Result. */
export * as result from "./result.ts";
/** Curried, data-last forms of the methods of Task. */
export * as task from "./task.ts";

// The types that signatures mention.
export type { Piped } from "./curry.ts";
