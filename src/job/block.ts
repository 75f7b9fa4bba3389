import { drive } from "../task/drive.ts";
import type { TaskValue } from "../task/runtime.ts";
import { syncBlock } from "../values/sync_block.ts";
import { drop, enter, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** The plan of `Job.gen`. `begin` calls the generator function. */
export function block(name: string, begin: () => unknown): Start {
  return (scope, late) =>
    drive(
      name,
      syncBlock(name, begin()),
      (name, value, leaving) => {
        if (leaving) return enter(name, value, new Scope());
        if (!late) return enter(name, value, scope);
        // A closed block could never return its resource, so the block of an
        // acquire waits for the work in flight, and goes on if that succeeds.
        let arriving: TaskValue | undefined;
        const hear = (task: TaskValue): TaskValue => {
          const heard = task.always((late) => late.ok ? late : CANCELLED);
          if (scope.cancelled) arriving = heard;
          return heard;
        };
        return enter(name, value, scope, [hear])
          .always((outcome) => (outcome === CANCELLED && arriving) || outcome);
      },
      (outcome) => scope.cancelled && !(late && outcome.ok) && drop(outcome),
    );
}
