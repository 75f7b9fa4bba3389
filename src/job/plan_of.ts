import { brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { taskOf } from "../task/task_value.ts";
import { lateOptionFor } from "./late_resources.ts";
import { control, PLAN, type Plan } from "./plan.ts";

/** Gives the plan of a Job, of any copy of the library, or nothing. */
export function planOf(value: unknown): Plan | undefined {
  if (brandOf(value) !== "Job") return;
  // The brand was just checked.
  const job = value as { [PLAN]?: Plan; run: Callback };
  return job[PLAN] ?? planOfOtherCopy(job);
}

/** The Job of another copy runs through its public method, on our signal. */
function planOfOtherCopy(job: { run: Callback }): Plan {
  return control((fiber) => {
    fiber.pushPassing((outcome) => outcome);
    const { signal, attempt } = fiber.openScope();
    const late = lateOptionFor(fiber);
    return fiber.join(taskOf("run", job.run({ signal, attempt, late })));
  });
}
