import { MAP } from "../../task/operations.ts";
import { startTask, type TaskValue } from "../../task/task_value.ts";
import { promiseOf } from "../../task/thenable.ts";
import type { Source } from "./sources.ts";

/** Reads an open source, sync or async, one item at a time, and closes it once. */
export class Feed {
  /** The answer that an async source still owes. It never rejects. */
  pulling: Promise<void> | undefined;
  /** The Task of closing the source, once that has begun. */
  closing: TaskValue | undefined;
  /** An item that an async source has given, until it is taken. */
  #arrived: IteratorResult<unknown> | undefined;
  /** Whether the source has ended or thrown. */
  #hasEnded = false;
  readonly #source: Source;
  readonly #onAnswer: () => void;
  readonly #onThrow: (thrown: unknown) => void;

  /** `onAnswer` is called when an async source has answered, in whatever way. */
  constructor(
    source: Source,
    onAnswer: () => void,
    onThrow: (thrown: unknown) => void,
  ) {
    this.#source = source;
    this.#onAnswer = onAnswer;
    this.#onThrow = onThrow;
  }

  /** Whether `take` will never give another item. */
  get isSpent(): boolean {
    if (this.#arrived || this.pulling) return false;
    return this.#hasEnded || !!this.closing;
  }

  /** Gives the next item if there is one now. An async source is asked for it. */
  take(): IteratorResult<unknown> | undefined {
    const arrived = this.#arrived;
    this.#arrived = undefined;
    if (arrived) return arrived;
    if (this.pulling || this.#hasEnded || this.closing) return;
    try {
      const answer = this.#source.next();
      if (!("then" in answer)) return this.#itemOf(answer);
      this.pulling = this.#await(answer);
    } catch (thrown) {
      this.#threw(thrown);
    }
  }

  #await(answer: unknown): Promise<void> {
    return promiseOf(answer)
      .then((step) => {
        // What is no iterator result throws here, or passes for an item.
        this.#arrived = this.#itemOf(step as IteratorResult<unknown>);
      })
      .catch((thrown) => this.#threw(thrown))
      .then(() => {
        this.pulling = undefined;
        this.#onAnswer();
      });
  }

  #itemOf(step: IteratorResult<unknown>): IteratorResult<unknown> | undefined {
    if (!step.done) return step;
    this.#hasEnded = true;
  }

  #threw(thrown: unknown): void {
    this.#hasEnded = true;
    this.#onThrow(thrown);
  }

  /** Begins to close the source, unless it has ended. A bug in that keeps quiet. */
  close(): void {
    if (this.#hasEnded || this.closing) return;
    this.closing = startTask(MAP, () => this.#source.return?.());
    this.closing.follow();
  }
}
