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

  next(sent: unknown): IteratorResult<unknown> {
    if (this.steps++) {
      this.done = true;
      this.value = sent;
    }
    return this;
  }

  throw(thrown: unknown): never {
    throw thrown;
  }
}
