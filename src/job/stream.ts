import type { Callback } from "../base/callback.ts";
import { callable, misuse } from "../errors/misuse.ts";
import type { TaskValue } from "../task/task_value.ts";
import { ok, type ResultValue } from "../values/option_result_classes.ts";
import type { StreamOptions } from "./api/jobs_namespace.ts";
import { count, optionsOf } from "./arguments.ts";
import { control } from "./plan.ts";
import { pool } from "./pool.ts";
import type { Scope } from "./scope.ts";
import { launchOnSignal, signalOf } from "./signal.ts";
import { opener } from "./sources.ts";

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
  const openItems = opener(name, items, true);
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
      let nudge: (() => void) | undefined;
      let wake: ((value?: unknown) => void) | undefined;
      /** Whether the consumer has left, or has been told how the stream ended. */
      let over = false;
      let turn: Promise<unknown> = Promise.resolve();

      const begin = (): TaskValue => {
        const plan = control((fiber) => {
          fiber.push((outcome) => outcome);
          scope = fiber.openScope();
          const pooled = pool(fiber, {
            name,
            source: openItems(),
            fn,
            concurrency,
            take(result, index): void {
              ready.set(ordered ? index : arrived++, result);
              wake?.();
            },
            finish: ok,
            isWanted: (index) => index < requested - 1 + concurrency,
          });
          nudge = pooled.nudge;
          return pooled.start();
        });
        const running = launchOnSignal(plan, signal);
        running.onEnd(() => wake?.());
        return running;
      };

      const pull = async (): Promise<IteratorResult<unknown>> => {
        const key = requested++;
        if (!over) task ??= begin();
        nudge?.();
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
