// What each chaining method does around its callback. Task and Job share these
// descriptions, and differ only in how they wait.

import type { Callback } from "../base/callback.ts";
import { errMapOf } from "../errors/catching.ts";
import {
  asResult,
  err,
  ok,
  type ResultValue,
} from "../values/option_result_classes.ts";

/**
 * What a callback's output is for:
 * - `payload`: it becomes the value or the error as it is, so a Job is not run;
 * - `next`: it is the next Result, and the input is no longer needed;
 * - `check`: it decides whether the input's value goes on;
 * - `combine`: it makes the next Result together with the input.
 */
export type Role = "payload" | "next" | "check" | "combine";

/** What a step does around its callback. */
export interface Operation {
  /** The method, for messages. */
  readonly name: string;
  /** The callback runs on an Ok (`true`) or on an Err (`false`). */
  readonly runsOnOk: boolean;
  readonly role: Role;
  /**
   * Makes the step's Result from the callback's output, once awaited. It gives
   * nothing to refuse the input's value.
   */
  readonly finish: (
    output: unknown,
    input: ResultValue,
    name: string,
  ) => ResultValue | undefined;
  /** Makes the error of a refused value, or of a throw if the step `catches`. */
  readonly errMap: Callback | undefined;
}

/** Describes a step. One factory keeps all descriptions the same shape. */
export function operation(
  name: string,
  runsOnOk: boolean,
  role: Role,
  finish: Operation["finish"],
  errMap?: Callback,
): Operation {
  return { name, runsOnOk, role, finish, errMap };
}

const outputAsResult: Operation["finish"] = (output, _, name) =>
  asResult(name, output);

const keepInput: Operation["finish"] = (_, input) => input;

/** Describes a step whose callback gives the next Result. */
export function continuing(name: string, runsOnOk: boolean = true): Operation {
  return operation(name, runsOnOk, "next", outputAsResult);
}

/** Describes a step that turns what its callback throws into an error. */
export function catching(name: string, errMap?: Callback): Operation {
  return operation(name, true, "payload", ok, errMapOf(name, errMap));
}

/** Whether a throw in the step's callback is a failure rather than a bug. */
export function catches(op: Operation): op is Operation & { errMap: Callback } {
  return op.role === "payload" && !!op.errMap;
}

/**
 * Gives `input` if `finish` will need it. A step that waits holds on to nothing
 * else, so that a loop does not keep the value of every round.
 */
export function neededInput<T>(op: Operation, input: T): T | undefined {
  return op.role === "check" || op.role === "combine" ? input : undefined;
}

export const MAP: Operation = /* @__PURE__ */ operation(
  "map",
  true,
  "payload",
  ok,
);
export const MAP_ERR: Operation = /* @__PURE__ */ operation(
  "mapErr",
  false,
  "payload",
  err,
);
export const INSPECT: Operation = /* @__PURE__ */ operation(
  "inspect",
  true,
  "check",
  keepInput,
);
export const INSPECT_ERR: Operation = /* @__PURE__ */ operation(
  "inspectErr",
  false,
  "combine",
  keepInput,
);
export const FINALLY: Operation = /* @__PURE__ */ operation(
  "finally",
  true,
  "combine",
  keepInput,
);
export const AND_THEN: Operation = /* @__PURE__ */ continuing("andThen");
export const OR_ELSE: Operation = /* @__PURE__ */ continuing("orElse", false);
export const AND_ENSURE: Operation = /* @__PURE__ */ operation(
  "andEnsure",
  true,
  "check",
  (output, input, name) => {
    const check = asResult(name, output);
    return check.ok ? input : check;
  },
);
export const OR_ENSURE: Operation = /* @__PURE__ */ operation(
  "orEnsure",
  false,
  "combine",
  (output, input, name) => {
    const recovery = asResult(name, output);
    return recovery.ok ? recovery : input;
  },
);
export const ZIP: Operation = /* @__PURE__ */ operation(
  "zip",
  true,
  "combine",
  (output, input, name) =>
    asResult(name, output).map((value) => [input.value, value]),
);

/** Whether the step needs a Result of its callback, so no Job can be a value. */
export function takesResult(op: Operation): boolean {
  return op.role === "next" || op === AND_ENSURE || op === OR_ENSURE ||
    op === ZIP;
}

/** The `finish` of `filter`. */
export const keepIfPassed: Operation["finish"] = (passed, input) =>
  passed ? input : undefined;
