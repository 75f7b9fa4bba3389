import type { Callback } from "../base/callback.ts";
import { isError } from "../base/foreign_value.ts";
import type { OptionConstructor } from "./api/option_constructors.ts";
import { liftSync } from "./lift_sync.ts";
import {
  asOption,
  asResult,
  isOption,
  isSome,
  none,
  ok,
  option,
} from "./option_result_classes.ts";
import type { Value } from "./shared_methods.ts";
import { syncBlocksOf } from "./sync_block.ts";

function returned(name: string, value: unknown): Value {
  return value === undefined ? option({}) : asOption(name, value);
}

/** The functions on `Option`, such as `Option.gen`. */
export function optionStatics(): Record<
  keyof OptionConstructor & string,
  unknown
> {
  return {
    from: option,
    fromCoercible: (value: unknown): Value => option(value || undefined),
    fromFallible: (value: unknown): Value =>
      isError(value) ? none : option(value),
    is: isOption,
    isSome,
    isNone: (value: unknown): boolean => isOption(value) && !value.some,
    lift: (fn: Callback, ctor: Callback = option): Callback =>
      liftSync("Option", "lift", fn, ctor),
    liftFallible: (fn: Callback, ctor: Callback = option): Callback =>
      liftSync("Option", "liftFallible", fn, ctor, () => none),
    apply: (fn: unknown, argument: unknown): Value =>
      asOption("Option.apply", argument)["fantasy-land/ap"](
        asOption("Option.apply", fn),
      ),
    id: (value: unknown): Value => asOption("Option.id", value),
    transpose(value: unknown): Value {
      const outer = asOption("Option.transpose", value);
      return outer.some
        ? asResult("Option.transpose", outer.value).map(option)
        : ok(none);
    },
    ...syncBlocksOf("Option", asOption, returned),
    "fantasy-land/of": option,
  };
}
