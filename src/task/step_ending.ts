// How a step ends once its callback has given a value or thrown. A Task and a
// Job's fiber share this, and differ in how they call and what they do at the end.

import type { Callback } from "../base/callback.ts";
import { recover } from "../errors/catching.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import { catches, MAP_ERR, type Operation } from "./operations.ts";
import { Bug, type Outcome } from "./outcome.ts";

/** What runs a step: a Task or a fiber. */
interface Runner<Next> {
  /** Calls `fn`, awaits what it returns, and ends the step as `op` says. */
  call(op: Operation, fn: Callback, argument?: unknown): Next;
  /** Ends the step. */
  settle(outcome: Outcome): Next;
}

/** Ends a step whose callback has given `output`, which needs no more waiting. */
export function finishStep<Next>(
  runner: Runner<Next>,
  op: Operation,
  output: unknown,
  input: Outcome | undefined,
): Next {
  // Only `finally` is given a bug, and it does not look at its input.
  const result = input as ResultValue;
  let outcome: Outcome | undefined;
  try {
    outcome = op.finish(output, result, op.name);
  } catch (thrown) {
    outcome = new Bug(thrown);
  }
  // Only an operation with an `errMap` refuses a value.
  return outcome
    ? runner.settle(outcome)
    : runner.call(MAP_ERR, op.errMap!, result.value);
}

/** Ends a step whose callback has thrown or rejected. */
export function stepThrew<Next>(
  runner: Runner<Next>,
  op: Operation,
  thrown: unknown,
): Next {
  return catches(op)
    ? runner.call(MAP_ERR, () => recover(op.errMap, thrown))
    : runner.settle(new Bug(thrown));
}
