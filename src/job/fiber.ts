// The loop that runs a plan. Its stack is a linked list on the heap, so depth
// costs no call stack, and a Job in tail position no memory.

import type { Callback } from "../base/callback.ts";
import { recover } from "../errors/catching.ts";
import {
  AND_THEN,
  catches,
  MAP_ERR,
  neededInput,
  type Operation,
} from "../task/operations.ts";
import { Bug, isBug, type Outcome } from "../task/outcome.ts";
import {
  isThenable,
  onSettled,
  taskOf,
  TaskValue,
} from "../task/task_value.ts";
import {
  isResult,
  ok,
  type ResultValue,
} from "../values/option_result_classes.ts";
import type { BlockNames } from "./block_names.ts";
import { afterCancellation, type LateReceiver } from "./late_resources.ts";
import type { Frame, Next, Plan, Resume } from "./plan.ts";
import { planOf } from "./plan_of.ts";
import type { Run } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** How many fibers are advancing inside each other, on the call stack. */
let nesting = 0;
const MAX_NESTING = 100;

/** One line of work: a run has one, and each member of a collection another. */
export class Fiber {
  declare readonly run: Run;
  declare scope: Scope;
  declare stack: Frame | undefined;
  /** The named blocks that the fiber is inside, for stack traces. */
  declare blocks: BlockNames | undefined;
  /** What to go on with, while the fiber is in its run's queue. */
  declare next: Next;

  constructor(
    run: Run,
    scope: Scope,
    stack: Frame | undefined,
    blocks?: BlockNames,
  ) {
    this.run = run;
    this.scope = scope;
    this.stack = stack;
    this.blocks = blocks;
    this.next = undefined;
  }

