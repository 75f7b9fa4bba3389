// Opens the iterables that Jobs read: the items of a collection, and delays.

import { iterable, misuse } from "../errors/misuse.ts";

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
  const openAsync = allowAsync && source[Symbol.asyncIterator];
  const open = openAsync || iterable(name, items)[Symbol.iterator];
  let isSpent = false;
  return () => {
    if (isSpent) misuse(name, "an iterable that can be run again", items);
    // A stream's own iterator closes only after the item it is stalled on has come.
    const iterator = openAsync && source.getReader
      ? readWebStream(source.getReader())
      : openAsync && source.pipe && source.destroy
      ? readNodeStream(source, open.call(items))
      : open.call(items);
    isSpent = iterator === items || "getReader" in source || "pipe" in source;
    return iterator;
  };
}

function readWebStream(reader: Reader): Source {
  const release = (): void => reader.releaseLock();
  return {
    next: () =>
      reader.read().then(
        (step) => (step.done && release(), step),
        (thrown) => (release(), Promise.reject(thrown)),
      ),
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
