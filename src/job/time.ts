// `Job.sleep` and `timeout`.

import { TimeoutError } from "../errors/cancellation.ts";
import { err } from "../values/option_result_classes.ts";
import { control, type Plan } from "./plan.ts";
import { CANCELLED } from "./scope.ts";

/** Sets a timer of any length, and gives the function that clears it. */
function timer(ms: number, fire: () => void): () => void {
  // `setTimeout` fires at once for a delay that needs more than 31 bits.
  const longest = 2 ** 31 - 1;
  let id: ReturnType<typeof setTimeout> | undefined;
  const arm = (left: number): void => {
    id = left > longest
      ? setTimeout(() => arm(left - longest), longest)
      : setTimeout(fire, left);
  };
  if (ms < Infinity) arm(ms);
  return () => clearTimeout(id);
}

/** The plan that waits for `ms` milliseconds. */
export function sleep(ms: number): Plan {
  return control((fiber) => {
    const { scope } = fiber;
    const clear = timer(ms, () => scope.nudge());
    fiber.push((outcome) => (clear(), outcome));
    return fiber.park(scope);
  });
}

/** The plan that cancels `source` after `ms` milliseconds. */
export function timeout(source: Plan, ms: number): Plan {
  return control((fiber) => {
    const clear = timer(
      ms,
      () =>
        child.cancel(
          new TimeoutError({ ms, message: `Timed out after ${ms} ms` }),
        ),
    );
    fiber.pushPassing((outcome) => {
      clear();
      return outcome === CANCELLED && !fiber.scope.isCancelled
        ? err(child.reason)
        : outcome;
    });
    const child = fiber.openScope();
    return source;
  });
}
