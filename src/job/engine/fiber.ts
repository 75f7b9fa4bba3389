// The loop that runs a plan. Its stack is a linked list on the heap, so depth
// costs no call stack, and a Job in tail position no memory.

import type { Callback } from "../../base/callback.ts";
import {
  continuing,
  type Operation,
  takesResult,
} from "../../task/operations.ts";
import { Bug, isBug, type Outcome } from "../../task/outcome.ts";
import { finishStep, stepThrew } from "../../task/step_ending.ts";
import { refuseAsTask, TaskValue } from "../../task/task_value.ts";
import { isThenable } from "../../task/thenable.ts";
import {
  isResult,
  ok,
  type ResultValue,
} from "../../values/option_result_classes.ts";
import { afterCancellation, type LateReceiver } from "./late_resources.ts";
import {
  type Frame,
  isPlan,
  type Next,
  type Plan,
  type Resume,
  type WorkFrame,
} from "./plan.ts";
import { planOf } from "./plan_of.ts";
import { CANCELLED, Scope } from "./scope.ts";
import type { BlockNames } from "./stack_traces.ts";
import type { Surroundings } from "./surroundings.ts";
import { awaitWork, pause } from "./waiting.ts";

/** How many fibers are advancing inside each other, on the call stack. */
let nesting = 0;
const MAX_NESTING = 100;

/** How many frames a run pops before it lets other microtasks run. */
const STEPS_PER_TURN = 1024;

/** What is left of those steps. The fibers of one run share it. */
export interface Budget {
  stepsLeft: number;
}

/** One line of work: a run has one, and each member of a collection another. */
export class Fiber {
  declare readonly budget: Budget;
  declare scope: Scope;
  declare stack: Frame | undefined;
  declare surroundings: Surroundings;
  /** What the fiber has stopped for. The functions of waiting.ts set it. */
  declare waitingFor: Promise<unknown> | undefined;
  /** What it goes on with after a pause. */
  declare pausedAt: Next;
  /** The named blocks that the fiber is inside, for stack traces. */
  declare blocks: BlockNames | undefined;
  /** Those that it was inside when it was cancelled. */
  declare cancelledBlocks: BlockNames | undefined;

  constructor(
    budget: Budget,
    scope: Scope,
    surroundings: Surroundings,
    blocks?: BlockNames,
  ) {
    this.budget = budget;
    this.scope = scope;
    this.stack = undefined;
    this.surroundings = surroundings;
    this.waitingFor = undefined;
    this.pausedAt = undefined;
    this.blocks = blocks;
    this.cancelledBlocks = undefined;
  }

  /**
   * Runs a fiber that has begun to wait until it ends, and gives what `conclude`
   * then gives. This is the one place where a fiber waits. `await` brings back
   * its async context whoever ends the wait, and V8 follows it for stack traces.
   */
  async drive<T>(conclude: () => T): Promise<T> {
    while (this.waitingFor) {
      let outcome: Outcome;
      try {
        outcome = ok(await this.waitingFor);
      } catch (thrown) {
        outcome = new Bug(thrown);
      }
      const next = this.pausedAt ?? outcome;
      this.waitingFor = undefined;
      this.pausedAt = undefined;
      this.scope.waiter = undefined;
      this.budget.stepsLeft = STEPS_PER_TURN;
      this.advance(next);
    }
    return conclude();
  }

  /**
   * Goes on until the fiber waits or ends. Never throws. It calls callbacks with
   * few functions between, as V8 keeps only ten in a stack trace.
   */
  advance(next: Next): void {
    if (next && nesting > MAX_NESTING) return pause(this, next);
    nesting++;
    while (next) {
      try {
        if (isPlan(next)) {
          next = this.#start(next);
          continue;
        }
        // The frame at a fiber's bottom ends it, so there is always one.
        const frame = this.stack!;
        if (frame.kind !== "member" && this.budget.stepsLeft-- <= 0) {
          next = pause(this, next);
          continue;
        }
        const outcome = this.#pop(frame, next);
        switch (frame.kind) {
          case "step":
            if (outcome.ok === frame.op.runsOnOk) {
              const payload = outcome.ok ? outcome.value : outcome.error;
              next = this.call(frame.op, frame.fn, payload, outcome);
            } else {
              next = outcome;
            }
            break;
          case "job":
            next = this.#afterResult(frame.op, outcome, frame.input);
            break;
          case "work":
            next = this.#afterWork(frame, outcome);
            break;
          case "control":
            next = frame.resume(outcome);
            break;
          case "member":
            frame.end(outcome, frame.index);
            next = undefined;
        }
      } catch (thrown) {
        next = this.crashed(thrown);
      }
    }
    nesting--;
  }

