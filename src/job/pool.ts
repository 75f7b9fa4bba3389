// Runs a Job for each item of a source, a limited number at a time. All of `Jobs`
// is built on this.

import type { Callback } from "../base/callback.ts";
import { MAP } from "../task/operations.ts";
import { Bug, ignore, isBug, type Outcome } from "../task/outcome.ts";
import { startTask } from "../task/task_value.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import { Fiber } from "./fiber.ts";
import type { Frame, Next } from "./plan.ts";
import { CANCELLED, childScope, Scope } from "./scope.ts";
import type { Source } from "./sources.ts";

/** What a pool runs, and who gets its Results. */
export interface PoolWork {
  readonly name: string;
  readonly source: Source;
  /** Makes the Job for an item and its index. */
  readonly fn: Callback;
  readonly concurrency: number;
  /** Takes each Result as it comes. `true` cancels the rest. */
  readonly take: (result: ResultValue, index: number) => boolean | void;
  /** Gives the pool's Result, once all members have ended or `take` is done. */
  readonly finish: () => ResultValue;
  /** Whether a member's Ok can be that Result, as in `any` and `race`. */
  readonly passesValue?: boolean;
  /** Whether the item with this index may be pulled yet. Default: always. */
  readonly isWanted?: (index: number) => boolean;
}

/**
 * Has `fiber` run a pool. It goes on when all members have ended or been stopped,
 * their cleanup has run, and the source is closed. `start` gives what it does
 * first; call `nudge` when `isWanted` may have changed.
 */
export function pool(
  fiber: Fiber,
  { name, source, fn, concurrency, take, finish, passesValue, isWanted }:
    PoolWork,
): { start: () => Next; nudge: () => void } {
  const { stack: below, run, blocks } = fiber;
  const receiver = passesValue ? below?.receiver : undefined;
  const scope = childScope(fiber.scope);
  let firstBug: Bug | undefined;
  let isDecided = false;
  let started = 0;
  let running = 0;
  let isPulling = false;
  let isExhausted = false;
  /** What an async source has given, until the pool's fiber takes it. */
  let pulled: IteratorResult<unknown> | undefined;

  const nudge = (): void => scope.nudge();

  function sourceThrew(thrown: unknown): void {
    isExhausted = true;
    if (!scope.isCancelled) firstBug = new Bug(thrown);
    scope.cancel();
  }

  function end(outcome: Outcome, index: number): void {
    running--;
    if (!isBug(outcome)) isDecided = !!take(outcome, index);
    else if (outcome !== CANCELLED) firstBug ??= outcome;
    if (isDecided || firstBug) scope.cancel();
    nudge();
  }

  function startMember(step: IteratorResult<unknown>): void {
    isExhausted = !!step.done;
    if (isExhausted || scope.isCancelled) return;
    const { value } = step;
    const index = started++;
    running++;
    const frame: Frame = { kind: "member", below, scope, receiver, end, index };
    const member = new Fiber(run, new Scope(scope), frame, blocks);
    let next: Next;
    try {
      next = member.enter(name, fn(value, index));
    } catch (thrown) {
      next = member.crashed(thrown);
    }
    // A member that ends at once counts before the next item is pulled.
    member.advance(next);
  }

  function fill(): void {
    const step = pulled;
    pulled = undefined;
    if (step) startMember(step);
    while (
      !scope.isCancelled && !isExhausted && !isPulling &&
      running < concurrency &&
      (!isWanted || isWanted(started))
    ) {
      const step = source.next();
      if ("then" in step) {
        isPulling = true;
        Promise.resolve(step).then((next) => {
          isPulling = false;
          isExhausted = !!next.done;
          pulled = next;
        }).catch(sourceThrew).then(nudge);
      } else startMember(step);
    }
  }

  function pump(): Next {
    try {
      fill();
    } catch (thrown) {
      sourceThrew(thrown);
    }
    if (running || !(isExhausted || scope.isCancelled)) {
      // The outcome that wakes it means nothing: it looks at the pool again.
      fiber.push(pump);
      return fiber.park(scope);
    }
    scope.close();
    const conclude = (): Outcome =>
      firstBug ?? (scope.isCancelled && !isDecided ? CANCELLED : finish());
    if (isExhausted) return conclude();
    const closing = startTask(MAP, () => source.return?.());
    // An async generator closes only after the item it is stalled on has come.
    if (isPulling) {
      closing.onEnd(ignore);
      return conclude();
    }
    fiber.push((closed) =>
      firstBug || closed.ok || closed === CANCELLED ? conclude() : closed
    );
    return fiber.join(closing);
  }

  return { start: pump, nudge };
}
