import type { Callback } from "../common/types.ts";
import { ok, type ResultValue } from "../common/values.ts";
import { MAP } from "../task/chain.ts";
import { Bug, type Outcome } from "../task/outcome.ts";
import { observed, start, TaskValue } from "../task/runtime.ts";
import type { Source } from "./arguments.ts";
import { CANCELLED, drop, enter, type Late, run, soon } from "./run.ts";
import { Scope } from "./scope.ts";

/** What a pool runs, and who gets its Results. */
export interface Work {
  readonly name: string;
  readonly source: Source;
  /** Makes the Job for an item and its index. */
  readonly fn: Callback;
  readonly concurrency: number;
  /** Takes each Result as it comes. `true` cancels the rest. */
  readonly take: (result: ResultValue, index: number) => boolean | void;
  /** Whether the item with this index may be pulled yet. Default: always. */
  readonly wanted?: (index: number) => boolean;
}

/**
 * Runs a Job for each item of a source, a limited number at a time. The Task
 * settles when all have ended or `take` has stopped them, their cleanup has
 * run, and the source is closed. Call `pump` when `wanted` may have changed.
 */
export function pool(
  { name, source, fn, concurrency, take, wanted }: Work,
  parent: Scope,
  late?: Late,
): [task: TaskValue, pump: () => void] {
  const scope = new Scope(parent);
  const task = new TaskValue();
  let verdict: Outcome | undefined;
  let started = 0;
  let running = 0;
  let pulling = false;
  let exhausted = false;
  let ending = false;

  const stop = (outcome: Outcome): void => {
    // The first bug goes before any Result.
    if (!(verdict instanceof Bug)) verdict = outcome;
    scope.cancel();
  };

  const broke = (thrown: unknown): void => {
    exhausted = true;
    if (!scope.cancelled) stop(new Bug(thrown));
  };

  const accept = (step: IteratorResult<unknown>): void => {
    if (step.done) {
      exhausted = true;
      return;
    }
    const item = step.value;
    const index = started++;
    const child = new Scope(scope);
    const end = (outcome: Outcome): void => {
      running--;
      child.close();
      if (scope.cancelled) outcome = drop(outcome, late);
      if (
        outcome instanceof Bug ? outcome !== CANCELLED : take(outcome, index)
      ) {
        stop(outcome);
      }
    };
    running++;
    const member = run(() => enter(name, fn(item, index), child, late), child);
    // What has ended already counts before the next item is pulled.
    if (member.outcome) {
      if (member.outcome instanceof Bug) observed(member);
      end(member.outcome);
    } else {
      member.always((outcome) => {
        end(outcome);
        pump();
      });
    }
  };

  const pump = (): void => {
    while (
      !scope.cancelled && !exhausted && !pulling && running < concurrency &&
      (!wanted || wanted(started))
    ) {
      try {
        const step = source.next();
        if ("then" in step) {
          pulling = true;
          Promise.resolve(step).then((next) => {
            pulling = false;
            accept(next);
          }).catch(broke).then(pump);
        } else accept(step);
      } catch (thrown) {
        broke(thrown);
      }
    }
    if (running || ending || !(exhausted || scope.cancelled)) return;
    ending = true;
    scope.close();
    const outcome = verdict ?? (scope.cancelled ? CANCELLED : ok());
    if (exhausted) return task.settle(outcome);
    const closing = start(MAP, () => source.return?.());
    // An async generator closes only after the item it is stalled on has come.
    if (pulling) {
      observed(closing);
      task.settle(outcome);
    } else {
      closing.always((closed) =>
        task.settle(closed.ok || verdict instanceof Bug ? outcome : closed)
      );
    }
  };

  scope.onCancel = () => soon(pump);
  pump();
  return [task, pump];
}
