// The loop that runs a plan. Its stack is a linked list on the heap, so depth
// costs no call stack, and a Job in tail position no memory.
//
// A fiber resumes only from a promise that it has set up itself, after an abort
// too. So a timer, a shared Task or an aborter lends it no async context.

import type { Callback } from "../base/callback.ts";
import { recover } from "../errors/catching.ts";
import type { Deferred } from "../task/deferred.ts";
import {
  AND_THEN,
  catches,
  MAP_ERR,
  neededInput,
  type Operation,
} from "../task/operations.ts";
import { Bug, ignore, isBug, type Outcome } from "../task/outcome.ts";
import { taskOf, TaskValue } from "../task/task_value.ts";
import { isThenable, onSettled } from "../task/thenable.ts";
import {
  isResult,
  ok,
  type ResultValue,
} from "../values/option_result_classes.ts";
import type { BlockNames } from "./block_names.ts";
import { afterCancellation, type LateReceiver } from "./late_resources.ts";
import type { Frame, Next, Plan, Resume } from "./plan.ts";
import { planOf } from "./plan_of.ts";
import { CANCELLED, childScope, type Scope } from "./scope.ts";

/** How many fibers are advancing inside each other, on the call stack. */
let nesting = 0;
const MAX_NESTING = 100;

/** How many steps a fiber takes before it lets other microtasks run. */
const STEPS_PER_TURN = 1024;

/** A callback that returns this never fulfils its promise, as `traceTo` needs. */
const NEVER = { then: ignore };

/** What the fibers of one `run()` share. */
export interface Run {
  /** It begins at none, so that no step is called inside `run()`. */
  stepsLeft: number;
  readonly traceTo: Deferred["traceTo"];
}

/** One line of work: a run has one, and each member of a collection another. */
export class Fiber {
  declare readonly run: Run;
  declare scope: Scope;
  declare stack: Frame | undefined;
  /** The named blocks that the fiber is inside, for stack traces. */
  declare blocks: BlockNames | undefined;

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
  }

  /** Goes on until the fiber waits or ends. Never throws. */
  advance(next: Next): typeof NEVER {
    if (nesting > MAX_NESTING) return this.#pause(next), NEVER;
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
              : frame.work && outcome !== CANCELLED && catches(frame.op)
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
    return NEVER;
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
    work: Promise<unknown> | TaskValue | undefined,
  ): void {
    const { stack: below, scope } = this;
    // The output of a check is not the value that goes on.
    const receiver = op.role === "check" ? undefined : below?.receiver;
    this.stack = { kind: "output", below, scope, receiver, op, input, work };
  }

  /** Waits for outside work, and stops waiting when the scope is cancelled. */
  #wait(op: Operation, output: unknown, input?: ResultValue): Next {
    const { scope } = this;
    // The bug of a Task goes on as the same bug, so that it is reported once.
    const task = output instanceof TaskValue && !catches(op) && output;
    const outcome = task && op.role === "next" && !scope.isCancelled &&
      task.follow();
    if (outcome) return outcome;
    const work = task || Promise.resolve(output);
    this.#pushOutput(op, neededInput(op, input), work);
    // These hold only the scope, as work that is left behind may never end.
    if (task) {
      const resume = (): unknown => {
        const outcome = task.outcome!;
        return wake(scope)?.advance(isBug(outcome) ? outcome : ok(outcome)) ??
          NEVER;
      };
      this.#trace(task.ended().then(resume, resume));
    } else {
      this.#trace(onSettled(
        work,
        (value) => wake(scope)?.advance(ok(value)) ?? NEVER,
        (thrown) => wake(scope)?.advance(new Bug(thrown)) ?? NEVER,
      ));
    }
    if (scope.isCancelled) return CANCELLED;
    scope.waiter = this;
  }

  /** Ends the wait for outside work, as the scope has been cancelled. */
  interrupt(): void {
    // A scope that can be cancelled has an alarm.
    this.scope.alarm!(this);
  }

  /** Runs a Job, or waits for a Task, a Result or a promise of one. */
  enter(name: string, value: unknown): Next {
    return planOf(value) ??
      (isResult(value) ? value : this.#wait(AND_THEN, taskOf(name, value)));
  }

  /**
   * Goes on with what `next` gives once `promise` has settled, even if the scope
   * is cancelled. The fiber keeps the async context that it has now.
   */
  resumeAfter(promise: Promise<unknown>, next: () => Next): undefined {
    const resume = (): unknown => {
      this.run.stepsLeft = STEPS_PER_TURN;
      return this.advance(next());
    };
    this.#trace(promise.then(resume, resume));
  }

  /** Waits for the outcome of a Task, even if the scope is cancelled. */
  join(task: TaskValue): undefined {
    // V8 walks the promises behind each new Error until it has ten frames, and this
    // is one. Without it, runs that are joined thousands deep take quadratic time.
    this.resumeAfter(Promise.allSettled([task.ended()]), () => task.outcome);
  }

  /** Waits until `scope` is cancelled or nudged, and gives the top frame an Ok. */
  park(scope: Scope): undefined {
    this.resumeAfter(
      new Promise((interrupt) => scope.waiter = { interrupt }),
      ok,
    );
  }

  /** Lets other microtasks run, and goes on from an empty call stack. */
  #pause(next: Next): void {
    // Two microtasks, as an `await` of the run reaches its `then` after one.
    this.resumeAfter(Promise.resolve().then(), () => next);
  }

  /** Has the stack of a bug in a callback of `promise` name who awaits the run. */
  #trace(promise: Promise<unknown>): void {
    promise.then(this.run.traceTo);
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
    return this.scope = childScope(this.scope, attempt);
  }
}

/** Gives the fiber that waits for outside work in `scope`, unless it has left. */
function wake(scope: Scope): Fiber | undefined {
  if (scope.isCancelled) return;
  // Until the scope is cancelled, only that fiber can be waiting in it.
  const fiber = scope.waiter as Fiber;
  scope.waiter = undefined;
  fiber.run.stepsLeft = STEPS_PER_TURN;
  return fiber;
}
