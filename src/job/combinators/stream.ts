import type { Callback } from "../../base/callback.ts";
import { callable, misuse } from "../../errors/misuse.ts";
import { ignore } from "../../task/outcome.ts";
import type { TaskValue } from "../../task/task_value.ts";
import { ok, type ResultValue } from "../../values/option_result_classes.ts";
import type { BareSignal } from "../api/job_context.ts";
import type { StreamOptions } from "../api/jobs_namespace.ts";
import { count, optionsOf, signalArgument, signalOf } from "../arguments.ts";
import type { Fiber } from "../engine/fiber.ts";
import { control, type Next } from "../engine/plan.ts";
import type { Scope } from "../engine/scope.ts";
import { launchOnSignal, onAbort } from "../engine/signal.ts";
import { Pool } from "./pool.ts";
import { opener, type Source } from "./sources.ts";

const NAME = "Jobs.stream";

/** The checked arguments of a stream. */
interface Settings {
  readonly openItems: () => Source;
  readonly fn: Callback;
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly signal: BareSignal | undefined;
  readonly stop: BareSignal | undefined;
}

/** Implements `Jobs.stream`. */
export function stream(
  items: unknown,
  fn: Callback,
  options: StreamOptions,
): AsyncIterable<unknown> {
  const openItems = opener(NAME, items, true);
  const { concurrency, ordered = true, stop } = optionsOf(NAME, options);
  const settings: Settings = {
    openItems,
    concurrency: count(NAME, "concurrency", concurrency),
    signal: signalOf(NAME, options),
    stop: signalArgument(NAME, "stop", stop),
    fn: callable(NAME, fn),
    ordered,
  };
  if (typeof ordered !== "boolean") {
    misuse(NAME, `"ordered" to be a boolean`, ordered);
  }
  return {
    [Symbol.asyncIterator](): AsyncIterator<unknown> {
      const reading = new Reading(settings);
      return {
        next: () => reading.next(),
        return: (value) => reading.leave(value),
      };
    },
  };
}

/**
 * One pass over a stream. It is no async generator, as some engines have none,
 * and a generator cannot be stopped while it waits.
 */
class Reading {
  readonly #settings: Settings;
  /** The unread Results, by their position in the stream. */
  readonly #ready = new Map<number, ResultValue>();
  #requested = 0;
  #arrived = 0;
  /** The run of the pool, from the first request on. */
  #run: TaskValue | undefined;
  #scope: Scope | undefined;
  #pool: Pool | undefined;
  #wakeReader: (value?: unknown) => void = ignore;
  /** Whether the consumer has left, or has been told how the stream ended. */
  #isOver = false;
  #lastRequest: Promise<unknown> = Promise.resolve();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  next(): Promise<IteratorResult<unknown>> {
    // Calls that overlap take turns, also after one has thrown.
    const step = this.#lastRequest.then(() => this.#read());
    this.#lastRequest = step.catch(ignore);
    return step;
  }

  async leave(value: unknown): Promise<IteratorResult<unknown>> {
    if (!this.#isOver) {
      this.#isOver = true;
      this.#scope?.cancel();
      // Waits for the cleanup, and throws a bug that nobody has seen.
      await this.#run;
    }
    return { done: true, value };
  }

  async #read(): Promise<IteratorResult<unknown>> {
    const { signal } = this.#settings;
    const position = this.#requested++;
    this.#pool?.wake();
    while (!this.#isOver) {
      // An abort counts even when only unread Results are left. A new run on
      // the aborted signal starts nothing, and gives the AbortError.
      if (!this.#run || (signal?.aborted && this.#run.outcome?.ok)) {
        this.#run = this.#launch();
      }
      const value = this.#ready.get(position);
      if (value && !signal?.aborted) {
        this.#ready.delete(position);
        return { done: false, value };
      }
      if (this.#run.outcome) {
        this.#isOver = true;
        // Throws a bug, or gives the AbortError of an aborted signal.
        const end = await this.#run;
        if (!end.ok) return { done: false, value: end };
      } else {
        await new Promise((resolve) => this.#wakeReader = resolve);
      }
    }
    return { done: true, value: undefined };
  }

  #launch(): TaskValue {
    const plan = control((fiber) => this.#startPool(fiber));
    const run = launchOnSignal(plan, this.#settings.signal);
    run.onEnd(() => this.#wakeReader());
    return run;
  }

  #startPool(fiber: Fiber): Next {
    const { openItems, fn, concurrency, ordered, stop } = this.#settings;
    const forgetStop = stop && onAbort(stop, () => this.#pool?.wake());
    fiber.push((outcome) => {
      forgetStop?.();
      return outcome;
    });
    this.#scope = fiber.openScope();
    this.#pool = new Pool(fiber, {
      name: NAME,
      source: openItems(),
      fn,
      concurrency,
      take: (result, index) => {
        this.#ready.set(ordered ? index : this.#arrived++, result);
        this.#wakeReader();
      },
      finish: ok,
      // Each Result that has been read makes room for one more item.
      isWanted: (index) => index < this.#requested - 1 + concurrency,
      isStopped: () => !!stop?.aborted,
    });
    return this.#pool.start();
  }
}
