// The state of a Memo: the runs in flight, and the values that they have given.

import type { Fiber } from "../job/engine/fiber.ts";
import { control, type Next, type Plan } from "../job/engine/plan.ts";
import { launch } from "../job/engine/run.ts";
import { Scope } from "../job/engine/scope.ts";
import { defer } from "../task/deferred.ts";
import { isBug, report } from "../task/outcome.ts";
import type { TaskValue } from "../task/task_value.ts";
import type { KeptValues } from "./kept_values.ts";

/** One run of the work for a key, and how many wait for it. */
interface Flight {
  /** Cancels the work. It is below no waiter's scope. */
  readonly scope: Scope;
  readonly task: TaskValue;
  waiters: number;
}

/** Lets the runs with the same key share one run of the work. */
export class SharedRuns {
  readonly #kept: KeptValues;
  /** The flights that may be joined, and whose Ok will be kept. */
  readonly #flights = new Map<unknown, Flight>();

  constructor(kept: KeptValues) {
    this.#kept = kept;
  }

  /** The plan that gives the kept value of `key`, or waits for a run of `work`. */
  planOf(key: unknown, work: () => unknown): Plan {
    return control((fiber) => {
      const kept = this.#kept.get(key);
      if (kept) return kept;
      const flight = this.#flights.get(key) ?? this.#takeOff(fiber, key, work);
      return this.#waitFor(fiber, key, flight);
    });
  }

  /** Starts the work, in the async context and the surroundings of `first`. */
  #takeOff(first: Fiber, key: unknown, work: () => unknown): Flight {
    // The flight is there before the work starts, which may call the Memo.
    const { task, end } = defer();
    const flight = { scope: new Scope(), task, waiters: 0 };
    this.#flights.set(key, flight);
    const plan = control((fiber) => fiber.enter("Memo", work()));
    const { surroundings } = first;
    launch(plan, flight.scope, { surroundings }, (outcome) => {
      if (this.#close(key, flight) && outcome.ok) this.#kept.add(key, outcome);
      end(outcome);
    }).follow();
    return flight;
  }

  #waitFor(fiber: Fiber, key: unknown, flight: Flight): Next {
    flight.waiters++;
    fiber.pushPassing((outcome) => {
      const isAbandoned = --flight.waiters === 0 && !flight.task.outcome;
      if (isAbandoned) {
        this.#close(key, flight);
        flight.scope.cancel(fiber.scope.reason);
        // Nobody is left to be given a bug in its cleanup.
        flight.task.onEnd((end) => isBug(end) && report(end));
      }
      return outcome;
    });
    return fiber.enter("Memo", flight.task);
  }

  /** Keeps a flight from being joined. It gives whether it still could be. */
  #close(key: unknown, flight: Flight): boolean {
    return this.#flights.get(key) === flight && this.#flights.delete(key);
  }

  forget(key: unknown): void {
    this.#flights.delete(key);
    this.#kept.delete(key);
  }

  clear(): void {
    this.#flights.clear();
    this.#kept.clear();
  }
}
