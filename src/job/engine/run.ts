// Starts a run: the first fiber, and the Task that it ends.

import { AbortError } from "../../errors/cancellation.ts";
import type { Outcome } from "../../task/outcome.ts";
import { TaskValue } from "../../task/task_value.ts";
import { Fiber } from "./fiber.ts";
import type { LateReceiver } from "./late_resources.ts";
import type { Plan } from "./plan.ts";
import { CANCELLED, Scope } from "./scope.ts";
import { errorOfCancellation } from "./stack_traces.ts";
import { NO_SURROUNDINGS, type Surroundings } from "./surroundings.ts";

/** What a run inherits when another Job starts it, in any copy of the library. */
export interface Inherited {
  readonly attempt?: number | undefined;
  /** The `take` and the `undoes` of a LateReceiver. */
  readonly late?: LateReceiver["take"] | undefined;
  readonly undoes?: boolean | undefined;
  readonly surroundings?: Surroundings | undefined;
}

/**
 * Runs a plan in the caller's async context, in a child of `parent` if it has
 * one. If that is cancelled, the Task gives an AbortError. `onEnd` is called just
 * before the Task ends.
 */
export function launch(
  plan: Plan,
  parent?: Scope,
  inherited?: Inherited,
  onEnd?: (outcome: Outcome) => void,
): TaskValue {
  const task = new TaskValue();
  const scope = parent ?? new Scope();
  const surroundings = inherited?.surroundings ?? NO_SURROUNDINGS;
  // With no steps left, the first callback starts now and no later one does.
  const fiber = new Fiber({ stepsLeft: 0 }, scope, surroundings);
  const receiver = inherited?.late &&
    { take: inherited.late, undoes: !!inherited.undoes };
  let end: Outcome;
  fiber.push((outcome): undefined => {
    end = outcome === CANCELLED
      ? errorOfCancellation(fiber, abortErrorOf(scope))
      : outcome;
    onEnd?.(end);
  }, receiver);
  if (parent) fiber.openScope(inherited?.attempt);
  fiber.advance(plan);
  return task.begin(fiber.drive(() => task.settle(end)));
}

/** The error of a run whose scope was cancelled. */
export function abortErrorOf({ reason }: Scope): AbortError {
  return new AbortError({ message: "Aborted", cause: reason });
}
