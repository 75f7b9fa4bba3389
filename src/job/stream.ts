import type { Callback } from "../base/callback.ts";
import { callable, misuse } from "../errors/misuse.ts";
import type { TaskValue } from "../task/runtime.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import type { StreamOptions } from "./api/jobs_namespace.ts";
import { count, opener, optionsOf } from "./arguments.ts";
import { pool } from "./pool.ts";
import type { Scope } from "./scope.ts";
import { launch, signalOf } from "./signal.ts";

/**
 * Implements `Jobs.stream`. It is no async generator, as some engines have
 * none, and a generator cannot be stopped while it waits.
 */
export function stream(
  items: unknown,
  fn: Callback,
  options: StreamOptions,
): AsyncIterable<unknown> {
  const name = "Jobs.stream";
  const open = opener(name, items, true);
  const { concurrency: asked, ordered = true } = optionsOf(name, options);
  const concurrency = count(name, "concurrency", asked);
  const signal = signalOf(name, options);
  callable(name, fn);
  if (ordered !== !!ordered) misuse(name, `"ordered" to be a boolean`, ordered);

  return {
    [Symbol.asyncIterator](): AsyncIterator<unknown> {
      const ready = new Map<number, ResultValue>();
      let requested = 0;
      let arrived = 0;
      let task: TaskValue | undefined;
      let scope: Scope | undefined;
      let pump: (() => void) | undefined;
      let wake: ((value?: unknown) => void) | undefined;
      /** Whether the consumer has left, or has been told how the stream ended. */
      let over = false;
      let turn: Promise<unknown> = Promise.resolve();

      const begin = (): TaskValue => {
        const running = launch((top) => {
          const [pooled, resume] = pool({
            name,
            source: open(),
            fn,
            concurrency,
            take(result, index): void {
              ready.set(ordered ? index : arrived++, result);
              wake?.();
            },
            wanted: (index) => index < requested - 1 + concurrency,
          }, scope = top);
          pump = resume;
          return pooled;
        }, signal);
        running.listen(() => wake?.());
        return running;
      };

      const pull = async (): Promise<IteratorResult<unknown>> => {
        const key = requested++;
        if (!over) task ??= begin();
        pump?.();
        while (!over && task) {
          // An abort counts even when only unread Results are left. A new run on
          // the aborted signal starts nothing, and gives the AbortError.
          if (signal?.aborted && task.outcome?.ok) task = begin();
          const value = ready.get(key);
          if (value && !signal?.aborted) {
            ready.delete(key);
            return { done: false, value };
          }
          if (task.outcome) {
            over = true;
            // Throws a bug; gives the AbortError of an aborted signal.
            const end = await task;
            if (!task.outcome.ok) return { done: false, value: end };
          } else await new Promise((resolve) => wake = resolve);
        }
        return { done: true, value: undefined };
      };

      return {
        next(): Promise<IteratorResult<unknown>> {
          // Calls that overlap take turns, also after one has thrown.
          const step = turn.then(pull);
          turn = step.catch(() => {});
          return step;
        },
        async return(value: unknown): Promise<IteratorResult<unknown>> {
          if (!over) {
            over = true;
            scope?.cancel();
            // Waits for the cleanup, and throws a bug that nobody has seen.
            await task;
          }
          return { done: true, value };
        },
      };
    },
  };
}
