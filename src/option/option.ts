import { blocksOf, runSync } from "../common/block.ts";
import { isError } from "../common/brand.ts";
import { liftSync } from "../common/lift.ts";
import type { Callback, Carrier } from "../common/types.ts";
import {
  asOption,
  asResult,
  isOption,
  none,
  ok,
  option,
  type OptionValue,
  type Value,
} from "../common/values.ts";
import { misuse } from "../errors/misuse.ts";
import type { OptionMethods } from "./methods.ts";
import type { OptionConstructor, SomeConstructor } from "./statics.ts";

/** An Option that has a value, which is never `null` or `undefined`. */
export interface Some<T> extends OptionMethods, Carrier<"Option", T, never> {
  /** Tells Some from None, and narrows. */
  readonly some: true;
  /** The value. */
  readonly value: T;
  /** Serves `yield*` in a block. An Option is not a list. */
  [Symbol.iterator](): Iterator<never, T, unknown>;
}

/** The Option that has no value. It can be an error, with the tag `"None"`. */
export interface None extends OptionMethods, Carrier<"Option", never, None> {
  /** Tells None from Some, and narrows. */
  readonly some: false;
  /** The tag of None as an error. */
  readonly _tag: "None";
  /** Serves `yield*` in a block. An Option is not a list. */
  [Symbol.iterator](): Iterator<None, never, unknown>;
}

/** A value or none. */
export type Option<T> = Some<T> | None;

/** Makes an Option that has a value. */
export const Some: SomeConstructor = /* @__PURE__ */ Object.assign(
  (value: unknown): OptionValue =>
    option(value ?? misuse("Some", "a value (Option takes any)", value)),
  { empty: (): OptionValue => option({}) },
  // The implementation is untyped; the interface says how types flow through.
) as never;

/** The Option that has no value. Test for it with `.some` or `isNone()`. */
// The implementation is untyped; the interface says how types flow through.
export const None: None = none as never;

function returned(name: string, value: unknown): Value {
  return value === undefined ? option({}) : asOption(name, value);
}

function statics(): Record<keyof OptionConstructor, unknown> {
  return {
    from: option,
    fromCoercible: (value: unknown): Value => option(value || undefined),
    fromFallible: (value: unknown): Value =>
      isError(value) ? none : option(value),
    is: isOption,
    isSome: (value: unknown): boolean => isOption(value) && value.some,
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
    ...blocksOf(
      "Option",
      (name, body, self, args) =>
        runSync(name, body.apply(self, args), asOption, returned),
    ),
    "fantasy-land/of": option,
  };
}

/** Makes an Option from a value that may be `null` or `undefined`. */
export const Option: OptionConstructor = /* @__PURE__ */ Object.assign(
  (value: unknown): OptionValue => option(value),
  /* @__PURE__ */ statics(),
  // The implementation is untyped; the interface says how types flow through.
) as never;
