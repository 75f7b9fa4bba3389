// Opens the iterables that Jobs read: the items of a collection, and delays.

import type { Foreign } from "../../base/foreign_value.ts";
import { iterable, misuse } from "../../errors/misuse.ts";

/** An open source of items. An async one answers with promises. */
export type Source = Iterator<unknown> | AsyncIterator<unknown>;

/** The part of a web stream's reader that is used here. */
interface Reader {
  read(): Promise<IteratorResult<unknown>>;
  cancel(): Promise<unknown>;
  releaseLock(): void;
}

/** The part of a Node stream that is used here. A server's request has a `method`. */
interface NodeStream {
  destroy(): void;
  readonly method?: string;
}

/**
 * Checks an iterable now, and gives the function that opens it for each run.
 * A generator or a stream serves one run, and would pass for an empty list in
 * the next.
 */
export function opener(
  name: string,
  items: unknown,
  allowAsync?: boolean,
): () => Source {
  const source = Object(items);
  const isAsync = allowAsync && source[Symbol.asyncIterator];
  if (!isAsync) iterable(name, items);
  let isSpent = false;
  return () => {
    if (isSpent) misuse(name, "an iterable that can be run again", items);
    const iterator = isAsync ? openAsync(source) : source[Symbol.iterator]();
    isSpent = iterator === items || "getReader" in source || "pipe" in source;
    return iterator;
  };
}

/** A stream's own iterator would close only after the item that it waits for. */
function openAsync(source: Foreign): Source {
  if (source.getReader) return readWebStream(source.getReader());
  const iterator = source[Symbol.asyncIterator]();
  const isNodeStream = source.pipe && source.destroy;
  return isNodeStream ? readNodeStream(source, iterator) : iterator;
}

function readWebStream(reader: Reader): Source {
  const release = (): void => reader.releaseLock();
  return {
    async next(): Promise<IteratorResult<unknown>> {
      try {
        const step = await reader.read();
        if (step.done) release();
        return step;
      } catch (thrown) {
        release();
        throw thrown;
      }
    },
    // Nobody reads what `return` gives.
    return: () => reader.cancel().finally(release) as never,
  };
}

function readNodeStream(
  stream: NodeStream,
  iterator: AsyncIterator<unknown>,
): Source {
  return {
    next: () => iterator.next(),
    return(): Promise<IteratorResult<unknown>> {
      // As Node's own iterator does, spare the socket, so that the server can answer.
      if (stream.method) Reflect.set(stream, "socket", null);
      stream.destroy();
      return iterator.return!();
    },
  };
}
