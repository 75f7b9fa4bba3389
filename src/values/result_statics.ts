import type { Callback } from "../base/callback.ts";
import { errMapOf } from "../errors/catching.ts";
import type { ResultConstructor } from "./api/result_constructor.ts";
import { fromJSON } from "./from_json.ts";
import { liftSync } from "./lift_sync.ts";
import {
  asOption,
  asResult,
  err,
  isErr,
  isOk,
  isResult,
  ok,
  option,
} from "./option_result_classes.ts";
import type { Value } from "./shared_methods.ts";
import { syncBlocksOf } from "./sync_block.ts";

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

/** The functions on `Result`, such as `Result.gen`. */
export function resultStatics(): Record<
  keyof ResultConstructor & string,
  unknown
> {
  return {
    from: (fn: Callback): unknown => liftSync("Result", "from", fn, ok)(),
    fromFallible: (fn: Callback, errMap?: Callback): unknown =>
      liftFallible("fromFallible", fn, errMap)(),
    fromJSON,
    is: isResult,
    isOk,
    isErr,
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
    ...syncBlocksOf("Result", failed, returned),
    "fantasy-land/of": ok,
  };
}
