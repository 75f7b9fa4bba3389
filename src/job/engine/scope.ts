import { Bug } from "../../task/outcome.ts";
import type { JobSignal } from "../api/job_context.ts";
import type { PendingWork } from "./pending_work.ts";
import { letGoOfCallers } from "./stack_traces.ts";
import type { Surroundings } from "./surroundings.ts";

/**
 * The outcome of cancelled work. It is a Bug, so steps skip it and
 * cleanup runs on it. Whoever cancelled turns it into a Result.
 */
export const CANCELLED: Bug = /* @__PURE__ */ new Bug(undefined);

/**
 * The key under which a signal names the scope that made it, so that a run on it
 * finds its surroundings. A WeakMap would cost the collector more than the Job.
 */
export const SCOPE: unique symbol = /* @__PURE__ */ Symbol();

/** The cancelled scopes whose work is still to be told. */
const untold: Scope[] = [];

/**
 * The one cancellation mechanism. Every running Job has a scope, and scopes
 * form a tree: whatever may stop work by itself (a run, a timeout, a
 * collection) runs it in a child. Within one scope, one thing runs at a time.
 * A scope is also the context that a Job's function is given.
 */
export class Scope {
  /** A fiber in a scope without one cannot be cancelled. */
  declare readonly parent: Scope | undefined;
  // The children are a linked list, as a Set would cost more than most Jobs.
  declare firstChild: Scope | undefined;
  declare lastChild: Scope | undefined;
  declare previousSibling: Scope | undefined;
  declare nextSibling: Scope | undefined;
  declare isCancelled: boolean;
  declare reason: unknown;
  /** Ends the wait of whoever waits in this scope. */
  declare waiter: ((value?: unknown) => void) | undefined;
  declare controller:
    | { signal: JobSignal; abort(reason?: unknown): void }
    | undefined;
  declare attempt: number;
  /** The releases that the enclosing `Job.using` waits for before its own. */
  declare innerReleases: PendingWork | undefined;
  /** Those of the function that was last given this scope as its context. */
  declare surroundings: Surroundings | undefined;

  constructor(parent?: Scope, attempt: number = parent?.attempt ?? 1) {
    this.parent = parent;
    this.firstChild = undefined;
    this.lastChild = undefined;
    this.previousSibling = parent?.lastChild;
    this.nextSibling = undefined;
    this.isCancelled = parent?.isCancelled ?? false;
    this.reason = parent?.reason;
    this.waiter = undefined;
    this.controller = undefined;
    this.attempt = attempt;
    this.innerReleases = parent?.innerReleases;
    this.surroundings = undefined;
    if (!parent) return;
    if (parent.lastChild) parent.lastChild.nextSibling = this;
    else parent.firstChild = this;
    parent.lastChild = this;
  }

  /** Made only when it is read, as a signal costs more than most Jobs. */
  get signal(): JobSignal {
    if (!this.controller) {
      this.controller = new AbortController();
      Reflect.defineProperty(this.controller.signal, SCOPE, { value: this });
    }
    if (this.isCancelled) this.abortSignal();
    return this.controller.signal;
  }

  /** Aborts the signal, if it has been made. */
  abortSignal(): void {
    const { controller, reason } = this;
    if (!controller) return;
    controller.abort(reason);
    // The runtime has then made a reason of its own.
    if (reason === undefined) letGoOfCallers(controller.signal.reason);
  }

  /** Gives a promise that the next `wake`, or a cancellation, fulfils. */
  whenWoken(): Promise<unknown> {
    return new Promise((resolve) => this.waiter = resolve);
  }

  /** Ends the wait in this scope, if there is one. */
  wake(): void {
    const { waiter } = this;
    this.waiter = undefined;
    waiter?.();
  }

  /** Cancels this scope and all below it. `reason` becomes that of their signals. */
  cancel(reason?: unknown): void {
    if (this.isCancelled) return;
    const isInsideListener = untold.length > 0;
    // All are marked before any listener runs, so that none can start work.
    const scopes: Scope[] = [this];
    for (const scope of scopes) {
      untold.push(scope);
      scope.isCancelled = true;
      scope.reason = reason;
      for (let child = scope.firstChild; child; child = child.nextSibling) {
        if (!child.isCancelled) scopes.push(child);
      }
    }
    // The loop that called the listener gets to these scopes too, so runs that
    // are linked by their signals can nest to any depth.
    if (isInsideListener) return;
    try {
      for (const scope of untold) {
        scope.wake();
        scope.abortSignal();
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
    this.previousSibling = undefined;
    this.nextSibling = undefined;
  }
}
