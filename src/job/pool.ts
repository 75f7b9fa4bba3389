import type { Callback } from "../base/callback.ts";
import { MAP } from "../task/ops.ts";
import { Bug, isBug, type Outcome, retract } from "../task/outcome.ts";
import { NewTask, observed, start, type TaskValue } from "../task/runtime.ts";
import { ok, type ResultValue } from "../values/option_result_classes.ts";
import type { Source } from "./arguments.ts";
import { crashed, drop, enter, type Late } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** The scope of one item. */
type Member = Scope & { index: number };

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
  const task = new NewTask();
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

  const end = (outcome: Outcome, child: Member): void => {
    running--;
    child.close();
    if (scope.cancelled) outcome = drop(outcome, late);
    if (isBug(outcome) ? outcome !== CANCELLED : take(outcome, child.index)) {
      stop(outcome);
    }
  };

  const endAndPump = (outcome: Outcome, child: Member): void => {
    end(outcome, child);
    pump();
  };

  const accept = (step: IteratorResult<unknown>): void => {
    exhausted = !!step.done;
    if (exhausted || scope.cancelled) return;
    // The index is added on the next line.
    const child = new Scope(scope) as Member;
    child.index = started++;
    running++;
    let member: TaskValue;
    try {
      member = enter(name, fn(step.value, child.index), child, late);
    } catch (thrown) {
      member = crashed(thrown, child);
    }
    // What has ended already counts before the next item is pulled.
    if (member.outcome) {
      if (isBug(member.outcome)) retract(member.outcome);
      end(member.outcome, child);
    } else member.listen(endAndPump, child);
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
      closing.listen((closed) =>
        task.settle(closed.ok || verdict instanceof Bug ? outcome : closed)
      );
    }
  };

  (scope.waiting = new NewTask()).listen(pump);
  pump();
  return [task, pump];
}
