import type { Callback } from "../../base/callback.ts";
import { isBug } from "../../task/outcome.ts";
import { cleanUp } from "../engine/cleanup.ts";
import { control, type Plan } from "../engine/plan.ts";

/** The plan of `finally`. Only a bug of `fn` changes the outcome. */
export function withCleanup(source: Plan, fn: Callback): Plan {
  return control((fiber) => {
    fiber.pushPassing((outcome) =>
      cleanUp(fiber, fn, (cleaned) => isBug(cleaned) ? cleaned : outcome)
    );
    return source;
  });
}