  /** Goes on until the fiber waits or ends. Never throws. */
  advance(next: Next): void {
    if (nesting > MAX_NESTING) return this.#pause(next);
    nesting++;
    while (next) {
      try {
        // Only a plan has a `kind`.
        if ((next as Plan).kind) {
          next = this.#start(next as Plan);
          continue;
        }
        let outcome = next as Outcome;
        // Every fiber has a frame at its bottom that gives nothing to go on with.
        const frame = this.stack!;
        if (frame.kind !== "member" && this.run.stepsLeft-- <= 0) {
          this.#pause(outcome);
          break;
        }
        const left = this.scope;
        this.stack = frame.below;
        this.scope = frame.scope;
        if (left !== frame.scope) left.close();
        if (left.isCancelled) outcome = afterCancellation(outcome, frame, left);
        switch (frame.kind) {
          case "step":
            next = outcome.ok === frame.op.runsOnOk
              ? this.call(
                frame.op,
                frame.fn,
                outcome.ok ? outcome.value : outcome.error,
                outcome,
              )
              : outcome;
            break;
          case "output":
            next = !isBug(outcome)
              ? this.#finish(
                frame.op,
                frame.work ? outcome.value : outcome,
                frame.input,
              )
              : frame.work && outcome !== CANCELLED
              ? this.#threw(frame.op, outcome.thrown)
              : outcome;
            break;
          case "control":
            next = frame.resume(outcome);
            break;
          case "member":
            next = void frame.end(outcome, frame.index);
        }
      } catch (thrown) {
        next = this.crashed(thrown);
      }
    }
    nesting--;
  }

  #start(plan: Plan): Next {
    const { scope } = this;
    if (scope.isCancelled) return CANCELLED;
    for (; plan.kind === "step"; plan = plan.source) {
      const { stack: below } = this;
      const { op, fn } = plan;
      this.stack = {
        kind: "step",
        below,
        scope,
        receiver: below?.receiver,
        op,
        fn,
      };
    }
    return plan.kind === "call"
      ? this.call(plan.op, plan.fn, scope)
      : plan.kind === "result"
      ? plan.result
      : plan.start(this);
  }

  /** The outcome of a throw. Work may abort its own run, and throw the reason. */
  crashed(thrown: unknown): Outcome {
    return this.scope.isCancelled ? CANCELLED : new Bug(thrown);
  }

  /** Calls `fn`, runs or awaits what it returns, and ends as `op` says. */
  call(
    op: Operation,
    fn: Callback,
    argument?: unknown,
    input?: ResultValue,
  ): Next {
    const { blocks } = this;
    let output: unknown;
    try {
      output = blocks ? blocks[0](blocks, 0, fn, argument) : fn(argument);
      const plan = op.role !== "payload" && planOf(output);
      if (plan) {
        if (op.role !== "next") this.#pushOutput(op, input, undefined);
        return plan;
      }
      if (this.scope.isCancelled || isThenable(output)) {
        return this.#wait(op, output, input);
      }
    } catch (thrown) {
      // A callback that has cancelled its own scope counts as outside work.
      return this.scope.isCancelled
        ? this.#wait(op, Promise.reject(thrown), input)
        : this.#threw(op, thrown);
    }
    return this.#finish(op, output, input);
  }

  #finish(
    op: Operation,
    output: unknown,
    input: ResultValue | undefined,
  ): Next {
    // An operation that reads its input has one, and one that refuses an `errMap`.
    return op.finish(output, input!, op.name) ??
      this.call(MAP_ERR, op.errMap!, input!.value);
  }

  #threw(op: Operation, thrown: unknown): Next {
    return catches(op)
      ? this.call(MAP_ERR, () => recover(op.errMap, thrown))
      : new Bug(thrown);
  }

  #pushOutput(
    op: Operation,
    input: ResultValue | undefined,
    work: PromiseLike<unknown> | undefined,
  ): void {
    const { stack: below, scope } = this;
    // The output of a check is not the value that goes on.
    const receiver = op.role === "check" ? undefined : below?.receiver;
    this.stack = { kind: "output", below, scope, receiver, op, input, work };
  }

  /** Waits for outside work, and stops waiting when the scope is cancelled. */
  #wait(op: Operation, output: unknown, input?: ResultValue): Next {
    const { scope } = this;
    if (
      output instanceof TaskValue && op.role === "next" && !scope.isCancelled
    ) {
      const outcome = output.follow();
      if (outcome) return outcome;
    }
    const work = Promise.resolve(output);
    this.#pushOutput(op, neededInput(op, input), work);
    onSettled(
      work,
      (value) => scope.wake(ok(value)),
      (thrown) => scope.wake(new Bug(thrown)),
    );
    if (scope.isCancelled) return CANCELLED;
    scope.waiter = this;
  }

  /** Runs a Job, or waits for a Task, a Result or a promise of one. */
  enter(name: string, value: unknown): Next {
    return planOf(value) ??
      (isResult(value) ? value : this.#wait(AND_THEN, taskOf(name, value)));
  }

  /** Waits for the outcome of a Task, even if the scope is cancelled. */
  join(task: TaskValue): undefined {
    task.onEnd((outcome) => this.wake(outcome));
  }

  /** Has `resume` take the outcome of what the fiber does next. */
  push(resume: Resume, receiver?: LateReceiver): void {
    this.stack = {
      kind: "control",
      below: this.stack,
      scope: this.scope,
      receiver,
      resume,
    };
  }

  /** Like `push`, for a combinator that gives that Ok as its own. */
  pushPassing(resume: Resume): void {
    this.push(resume, this.stack?.receiver);
  }

  /** Goes on in a child scope, which ends with the frame just pushed. */
  openScope(attempt?: number): Scope {
    return this.scope = new Scope(this.scope, attempt);
  }

  /** Has the fiber go on with `next`, in the async context of its run. */
  wake(next: Next): void {
    this.next = next;
    this.run.schedule(this);
  }

  /** Lets other microtasks run, and goes on from an empty call stack. */
  #pause(next: Next): void {
    Promise.resolve().then(() => this.wake(next));
  }
}
