// Ties runs to the AbortSignal that cancels them.

import { misuse } from "../errors/misuse.ts";
import type { TaskValue } from "../task/task_value.ts";
import type { BareSignal, RunOptions } from "./api/job_context.ts";
import { optionsOf } from "./arguments.ts";
import type { Plan } from "./plan.ts";
import { type Launch, launch } from "./run.ts";
import { Scope } from "./scope.ts";

/** The scope above all runs on a signal, so that they share one listener. */
const roots = /* @__PURE__ */ new WeakMap<BareSignal, Scope>();

function onAbort(this: BareSignal): void {
  roots.get(this)?.cancel(this.reason);
}

/** Gives the signal of `options`, or panics if it is something else. */
export function signalOf(
  name: string,
  options: RunOptions | undefined,
): BareSignal | undefined {
  const signal: BareSignal | undefined = optionsOf(name, options).signal ??
    undefined;
  // `run(signal)` would otherwise run with no way to stop it.
  if (Object(options).addEventListener) misuse(name, "{ signal }", options);
  return signal === undefined || Object(signal).addEventListener
    ? signal
    : misuse(name, `"signal" to be an AbortSignal`, signal);
}

/** Runs a plan at the top of a scope tree, which `signal` cancels. */
export function launchOnSignal(
  plan: Plan,
  signal: BareSignal | undefined,
  inherited?: Launch,
): TaskValue {
  // Another copy, which alone passes `inherited`, always passes a signal too.
  if (!signal) return launch(plan);
  const root = roots.get(signal) ?? new Scope();
  if (!root.firstChild) signal.addEventListener("abort", onAbort);
  if (signal.aborted) root.cancel(signal.reason);
  roots.set(signal, root);
  return launch(plan, root, {
    attempt: inherited?.attempt,
    late: inherited?.late,
    onEnd(): void {
      if (!root.firstChild) signal.removeEventListener("abort", onAbort);
    },
  });
}
