// A fiber keeps its stack on the heap, where no stack trace looks. So it calls
// callbacks through one small function for each named block that it is inside.

import { read } from "../../base/foreign_value.ts";
import { err, type ResultValue } from "../../values/option_result_classes.ts";
import type { Fiber } from "./fiber.ts";

/** Calls `fn` through the functions that follow it in `names`. */
type Named = <A, T>(
  names: BlockNames,
  index: number,
  fn: (argument: A) => T,
  argument: A,
) => T;

/** A function for each enclosing block, outermost first. Call the first. */
export type BlockNames = readonly Named[];

/** Gives the names inside a block, from those outside it. */
export type Naming = (outer: BlockNames | undefined) => BlockNames | undefined;

/** More would push the async callers out of V8's ten frames. */
const MAX_NAMES = 3;

/** Makes the Naming of a block called `name`. */
export function naming(name: string): Naming {
  if (!name) return (outer) => outer;
  const { [name]: named }: Record<string, Named> = {
    [name](names, index, fn, argument) {
      const next = index + 1;
      return next < names.length
        ? names[next](names, next, fn, argument)
        : fn(argument);
    },
  };
  const alone = [named];
  return (outer) => outer ? [...outer.slice(1 - MAX_NAMES), named] : alone;
}

/** Takes the stack of `error` anew, on runtimes that can. */
function retrace(error: Error): void {
  const capture = read(Error, "captureStackTrace");
  if (typeof capture === "function") capture(error, retrace);
}

/** Makes an Err of one of our errors, with a stack that names `blocks`. */
export function errorIn(
  blocks: BlockNames | undefined,
  error: Error,
): ResultValue {
  if (blocks) blocks[0](blocks, 0, retrace, error);
  else retrace(error);
  return err(error);
}

/**
 * Makes the Err that ends a cancellation. Its stack names the blocks that were
 * cancelled and who awaits the run, where that of a timer would name nothing.
 */
export function errorOfCancellation(fiber: Fiber, error: Error): ResultValue {
  const blocks = fiber.cancelledBlocks ?? fiber.blocks;
  fiber.cancelledBlocks = undefined;
  const result = errorIn(blocks, error);
  letGoOfCallers(error);
  return result;
}

/**
 * Until its stack is read, V8 has an error hold the functions on it, and all that
 * they hold. Work that never ends may keep the reason of its abort for ever.
 */
export function letGoOfCallers(reason: unknown): void {
  read(reason, "stack");
}
