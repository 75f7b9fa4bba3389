// Starts a run: the first fiber, and the Task that it ends.

import { AbortError } from "../errors/cancellation.ts";
import { defer } from "../task/deferred.ts";
import type { TaskValue } from "../task/task_value.ts";
import { err, type ResultValue } from "../values/option_result_classes.ts";
import { Fiber } from "./fiber.ts";
import type { LateReceiver } from "./late_resources.ts";
import type { Frame, Plan } from "./plan.ts";
import { CANCELLED, Scope } from "./scope.ts";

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
 * Runs a plan in the caller's async context, in a child of `parent` if it has
 * one. If that is cancelled, the Task gives an AbortError.
 */
export function launch(
  plan: Plan,
  parent?: Scope,
  { attempt, late, below, onEnd }: Launch = {},
): TaskValue {
  const { task, end, traceTo } = defer();
  const scope = parent ?? new Scope();
  const fiber = new Fiber({ stepsLeft: 0, traceTo }, scope, below);
  fiber.push((outcome): undefined => {
    onEnd?.();
    end(outcome === CANCELLED ? abortedBy(scope) : outcome);
  }, late);
  if (parent) fiber.openScope(attempt);
  fiber.advance(plan);
  return task;
}

/** The Result of a run whose scope was cancelled. */
export function abortedBy({ reason }: Scope): ResultValue {
  return err(new AbortError({ message: "Aborted", cause: reason }));
}
