// A Job is a plan, which is data. A fiber runs it, with a stack of frames that
// say what comes next.

import type { Callback } from "../base/callback.ts";
import type { Operation } from "../task/operations.ts";
import type { Outcome } from "../task/outcome.ts";
import type { TaskValue } from "../task/task_value.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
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
  /** Anything else: it pushes frames, opens a scope or waits. */
  | { readonly kind: "control"; readonly start: (fiber: Fiber) => Next };

/**
 * What a fiber does next: start a plan, give an outcome to its top frame, or
 * nothing until it is woken.
 */
export type Next = Plan | Outcome | undefined;

/** What is left to do once the plan above it on the stack has its outcome. */
export type Frame =
  & {
    readonly below: Frame | undefined;
    /** The scope to go on in. */
    readonly scope: Scope;
    /** Who takes the value if it comes after cancellation. */
    readonly receiver: LateReceiver | undefined;
  }
  & (
    /** Calls a chaining method's callback. */
    | { readonly kind: "step"; readonly op: Operation; readonly fn: Callback }
    /** Finishes a step whose callback gave a Job, or `work` to await. */
    | {
      readonly kind: "output";
      readonly op: Operation;
      readonly input: ResultValue | undefined;
      readonly work: Promise<unknown> | TaskValue | undefined;
    }
    /** Hands the outcome to the combinator that pushed it. */
    | { readonly kind: "control"; readonly resume: Resume }
    /** Ends the fiber of a collection's member. */
    | {
      readonly kind: "member";
      readonly end: (outcome: Outcome, index: number) => void;
      readonly index: number;
    }
  );

/** How a combinator goes on with the outcome of one of its parts. */
export type Resume = (outcome: Outcome) => Next;

/** The key of a Job's plan. Each copy of the library has its own. */
export const PLAN: unique symbol = /* @__PURE__ */ Symbol();

/** Makes the plan of a combinator. It is not started once it is cancelled. */
export function control(start: (fiber: Fiber) => Next): Plan {
  return { kind: "control", start };
}
