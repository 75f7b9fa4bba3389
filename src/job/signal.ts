import { AbortError } from "../errors/cancellation.ts";
import { misuse } from "../errors/misuse.ts";
import type { TaskValue } from "../task/runtime.ts";
import { err } from "../values/option_result_classes.ts";
import type { BareSignal, RunOptions } from "./api/job_context.ts";
import { optionsOf } from "./arguments.ts";
import { fork, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";

/** What another copy of the library passes to `run` besides the signal. */
export interface Inherited {
  readonly attempt?: number;
  /** Takes a resource that arrives after cancellation. */
  readonly late?: (task: TaskValue) => TaskValue;
}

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
export function launch(
  start: Start,
  signal: BareSignal | undefined,
  { attempt, late }: Inherited = {},
): TaskValue {
  const root = (signal && roots.get(signal)) ?? new Scope();
  if (signal) {
    if (!root.first) signal.addEventListener("abort", onAbort);
    if (signal.aborted) root.cancel(signal.reason);
    roots.set(signal, root);
  }
  return fork(start, new Scope(root, attempt), late && [late]).always(
    (outcome) => {
      if (!root.first) signal?.removeEventListener("abort", onAbort);
      return outcome === CANCELLED
        ? err(new AbortError({ message: "Aborted", cause: root.reason }))
        : outcome;
    },
  );
}
