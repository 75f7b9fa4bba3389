import { panic } from "../errors/panic.ts";

const NO_LIST = "Cannot list an Option or a Result: call toJSON() or match()";

/**
 * The iterator behind `yield*`: it hands `value` to the driver of the block,
 * then ends with what the driver sends back. A success ends at once with its
 * `value` and never suspends the block. The iterator doubles as its own
 * iterator result, which leaves one small allocation per `yield*`.
 */
export class Yielder {
  declare done: boolean;
  declare value: unknown;
  declare steps: number;

  constructor(suspends: boolean, value: unknown) {
    this.done = !suspends;
    this.value = value;
    this.steps = 0;
  }

  next(sent?: unknown): IteratorResult<unknown> {
    if (this.steps++) {
      this.done = true;
      this.value = sent;
    } else if (!this.done && !arguments.length) {
      // `yield*` always passes an argument, and what reads a list never does.
      // A list that holds itself has no end, but a throw would break the deep
      // equality of test runners. React refuses this object, and names its key.
      this.value = { [NO_LIST]: true };
    }
    return this;
  }

  throw(thrown: unknown): never {
    throw thrown;
  }

  // React's server serializer gives the iterator itself to `Array.from`.
  [Symbol.iterator](): never {
    panic(NO_LIST);
  }
}
