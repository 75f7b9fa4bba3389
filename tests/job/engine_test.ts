// What the engine promises a combinator, and no combinator of ours yet relies on.
import { assertStrictEquals } from "@std/assert";
import { control } from "../../src/job/engine/plan.ts";
import { launch } from "../../src/job/engine/run.ts";
import { CANCELLED } from "../../src/job/engine/scope.ts";
import { park } from "../../src/job/engine/waiting.ts";
import { ok } from "../../src/values/option_result_classes.ts";

Deno.test("park does not wait in a scope that is cancelled already", async () => {
  const plan = control((fiber) => {
    fiber.push((outcome) => ok(outcome));
    fiber.openScope().cancel();
    return park(fiber);
  });
  assertStrictEquals(await launch(plan).unwrap(), CANCELLED);
});
