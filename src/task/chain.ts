import { BRAND } from "../common/brand.ts";
import type { Callback } from "../common/types.ts";
import { asResult, err, ok, type ResultValue } from "../common/values.ts";
import { errMapOf } from "../errors/catching.ts";
import { callable, iterable } from "../errors/misuse.ts";
import { tagTest } from "../errors/tag.ts";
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
  /** Whether the output becomes a payload as it is, so that a Job is not run. */
  readonly wraps: boolean;
}

/** Describes a step. One factory keeps all descriptions the same shape. */
export function op(
  name: string,
  side: Op["side"],
  finish: Op["finish"],
  errMap?: Callback,
): Op {
  return { name, side, finish, errMap, wraps: finish === ok || finish === err };
}

/** Whether a throw in the step's callback is a failure rather than a bug. */
export function catches(step: Op): step is Op & { errMap: Callback } {
  return step.wraps && !!step.errMap;
}

/** The `finish` of a step whose callback gives the next Result. */
export const replace: Op["finish"] = (output, _, name) =>
  asResult(name, output);

/** The `finish` of a step that leaves the outcome as it is. */
export const keep: Op["finish"] = (_, input) => input;

const keepIf: Op["finish"] = (passed, input) => passed ? input : undefined;

/** Wraps what a callback gives in an Ok. */
export const MAP: Op = /* @__PURE__ */ op("map", true, ok);
/** Wraps what a callback gives in an Err. */
export const MAP_ERR: Op = /* @__PURE__ */ op("mapErr", false, err);
/** Calls a callback for its effect. */
export const INSPECT: Op = /* @__PURE__ */ op("inspect", true, keep);
const INSPECT_ERR = /* @__PURE__ */ op("inspectErr", false, keep);
const AND_THEN = /* @__PURE__ */ op("andThen", true, replace);
const OR_ELSE = /* @__PURE__ */ op("orElse", false, replace);
const CATCH_TAG = /* @__PURE__ */ op("catchTag", false, replace);
const AND_ENSURE = /* @__PURE__ */ op(
  "andEnsure",
  true,
  (output, input, name) => {
    const check = asResult(name, output);
    return check.ok ? input : check;
  },
);
const OR_ENSURE = /* @__PURE__ */ op(
  "orEnsure",
  false,
  (output, input, name) => {
    const check = asResult(name, output);
    return check.ok ? check : input;
  },
);
const ZIP = /* @__PURE__ */ op(
  "zip",
  true,
  (output, input, name) =>
    asResult(name, output).map((value) => [input.value, value]),
);

/** The chaining methods of Task and Job, in terms of one kind of step. */
export abstract class Chain {
  abstract get [BRAND](): string;

  /** Adds a step that calls `fn` and awaits what it returns. */
  abstract step(op: Op, fn: Callback): Chain;

  /** Starts a new chain of the same type from `result`. */
  abstract unit(result: ResultValue): Chain;

  /** Checks the argument of `zip`, and keeps its bug quiet until its turn. */
  abstract hold(other: unknown): unknown;

  get [Symbol.toStringTag](): string {
    return this[BRAND];
  }

  map(fn: Callback): Chain {
    return this.step(MAP, fn);
  }

  mapErr(fn: Callback): Chain {
    return this.step(MAP_ERR, fn);
  }

  mapEach(fn: Callback): Chain {
    callable("mapEach", fn);
    return this.andThen((items) => {
      const values: unknown[] = [];
      let chain = this.unit(ok());
      for (const item of iterable("mapEach", items)) {
        chain = chain.map(() => fn(item, values.length))
          .map((value) => values.push(value));
      }
      return chain.map(() => values);
    });
  }

  tryMap(fn: Callback, errMap?: Callback): Chain {
    return this.step(op("tryMap", true, ok, errMapOf("tryMap", errMap)), fn);
  }

  filter(fn: Callback, onFail: Callback): Chain {
    return this.step(
      op("filter", true, keepIf, callable("filter", onFail)),
      fn,
    );
  }

  andThen(fn: Callback): Chain {
    return this.step(AND_THEN, fn);
  }

  orElse(fn: Callback): Chain {
    return this.step(OR_ELSE, fn);
  }

  andEnsure(fn: Callback): Chain {
    return this.step(AND_ENSURE, fn);
  }

  orEnsure(fn: Callback): Chain {
    return this.step(OR_ENSURE, fn);
  }

  zip(other: unknown): Chain {
    const held = this.hold(other);
    return this.step(ZIP, () => held);
  }

  inspect(fn: Callback): Chain {
    return this.step(INSPECT, fn);
  }

  inspectErr(fn: Callback): Chain {
    return this.step(INSPECT_ERR, fn);
  }

  catchTag(tags: unknown, fn: Callback): Chain {
    const caught = tagTest(tags, fn);
    return this.step(CATCH_TAG, (error) => (caught(error) ? fn : err)(error));
  }

  required(): Chain {
    return this.andThen((value) => ok(value).required());
  }

  optional(): Chain {
    return this.andThen((value) => ok(value).optional())
      .orElse((error) => err(error).optional());
  }

  into(fn: Callback): unknown {
    return callable("into", fn)(this);
  }
}
