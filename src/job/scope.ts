import type { JobSignal } from "./signal.ts";
import type { TaskValue } from "../task/runtime.ts";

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
  declare readonly parent: Scope | undefined;
  declare children: Set<Scope> | undefined;
  declare cancelled: boolean;
  declare reason: unknown;
  /** Ends the wait that is going on in this scope. */
  declare onCancel: (() => void) | undefined;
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
    this.children =
      this.reason =
      this.onCancel =
      this.controller =
        undefined;
    if (parent) (parent.children ??= new Set()).add(this);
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
      scope.children?.forEach((child) => child.cancelled || scopes.push(child));
    }
    // A listener may cancel another run. The loop below then gets to that too,
    // so that runs linked by their signals can nest to any depth.
    if (nested) return;
    try {
      for (const scope of due) {
        scope.onCancel?.();
        scope.controller?.abort(scope.reason);
      }
    } finally {
      due.length = 0;
    }
  }

  /** Takes the scope out of the tree, as its work has ended. */
  close(): void {
    this.parent?.children?.delete(this);
  }
}