  /** Pushes a frame for each step of `plan`, and starts what they follow. */
  #start(plan: Plan): Next {
    const { scope } = this;
    if (scope.isCancelled) return CANCELLED;
    const receiver = this.stack?.receiver;
    for (; plan.kind === "step"; plan = plan.source) {
      const { op, fn } = plan;
      this.stack = { kind: "step", below: this.stack, scope, receiver, op, fn };
    }
    if (plan.kind === "result") return plan.result;
    if (plan.kind === "control") return plan.start(this);
    scope.surroundings = this.surroundings;
    return this.call(plan.op, plan.fn, scope);
  }

  /** Pops `frame`, goes back to its scope, and gives the outcome that it gets. */
  #pop(frame: Frame, outcome: Outcome): Outcome {
    const left = this.scope;
    this.stack = frame.below;
    this.scope = frame.scope;
    if (left !== frame.scope) left.close();
    if (!left.isCancelled) return outcome;
    this.cancelledBlocks ??= this.blocks;
    return afterCancellation(this, frame, left, outcome);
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
      if (plan) return this.#runJob(op, plan, input);
      // A callback that has cancelled its own scope counts as outside work.
      if (this.scope.isCancelled || isThenable(output)) {
        return awaitWork(this, op, output, input);
      }
    } catch (thrown) {
      return this.scope.isCancelled
        ? awaitWork(this, op, Promise.reject(thrown), input)
        : stepThrew(this, op, thrown);
    }
    return finishStep(this, op, output, input);
  }

  /** Ends a step. Its outcome is simply what the fiber goes on with. */
  settle(outcome: Outcome): Outcome {
    return outcome;
  }

  /** Runs the Job that a callback gave, and then ends its step as `op` says. */
  #runJob(op: Operation, plan: Plan, input: ResultValue | undefined): Plan {
    // The Job's outcome is the step's, so a loop of `andThen` needs no frame.
    if (op.role === "next") return plan;
    const { stack: below, scope } = this;
    // The output of a check is not the value that goes on.
    const receiver = op.role === "check" ? undefined : below?.receiver;
    this.stack = { kind: "job", below, scope, receiver, op, input };
    return plan;
  }

  /** Ends a step whose Job or Task has given `outcome`. */
  #afterResult(
    op: Operation,
    outcome: Outcome,
    input: ResultValue | undefined,
  ): Next {
    return isBug(outcome) ? outcome : finishStep(this, op, outcome, input);
  }

  /** Ends a step whose wait for outside work is over. */
  #afterWork({ op, input, work }: WorkFrame, awaited: Outcome): Next {
    if (awaited === CANCELLED) return CANCELLED;
    if (work instanceof TaskValue) {
      return this.#afterResult(op, work.outcome!, input);
    }
    if (isBug(awaited)) return stepThrew(this, op, awaited.thrown);
    const plan = takesResult(op) && planOf(awaited.value);
    return plan
      ? this.#runJob(op, plan, input)
      : finishStep(this, op, awaited.value, input);
  }

  /** Goes on with a Job, a Task, a Result or a promise of one, or panics. */
  enter(name: string, value: unknown): Next {
    const plan = planOf(value);
    if (plan) return plan;
    if (isResult(value)) return value;
    if (!isThenable(value)) refuseAsTask(name, value);
    return awaitWork(this, continuing(name), value);
  }

  /** The outcome of a throw. Work may abort its own run, and throw the reason. */
  crashed(thrown: unknown): Outcome {
    return this.scope.isCancelled ? CANCELLED : new Bug(thrown);
  }

  /** Has `resume` take the outcome of what the fiber does next. */
  push(
    resume: Resume,
    receiver?: LateReceiver,
    onLateValue?: (arriving: TaskValue) => void,
  ): void {
    const { stack: below, scope } = this;
    this.stack = {
      kind: "control",
      below,
      scope,
      receiver,
      resume,
      onLateValue,
    };
  }

  /**
   * Like `push`, for a combinator whose part's Ok becomes its own Ok, as with
   * `timeout`. Inside an acquire, a late resource then finds its way past it.
   */
  pushPassing(
    resume: Resume,
    onLateValue?: (arriving: TaskValue) => void,
  ): void {
    this.push(resume, this.stack?.receiver, onLateValue);
  }

  /** Goes on in a child scope, until the frame just pushed is popped. */
  openScope(attempt?: number): Scope {
    return this.scope = new Scope(this.scope, attempt);
  }

  /** Goes on where nothing can cancel it, until the frame just pushed is popped. */
  shield(): void {
    this.scope = new Scope();
  }
}
