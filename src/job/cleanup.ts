// `finally` and `Job.using`.

import type { Callback } from "../base/callback.ts";
import { MAP } from "../task/operations.ts";
import { isBug, report } from "../task/outcome.ts";
import type { TaskValue } from "../task/task_value.ts";
import { isResult, ok } from "../values/option_result_classes.ts";
import type { Fiber } from "./fiber.ts";
import {
  control,
  type Frame,
  type Next,
  type Plan,
  type Resume,
} from "./plan.ts";
import { planOf } from "./plan_of.ts";
import { launch } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** Calls `fn` and awaits or runs what it returns, in a scope nothing cancels. */
function cleanUp(fiber: Fiber, fn: () => unknown, resume: Resume): Next {
  fiber.push(resume);
  fiber.scope = new Scope();
  fiber.push((called) =>
    called.ok
      ? planOf(called.value) ?? (isResult(called.value) ? called.value : ok())
      : called
  );
  return fiber.call(MAP, () => fn());
}

/** The plan of `finally`. */
export function withCleanup(source: Plan, fn: Callback): Plan {
  return control((fiber) => {
    fiber.pushPassing((outcome) =>
      cleanUp(fiber, fn, (cleaned) => isBug(cleaned) ? cleaned : outcome)
    );
    return source;
  });
}

/** How a `using` ends its use, and the inner releases that must come first. */
type EndUse = Resume & { lateReleases?: Set<Promise<unknown>> };

/** The plan of `Job.using`. */
export function using(acquire: Plan, use: Callback, release: Callback): Plan {
  return control((fiber) => {
    const { stack } = fiber;
    fiber.push((acquired) => {
      if (!acquired.ok) return acquired;
      const resource = acquired.value;
      const endUse: EndUse = (used) =>
        cleanUp(
          fiber,
          () =>
            endUse.lateReleases?.size
              ? Promise.all(endUse.lateReleases).then(() => release(resource))
              : release(resource),
          (released) =>
            isBug(released) || (used.ok && !released.ok) ? released : used,
        );
      endUse.lateReleases = undefined;
      fiber.pushPassing(endUse);
      return fiber.scope.isCancelled
        ? CANCELLED
        : fiber.enter("Job.using", use(resource));
    }, (arriving) => releaseLate(arriving, release, stack));
    return acquire;
  });
}

/** Releases a late resource. The nearest `using` on `stack` waits for that. */
function releaseLate(
  arriving: TaskValue,
  release: Callback,
  stack: Frame | undefined,
): void {
  const released = arriving.onEnd((late) =>
    late.ok &&
    launch(
      control((fiber) =>
        cleanUp(fiber, () => release(late.value), (end) => end)
      ),
    )
      // Nobody awaits this run, so a bug in `release` is reported as unhandled.
      .onEnd((end) => isBug(end) && report(end))
  );
  for (let frame = stack; frame; frame = frame.below) {
    if (frame.kind === "control" && "lateReleases" in frame.resume) {
      // Only the end of a use has that field.
      const pending = (frame.resume as EndUse).lateReleases ??= new Set();
      pending.add(released);
      released.then(() => pending.delete(released));
      break;
    }
    // Cleanup has a scope of its own, and is not waited for past its timeout.
    if (!frame.scope.parent && frame.below?.scope !== frame.scope) break;
  }
}
