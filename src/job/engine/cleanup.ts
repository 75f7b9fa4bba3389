// How `finally`, `Job.using` and `Job.scoped` run their cleanup.

import { MAP } from "../../task/operations.ts";
import { isBug, type Outcome } from "../../task/outcome.ts";
import { isResult, ok } from "../../values/option_result_classes.ts";
import type { Fiber } from "./fiber.ts";
import type { Next, Resume } from "./plan.ts";
import { planOf } from "./plan_of.ts";

/**
 * Calls `fn` where nothing can cancel it, and awaits or runs what it returns.
 * `resume` gets the outcome, which is an empty Ok if `fn` gives a plain value.
 */
export function cleanUp(fiber: Fiber, fn: () => unknown, resume: Resume): Next {
  fiber.push(resume);
  fiber.shield();
  fiber.push(runReturned);
  return fiber.call(MAP, () => fn());
}

function runReturned(returned: Outcome): Next {
  if (!returned.ok) return returned;
  const { value } = returned;
  return planOf(value) ?? (isResult(value) ? value : ok());
}

/** A bug of a release replaces any outcome, and its Err only a success. */
export function afterRelease(outcome: Outcome, released: Outcome): Outcome {
  return isBug(released) || (outcome.ok && !released.ok) ? released : outcome;
}
