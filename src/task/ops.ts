import type { Callback } from "../base/callback.ts";
import { errMapOf } from "../errors/catching.ts";
import {
  asResult,
  err,
  ok,
  type ResultValue,
} from "../values/option_result_classes.ts";
import type { Outcome } from "./outcome.ts";

/** What a step does around its callback. */
export interface Op {
  /** The operation, for messages. */
  readonly name: string;
  /** The callback runs on an Ok (`true`), an Err (`false`) or anything (`null`). */
  readonly side: boolean | null;
  /** Makes the step's outcome from what the callback gave, once awaited. */
  readonly finish: (
    output: unknown,
    input: ResultValue,
    name: string,
  ) => Outcome | undefined;
  /**
   * Makes an error of what the callback throws, if the step `wraps`, or of the
   * value, if `finish` refuses it by giving nothing.
   */
  readonly errMap: Callback | undefined;
}

/** Describes a step. One factory keeps all descriptions the same shape. */
export function op(
  name: string,
  side: Op["side"],
  finish: Op["finish"],
  errMap?: Callback,
): Op {
  return { name, side, finish, errMap };
}

/** Describes a step that turns what its callback throws into an error. */
export function catching(name: string, errMap?: Callback): Op {
  return op(name, true, ok, errMapOf(name, errMap));
}

/** Whether the output becomes a payload as it is, so that a Job is not run. */
export function wraps({ finish }: Op): boolean {
  return finish === ok || finish === err;
}

/** Whether the step, if it succeeds, gives the value that it was given. */
export function keepsValue(step: Op): boolean {
  return step === INSPECT || step === AND_ENSURE || step.finish === keepIf;
}

/** Whether a throw in the step's callback is a failure rather than a bug. */
export function catches(step: Op): step is Op & { errMap: Callback } {
  return wraps(step) && !!step.errMap;
}

/** The `finish` of a step whose callback gives the next Result. */
export const replace: Op["finish"] = (output, _, name) =>
  asResult(name, output);

/** The `finish` of a step that leaves the outcome as it is. */
export const keep: Op["finish"] = (_, input) => input;

/** The `finish` of `filter`. */
export const keepIf: Op["finish"] = (passed, input) =>
  passed ? input : undefined;

// The steps of the chaining methods of the same names.

export const MAP: Op = /* @__PURE__ */ op("map", true, ok);
export const MAP_ERR: Op = /* @__PURE__ */ op("mapErr", false, err);
export const INSPECT: Op = /* @__PURE__ */ op("inspect", true, keep);
export const INSPECT_ERR: Op = /* @__PURE__ */ op("inspectErr", false, keep);
export const AND_THEN: Op = /* @__PURE__ */ op("andThen", true, replace);
export const OR_ELSE: Op = /* @__PURE__ */ op("orElse", false, replace);
export const CATCH_TAG: Op = /* @__PURE__ */ op("catchTag", false, replace);
export const AND_ENSURE: Op = /* @__PURE__ */ op(
  "andEnsure",
  true,
  (output, input, name) => {
    const check = asResult(name, output);
    return check.ok ? input : check;
  },
);
export const OR_ENSURE: Op = /* @__PURE__ */ op(
  "orEnsure",
  false,
  (output, input, name) => {
    const check = asResult(name, output);
    return check.ok ? check : input;
  },
);
export const ZIP: Op = /* @__PURE__ */ op(
  "zip",
  true,
  (output, input, name) =>
    asResult(name, output).map((value) => [input.value, value]),
);
