import type { None } from "../option.ts";
import type { Carrier } from "./carrier.ts";
import type { OkOf } from "./like.ts";

/**
 * The value type of a block that returns `R`: `void` for a bare `return`.
 *
 * @internal
 */
export type BlockValue<R> = R extends void ? void : OkOf<R>;

/**
 * The error type of a block that yields `Y`. None stands for itself.
 *
 * @internal
 */
export type BlockError<Y> = Y extends { readonly "~err": infer E } ? E : never;

/**
 * `unknown` if a block of `Kinds` may yield `Y` and return `R`, else a sentence
 * that says what to do. As the type of `this` it is checked first, so the
 * compiler prints that sentence instead of a page about iterators. `Y` is
 * `"unread"` until the compiler has looked into the block.
 *
 * @internal
 */
export type BlockCheck<Kinds extends string, Y, R> = [Y] extends
  [Carrier<Kinds, never> | None] ? [R] extends [
    | Carrier<Kinds>
    | void
    | ("Task" extends Kinds ? PromiseLike<Carrier<Kinds>> : never),
  ] ? unknown
  : "A block must return a Result: write return Ok(value)"
  : [Y] extends ["unread"] ? unknown
  : [Y] extends [Carrier<Kinds | "Option">] ? "Write yield*, with the star"
  : [Y] extends [Carrier<"Option" | "Result" | "Task">]
    ? "A Result block cannot wait for a Task: use Task.fn or Task.gen"
  : [Y] extends [Carrier<string>]
    ? "Only a Job block runs a Job: use Job.fn or Job.gen, or yield* job.run()"
  : "yield* takes an Option, a Result, a Task or a Job: lift a promise with Task.fromPromise";
