// A Job is a plan, which is data. A fiber runs it, with a stack of frames that
// say what comes next.

import type { Callback } from "../../base/callback.ts";
import type { Operation } from "../../task/operations.ts";
import type { Outcome } from "../../task/outcome.ts";
import type { TaskValue } from "../../task/task_value.ts";
import type { ResultValue } from "../../values/option_result_classes.ts";
import type { Fiber } from "./fiber.ts";
import type { LateReceiver } from "./late_resources.ts";
import type { Scope } from "./scope.ts";

/** What a Job will do when it is run. */
export type Plan =
  /** Ends with `result`. */
  | { readonly kind: "result"; readonly result: ResultValue }
  /** Calls `fn` with the Job's context. */
  | { readonly kind: "call"; readonly op: Operation; readonly fn: Callback }
  /** Runs `source`, then a chaining method's callback. */
  | {
    readonly kind: "step";
    readonly op: Operation;
    readonly fn: Callback;
    readonly source: Plan;
  }
  /** A combinator: it pushes frames, opens a scope or waits. */
  | { readonly kind: "control"; readonly start: (fiber: Fiber) => Next };

/**
 * What a fiber does next: start a plan, or give an outcome to its top frame. It
 * is `undefined` when the fiber has begun to wait, or has ended.
 */
export type Next = Plan | Outcome | undefined;

/** How a combinator goes on with the outcome of one of its parts. */
export type Resume = (outcome: Outcome) => Next;

/** What every frame has. */
interface BaseFrame {
  readonly below: Frame | undefined;
  /** The scope that the fiber goes back to when it pops this frame. */
  readonly scope: Scope;
  /** Who takes the value if it comes after cancellation. */
  readonly receiver: LateReceiver | undefined;
}

/** Calls a chaining method's callback. */
interface StepFrame extends BaseFrame {
  readonly kind: "step";
  readonly op: Operation;
  readonly fn: Callback;
}

/** Finishes a step whose callback gave a Job. */
interface JobFrame extends BaseFrame {
  readonly kind: "job";
  readonly op: Operation;
  readonly input: ResultValue | undefined;
}

/** Finishes a step whose callback gave outside work: a promise or a Task. */
export interface WorkFrame extends BaseFrame {
  readonly kind: "work";
  readonly op: Operation;
  readonly input: ResultValue | undefined;
  readonly work: Promise<unknown> | TaskValue;
}

/** Hands the outcome to the combinator that pushed it. */
interface ControlFrame extends BaseFrame {
  readonly kind: "control";
  readonly resume: Resume;
  /** Is shown each late value that passes on its way to the receiver. */
  readonly onLateValue: ((arriving: TaskValue) => void) | undefined;
}

/** Ends the fiber of a collection's member. Below it is the collection's stack. */
interface MemberFrame extends BaseFrame {
  readonly kind: "member";
  readonly end: (outcome: Outcome, index: number) => void;
  readonly index: number;
}

/** What is left to do once the plan above it on the stack has its outcome. */
export type Frame =
  | StepFrame
  | JobFrame
  | WorkFrame
  | ControlFrame
  | MemberFrame;

/** The key of a Job's plan. Each copy of the library has its own. */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol();

/** Makes the plan of a combinator. `start` is never called in a cancelled scope. */
export function control(start: (fiber: Fiber) => Next): Plan {
  return { kind: "control", start };
}

/** Tells a plan from an outcome. */
export function isPlan(next: Plan | Outcome): next is Plan {
  // An outcome has no `kind`.
  return (next as Plan).kind !== undefined;
}
