// Ties scopes to the AbortSignal that cancels them.

import type { TaskValue } from "../../task/task_value.ts";
import type { BareSignal } from "../api/job_context.ts";
import type { Plan } from "./plan.ts";
import { type Inherited, launch } from "./run.ts";
import { SCOPE, Scope } from "./scope.ts";

/** The scope above all runs on a signal, so that they share one listener. */
const roots = /* @__PURE__ */ new WeakMap<BareSignal, Scope>();

function cancelRoot(this: BareSignal): void {
  roots.get(this)?.cancel(this.reason);
}

/**
 * Gives the scope that `signal` cancels. The caller opens a child in it at once,
 * and calls `stopListening` when that child is closed.
 */
function listenTo(signal: BareSignal): Scope {
  const root = roots.get(signal) ?? new Scope();
  if (!root.firstChild) signal.addEventListener("abort", cancelRoot);
  if (signal.aborted) root.cancel(signal.reason);
  roots.set(signal, root);
  return root;
}

/** Removes the listener from `signal`, unless other work still needs it. */
function stopListening(signal: BareSignal): void {
  if (!roots.get(signal)!.firstChild) {
    signal.removeEventListener("abort", cancelRoot);
  }
}

/** Calls `fn` if `signal` aborts from now on. It gives the way to stop listening. */
export function onAbort(signal: BareSignal, fn: () => void): () => void {
  // A scope of its own lets it share the one listener on the signal.
  const scope = new Scope(listenTo(signal));
  scope.waiter = fn;
  return () => {
    scope.close();
    stopListening(signal);
  };
}

/** Runs a plan at the top of a scope tree, which `signal` cancels. */
export function launchOnSignal(
  plan: Plan,
  signal: BareSignal | undefined,
  inherited?: Inherited,
): TaskValue {
  // Another copy, which alone passes `inherited`, always passes a signal too.
  if (!signal) return launch(plan);
  // A run by hand on the signal of a Job is a part of that Job. Any other
  // signal lacks the key.
  const surroundings = inherited?.surroundings ??
    (signal as { [SCOPE]?: Scope })[SCOPE]?.surroundings;
  const { attempt, late, undoes } = inherited ?? {};
  return launch(
    plan,
    listenTo(signal),
    { attempt, late, undoes, surroundings },
    () => stopListening(signal),
  );
}
