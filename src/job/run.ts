// One run is one async function, and every callback of its Job is called from
// it. Timers, promises and aborts only wake it, so they lend it no async context,
// and V8 names those who await the run.

import { AbortError } from "../errors/cancellation.ts";
import type { Outcome } from "../task/outcome.ts";
import { TaskValue } from "../task/task_value.ts";
import { err, type ResultValue } from "../values/option_result_classes.ts";
import { Fiber } from "./fiber.ts";
import type { LateReceiver } from "./late_resources.ts";
import type { Frame, Plan } from "./plan.ts";
import { CANCELLED, type Scope } from "./scope.ts";

/** How many steps a fiber takes before it lets other microtasks run. */
const STEPS_PER_TURN = 1024;

/** The queue of the fibers that share one async context. */
export class Run {
  /** It begins at none, so that no step is called inside `run()`. */
  stepsLeft = 0;
  outcome: Outcome | undefined;
  #ready: Fiber[] = [];
  #wake: ((value?: unknown) => void) | undefined;

  /** Has `fiber` go on soon. */
  schedule(fiber: Fiber): void {
    if (this.#ready.push(fiber) === 1) this.#wake?.();
  }

  /** Advances the fibers as they get ready, and ends `task` with the outcome. */
  async drive(task: TaskValue): Promise<Outcome> {
    while (!this.outcome) {
      await (this.#ready.length ||
        new Promise((resolve) => this.#wake = resolve));
      for (const fiber of this.#ready) {
        const { next } = fiber;
        fiber.next = undefined;
        this.stepsLeft = STEPS_PER_TURN;
        fiber.advance(next);
      }
      this.#ready = [];
    }
    return task.settle(this.outcome);
  }
}

/** What a run may have besides its plan and its parent. */
export interface Launch {
  readonly attempt?: number | undefined;
  /** Takes a resource that arrives after cancellation. Other copies pass it. */
  readonly late?: LateReceiver | undefined;
  /** The stack of the Job that the run is a part of. */
  readonly below?: Frame | undefined;
  readonly onEnd?: () => void;
}

/**
 * Runs a plan in the caller's async context, in a child of `parent`. If that is
 * cancelled, the Task gives an AbortError.
 */
export function launch(
  plan: Plan,
  parent: Scope,
  { attempt, late, below, onEnd }: Launch = {},
): TaskValue {
  const run = new Run();
  const fiber = new Fiber(run, parent, below);
  fiber.push((outcome): undefined => {
    onEnd?.();
    run.outcome = outcome === CANCELLED ? abortedBy(parent) : outcome;
  }, late);
  fiber.openScope(attempt);
  fiber.advance(plan);
  const task = new TaskValue();
  return task.begin(run.drive(task));
}

/** The Result of a run whose scope was cancelled. */
export function abortedBy({ reason }: Scope): ResultValue {
  return err(new AbortError({ message: "Aborted", cause: reason }));
}
