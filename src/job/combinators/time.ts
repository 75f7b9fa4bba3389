// `Job.sleep` and `timeout`.

import { TimeoutError } from "../../errors/cancellation.ts";
import { setTimer } from "../engine/clock.ts";
import { control, type Plan } from "../engine/plan.ts";
import { CANCELLED } from "../engine/scope.ts";
import { errorOfCancellation } from "../engine/stack_traces.ts";
import { park } from "../engine/waiting.ts";

/** The plan that waits for `ms` milliseconds. */
export function sleep(ms: number): Plan {
  return control((fiber) => {
    const { scope } = fiber;
    const clear = setTimer(ms, () => scope.wake());
    fiber.push((outcome) => {
      clear();
      return outcome;
    });
    return park(fiber);
  });
}

/** The plan that cancels `source` after `ms` milliseconds. */
export function timeout(source: Plan, ms: number): Plan {
  return control((fiber) => {
    let error: TimeoutError;
    const clear = setTimer(ms, () => {
      error = new TimeoutError({ ms, message: `Timed out after ${ms} ms` });
      child.cancel(error);
    });
    fiber.pushPassing((outcome) => {
      clear();
      const hasTimedOut = outcome === CANCELLED && !fiber.scope.isCancelled;
      return hasTimedOut ? errorOfCancellation(fiber, error) : outcome;
    });
    const child = fiber.openScope();
    return source;
  });
}
