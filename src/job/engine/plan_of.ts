import { brandOf } from "../../base/brand.ts";
import type { Callback } from "../../base/callback.ts";
import { taskOf } from "../../task/task_value.ts";
import { passingLateValues } from "./late_resources.ts";
import { control, PLAN, type Plan } from "./plan.ts";
import { join } from "./waiting.ts";

/** Gives the plan of a Job, of any copy of the library, or nothing. */
export function planOf(value: unknown): Plan | undefined {
  if (brandOf(value) !== "Job") return;
  // The brand was just checked.
  const job = value as { [PLAN]?: Plan; run: Callback };
  return job[PLAN] ?? planOfOtherCopy(job);
}

/**
 * The Job of another copy runs through its public method, on our signal. Copies
 * of different versions meet here, so these options must never change.
 */
function planOfOtherCopy(job: { run: Callback }): Plan {
  return control((fiber) => {
    fiber.pushPassing((outcome) => outcome);
    const { signal, attempt } = fiber.openScope();
    const { surroundings } = fiber;
    const { take: late, undoes } = passingLateValues(fiber) ?? {};
    const task = job.run({ signal, attempt, late, undoes, surroundings });
    return join(fiber, taskOf("run", task));
  });
}
