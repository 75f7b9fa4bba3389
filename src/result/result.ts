import { blocksOf, runSync } from "../common/block.ts";
import { isError } from "../common/brand.ts";
import { liftSync } from "../common/lift.ts";
import type { Callback, Carrier } from "../common/types.ts";
import {
  asOption,
  asResult,
  err,
  isResult,
  ok,
  option,
  type Value,
} from "../common/values.ts";
import { errMapOf } from "../errors/catching.ts";
import { fromJSON } from "./json.ts";
import type { ResultMethods } from "./methods.ts";
import type {
  ErrConstructor,
  OkConstructor,
  ResultConstructor,
} from "./statics.ts";

/** A Result that succeeded. */
export interface Ok<T> extends ResultMethods, Carrier<"Result", T, never> {
  /** Tells Ok from Err, and narrows. */
  readonly ok: true;
  /** The value. */
  readonly value: T;
  /** Serves `yield*` in a block. A Result is not a list. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** A Result that failed. */
export interface Err<E> extends ResultMethods, Carrier<"Result", never, E> {
  /** Tells Err from Ok, and narrows. */
  readonly ok: false;
  /** The error. */
  readonly error: E;
  /** Serves `yield*` in a block. A Result is not a list. */
  [Symbol.iterator](): Iterator<Err<E>, never, unknown>;
}

/** A value or an expected failure. */
export type Result<T, E> = Ok<T> | Err<E>;

/** Makes a Result that succeeded. */
export const Ok: OkConstructor = /* @__PURE__ */ Object.assign(ok, {
  empty: (): Value => ok({}),
  // The implementation is untyped; the interface says how types flow through.
}) as never;

/** Makes a Result that failed. */
export const Err: ErrConstructor = /* @__PURE__ */ Object.assign(err, {
  empty: (): Value => err({}),
  // The implementation is untyped; the interface says how types flow through.
}) as never;

function failed(_name: string, failure: Value): Value {
  return failure.ok === false ? failure : err(failure);
}

function returned(name: string, value: unknown): Value {
  return value === undefined ? ok() : asResult(name, value);
}

function liftFallible(
  form: string,
  fn: Callback,
  errMap?: Callback,
  ctor: Callback = ok,
): Callback {
  const toError = errMapOf(`Result.${form}`, errMap);
  return liftSync("Result", form, fn, ctor, (thrown) => err(toError(thrown)));
}

function statics(): Record<keyof ResultConstructor, unknown> {
  return {
    from: (fn: Callback): unknown => liftSync("Result", "from", fn, ok)(),
    fromFallible: (fn: Callback, errMap?: Callback): unknown =>
      liftFallible("fromFallible", fn, errMap)(),
    fromJSON,
    is: isResult,
    isOk: (value: unknown): boolean => isResult(value) && value.ok,
    isErr: (value: unknown): boolean => isResult(value) && !value.ok,
    lift: (fn: Callback, ctor: Callback = ok): Callback =>
      liftSync("Result", "lift", fn, ctor),
    liftFallible: (
      fn: Callback,
      errMap?: Callback,
      ctor?: Callback,
    ): Callback => liftFallible("liftFallible", fn, errMap, ctor),
    apply: (fn: unknown, argument: unknown): Value =>
      asResult("Result.apply", argument)["fantasy-land/ap"](
        asResult("Result.apply", fn),
      ),
    transpose(value: unknown): Value {
      const outer = asResult("Result.transpose", value);
      return outer.ok
        ? asOption("Result.transpose", outer.value).map(ok)
        : option(outer);
    },
    ...blocksOf(
      "Result",
      (name, body, self, args) =>
        runSync(name, body.apply(self, args), failed, returned),
    ),
    "fantasy-land/of": ok,
  };
}

/** Makes a Result from a value that may be an Error. */
export const Result: ResultConstructor = /* @__PURE__ */ Object.assign(
  (value: unknown): Value => isError(value) ? err(value) : ok(value),
  /* @__PURE__ */ statics(),
  // The implementation is untyped; the interface says how types flow through.
) as never;
