import { Bug } from "../task/outcome.ts";
import type { TaskValue } from "../task/runtime.ts";
import type { JobSignal } from "./api/job_context.ts";

/** The outcome of cancelled work. It never leaves a run, so it needs no report. */
export const CANCELLED: Bug = /* @__PURE__ */ Object.assign(
  /* @__PURE__ */ new Bug(undefined),
  { seen: true },
);

/** The cancelled scopes whose work is still to be told. */
const due: Scope[] = [];

/**
 * The one cancellation mechanism. Every running Job has a scope, and scopes
 * form a tree: whatever may stop work by itself (a run, a timeout, a
 * collection) runs it in a child. Within one scope, one thing runs at a time.
 *
 * A scope is also the context that a Job's function is given.
 */
export class Scope {
  // The children are a linked list, as a Set would cost more than most Jobs.
  declare readonly parent: Scope | undefined;
  declare first: Scope | undefined;
  declare last: Scope | undefined;
  declare before: Scope | undefined;
  declare after: Scope | undefined;
  declare cancelled: boolean;
  declare reason: unknown;
  /** What the scope is waiting for. Cancellation ends it with CANCELLED. */
  declare waiting: TaskValue | undefined;
  declare controller:
    | { signal: JobSignal; abort(reason?: unknown): void }
    | undefined;
  declare attempt: number;
  /** The late releases that the nearest enclosing `using` must wait for. */
  declare owed: { task: TaskValue } | undefined;

  constructor(parent?: Scope, attempt: number = parent?.attempt ?? 1) {
    this.parent = parent;
    this.cancelled = !!parent?.cancelled;
    this.attempt = attempt;
    this.owed = parent?.owed;
    this.reason = this.waiting = this.controller = undefined;
    this.first = this.last = this.after = undefined;
    this.before = parent?.last;
    if (this.before) this.before.after = this;
    else if (parent) parent.first = this;
    if (parent) parent.last = this;
  }

  /** Made only when it is read, as a signal costs more than most Jobs. */
  get signal(): JobSignal {
    this.controller ??= new AbortController();
    if (this.cancelled) this.controller.abort(this.reason);
    return this.controller.signal;
  }

  /** Cancels this scope and all below it. */
  cancel(reason?: unknown): void {
    // All are marked before any listener runs, so that none can start work.
    const scopes: Scope[] = this.cancelled ? [] : [this];
    const nested = due.length;
    for (const scope of scopes) {
      due.push(scope);
      scope.cancelled = true;
      scope.reason = reason;
      for (let child = scope.first; child; child = child.after) {
        if (!child.cancelled) scopes.push(child);
      }
    }
    // A listener may cancel another run. The loop below then gets to that too,
    // so that runs linked by their signals can nest to any depth.
    if (nested) return;
    try {
      for (const scope of due) {
        scope.waiting?.settle(CANCELLED);
        scope.controller?.abort(scope.reason);
      }
    } finally {
      due.length = 0;
    }
  }

  /** Takes the scope out of the tree, as its work has ended. */
  close(): void {
    // Only a child is closed.
    const { parent, before, after } = this as this & { parent: Scope };
    if (before) before.after = after;
    else parent.first = after;
    if (after) after.before = before;
    else parent.last = before;
    this.before = this.after = undefined;
  }
}
