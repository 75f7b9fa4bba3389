import { Bug } from "../task/outcome.ts";
import type { JobSignal } from "./api/job_context.ts";
import type { Fiber } from "./fiber.ts";

/**
 * The outcome of cancelled work. It travels as a bug does, so steps skip it and
 * cleanup runs on it. Whoever cancelled turns it into a Result.
 */
export const CANCELLED: Bug = /* @__PURE__ */ new Bug(undefined);

/** The cancelled scopes whose work is still to be told. */
const untold: Scope[] = [];

/**
 * The one cancellation mechanism. Every running Job has a scope, and scopes
 * form a tree: whatever may stop work by itself (a run, a timeout, a
 * collection) runs it in a child. Within one scope, one thing runs at a time.
 * A scope is also the context that a Job's function is given.
 */
export class Scope {
  // The children are a linked list, as a Set would cost more than most Jobs.
  declare readonly parent: Scope | undefined;
  declare firstChild: Scope | undefined;
  declare lastChild: Scope | undefined;
  declare previousSibling: Scope | undefined;
  declare nextSibling: Scope | undefined;
  declare isCancelled: boolean;
  declare reason: unknown;
  /** Who waits in this scope, and must hear of its cancellation. */
  declare waiter: { interrupt(value?: undefined): void } | undefined;
  /** Has a fiber that waited here for outside work go on with CANCELLED. */
  declare alarm: ((fiber: Fiber) => void) | undefined;
  declare controller:
    | { signal: JobSignal; abort(reason?: unknown): void }
    | undefined;
  declare attempt: number;

  /** Nothing can cancel a scope without a parent, so cleanup runs in one. */
  constructor(parent?: Scope, attempt: number = parent?.attempt ?? 1) {
    this.parent = parent;
    this.isCancelled = !!parent?.isCancelled;
    this.reason = parent?.reason;
    this.attempt = attempt;
    this.alarm = parent?.alarm;
    this.waiter = this.controller = undefined;
    this.firstChild = this.lastChild = this.nextSibling = undefined;
    this.previousSibling = parent?.lastChild;
    if (this.previousSibling) this.previousSibling.nextSibling = this;
    else if (parent) parent.firstChild = this;
    if (parent) parent.lastChild = this;
  }

  /** Made only when it is read, as a signal costs more than most Jobs. */
  get signal(): JobSignal {
    this.controller ??= new AbortController();
    if (this.isCancelled) this.controller.abort(this.reason);
    return this.controller.signal;
  }

  /** Ends the wait in this scope, if there is one. */
  nudge(): void {
    const { waiter } = this;
    this.waiter = undefined;
    waiter?.interrupt();
  }

  /** Cancels this scope and all below it. */
  cancel(reason?: unknown): void {
    // All are marked before any listener runs, so that none can start work.
    const scopes: Scope[] = this.isCancelled ? [] : [this];
    const isNested = untold.length;
    for (const scope of scopes) {
      untold.push(scope);
      scope.isCancelled = true;
      scope.reason = reason;
      for (let child = scope.firstChild; child; child = child.nextSibling) {
        if (!child.isCancelled) scopes.push(child);
      }
    }
    // A listener may cancel another run. The loop below then gets to that too,
    // so that runs linked by their signals can nest to any depth.
    if (isNested) return;
    try {
      for (const scope of untold) {
        scope.nudge();
        scope.controller?.abort(scope.reason);
      }
    } finally {
      untold.length = 0;
    }
  }

  /** Takes the scope out of the tree, as its work has ended. */
  close(): void {
    const { parent, previousSibling, nextSibling } = this;
    if (!parent) return;
    if (previousSibling) previousSibling.nextSibling = nextSibling;
    else parent.firstChild = nextSibling;
    if (nextSibling) nextSibling.previousSibling = previousSibling;
    else parent.lastChild = previousSibling;
    this.previousSibling = this.nextSibling = undefined;
  }
}

/**
 * Opens a scope whose fibers, when it is cancelled, go on in the async context of
 * this call and not in that of whoever cancels.
 */
export function childScope(parent: Scope, attempt?: number): Scope {
  const scope = new Scope(parent, attempt);
  const fibers: Fiber[] = [];
  new Promise((ring) => scope.alarm = (fiber) => ring(fibers.push(fiber))).then(
    () => {
      for (const fiber of fibers) {
        fiber.resumeAfter(Promise.resolve(), () => CANCELLED);
      }
    },
  );
  return scope;
}
