import { whenEnded } from "../../task/task_value.ts";
import { control, type Plan } from "../engine/plan.ts";

/**
 * The plan of a Job that was given Tasks or promises, as `zip` and `Jobs.all` can
 * be. They run already, so they are left behind even if `plan` never gets to them.
 * Their bugs keep quiet until their turn.
 */
export function besideWork(plan: Plan, underway: unknown[]): Plan {
  if (underway.length === 0) return plan;
  const endings = underway.map(whenEnded);
  return control((fiber) => {
    for (const ending of endings) fiber.surroundings.leaveBehind?.(ending);
    return plan;
  });
}
