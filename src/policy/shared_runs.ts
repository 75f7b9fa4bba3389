// The state of a Memo: the runs in flight, and the values that they have given.

import type { Fiber } from "../job/engine/fiber.ts";
import { control, type Plan } from "../job/engine/plan.ts";
import { launch } from "../job/engine/run.ts";
import { Scope } from "../job/engine/scope.ts";
import { defer, type Deferred } from "../task/deferred.ts";
import { isBug, report } from "../task/outcome.ts";
import type { KeptValues } from "./kept_values.ts";
import {
  addWaiter,
  lenderOf,
  removeWaiter,
  type SharedWork,
} from "./lenders.ts";

/** One run of the work for a key. Its waiters wait for its Task. */
interface Flight extends Deferred {
  /** Cancels the work. It is below no waiter's scope. */
  readonly scope: Scope;
  waiters: number;
  /** By this, the work borrows a Limiter's place from any run that waits for it. */
  readonly shared: SharedWork;
}

function newFlight(): Flight {
  const shared: SharedWork = { waiters: new Map(), onJoin: new Set() };
  return { ...defer(), scope: new Scope(), waiters: 0, shared };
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
      const underway = this.#flights.get(key);
      const flight = underway ?? newFlight();
      this.#join(fiber, key, flight);
      if (!underway) this.#takeOff(fiber, key, flight, work);
      return fiber.enter("Memo", flight.task);
    });
  }

  /** Counts `fiber` among the waiters until it leaves. The last cancels the work. */
  #join(fiber: Fiber, key: unknown, flight: Flight): void {
    const lender = lenderOf(fiber.surroundings);
    flight.waiters++;
    if (lender) addWaiter(flight.shared, lender);
    fiber.pushPassing((outcome) => {
      flight.waiters--;
      if (lender) removeWaiter(flight.shared, lender);
      if (flight.waiters === 0 && !flight.task.outcome) {
        this.#close(key, flight);
        flight.scope.cancel(fiber.scope.reason);
        // Nobody is left to be given a bug in its cleanup.
        flight.task.onEnd((end) => isBug(end) && report(end));
      }
      return outcome;
    });
  }

  /** Starts the work, in the async context of `first`. */
  #takeOff(
    first: Fiber,
    key: unknown,
    flight: Flight,
    work: () => unknown,
  ): void {
    this.#flights.set(key, flight);
    const plan = control((fiber) => fiber.enter("Memo", work()));
    const surroundings = { ...first.surroundings, lender: flight.shared };
    launch(plan, flight.scope, { surroundings }, (outcome) => {
      if (this.#close(key, flight) && outcome.ok) this.#kept.add(key, outcome);
      flight.end(outcome);
    }).follow();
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
