import type { Callback } from "../../base/callback.ts";
import { isBug, report } from "../../task/outcome.ts";
import type { TaskValue } from "../../task/task_value.ts";
import { afterRelease, cleanUp } from "../engine/cleanup.ts";
import type { Fiber } from "../engine/fiber.ts";
import { PendingWork } from "../engine/pending_work.ts";
import { control, type Next, type Plan } from "../engine/plan.ts";
import { launch } from "../engine/run.ts";
import { CANCELLED } from "../engine/scope.ts";
import type { Surroundings } from "../engine/surroundings.ts";

/** The plan of `Job.using`. */
export function using(acquire: Plan, use: Callback, release: Callback): Plan {
  return control((fiber) => {
    const { surroundings, scope: { innerReleases } } = fiber;

    function receiveLate(arriving: TaskValue): void {
      const released = releaseLate(arriving, release, surroundings);
      innerReleases?.add(released);
      surroundings.leaveBehind?.(released);
    }

    fiber.push(
      (acquired) =>
        acquired.ok
          ? useAndRelease(fiber, acquired.value, use, release)
          : acquired,
      { take: receiveLate, undoes: false },
    );
    return acquire;
  });
}

function useAndRelease(
  fiber: Fiber,
  resource: unknown,
  use: Callback,
  release: Callback,
): Next {
  const { scope } = fiber;
  const outer = scope.innerReleases;
  const inner = new PendingWork();
  scope.innerReleases = inner;
  fiber.pushPassing((used) => {
    scope.innerReleases = outer;
    return inner.waitThen(fiber, () =>
      cleanUp(
        fiber,
        () => release(resource),
        (released) => afterRelease(used, released),
      ));
  });
  if (scope.isCancelled) return CANCELLED;
  return fiber.enter("Job.using", use(resource));
}

/** Releases a resource if it still comes, in a run of its own. */
function releaseLate(
  arriving: TaskValue,
  release: Callback,
  surroundings: Surroundings,
): Promise<void> {
  return arriving.onEnd((late) => {
    if (!late.ok) return;
    const plan = control((fiber) =>
      cleanUp(fiber, () => release(late.value), (released) => released)
    );
    return launch(plan, undefined, { surroundings }).onEnd((released) => {
      // Nobody awaits this run, so its bug is reported as unhandled.
      if (isBug(released)) report(released);
    });
  });
}
