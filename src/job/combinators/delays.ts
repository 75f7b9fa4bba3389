import { opener } from "./sources.ts";

/** The key under which a Backoff gives its n-th delay without the earlier ones. */
export const DELAY_AT: unique symbol = /* @__PURE__ */ Symbol();

/** A series that is being read, and how many delays it has given. */
interface Cursor {
  readonly iterator: Iterator<unknown>;
  position: number;
}

/** A `delay` function may make a new series each time, so old ones are closed. */
const MAX_OPEN_SERIES = 8;

/** Checks a series of delays now, and gives the function that opens it. */
export function seriesOpener(
  name: string,
  series: unknown,
): () => Iterator<unknown> {
  // The opener is not allowed an async source.
  return opener(`${name} with a "delay"`, series) as () => Iterator<unknown>;
}

/**
 * Reads the series of delays of one `retry` or `repeat`. The n-th wait that comes
 * from a series is the n-th delay of that series, whichever the earlier ones were.
 */
export class SeriesReader {
  #waits = 0;
  readonly #cursors = new Map<unknown, Cursor>();

  /** Gives the next wait from `series`, which `open` opens if need be. */
  next(
    series: unknown,
    open: () => Iterator<unknown>,
  ): IteratorResult<unknown> {
    this.#waits++;
    const delayAt = Object(series)[DELAY_AT];
    if (delayAt) return { value: delayAt(this.#waits) };
    const cursor = this.#cursors.get(series) ??
      { iterator: open(), position: 0 };
    this.#cursors.set(series, cursor);
    this.close(MAX_OPEN_SERIES);
    while (true) {
      const step = cursor.iterator.next();
      cursor.position++;
      if (step.done || cursor.position >= this.#waits) return step;
    }
  }

  /** Closes all series but the newest `kept`. */
  close(kept: number = 0): void {
    for (const [series, { iterator }] of this.#cursors) {
      if (this.#cursors.size <= kept) break;
      this.#cursors.delete(series);
      iterator.return?.();
    }
  }
}
