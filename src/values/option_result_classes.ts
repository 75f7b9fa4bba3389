// The classes behind Option and Result, with the methods that are their own. Each
// makes the other, so they share this file instead of an import cycle. What they
// do alike is in shared_methods.ts; their types and documentation are in api/.

import { BRAND, brandOf } from "../base/brand.ts";
import type { Foreign } from "../base/foreign_value.ts";
import type { Callback } from "../base/callback.ts";
import { maker } from "../base/maker.ts";
import type { MethodsOf } from "../base/methods_of.ts";
import { plainData } from "../base/plain_data.ts";
import { errMapOf, notPromise, recover } from "../errors/catching.ts";
import { branded, callable, misuse } from "../errors/misuse.ts";
import { tagOf, tagTest } from "../errors/tag.ts";
import { replaceErrs } from "./nested_errs.ts";
import type { Some } from "./option.ts";
import type { Ok } from "./result.ts";
import {
  type Arms,
  payloadOf,
  refuseFunction,
  sameKind,
  Value,
  variantOf,
  wrongSide,
} from "./shared_methods.ts";

/** A Some or None. */
export class OptionValue extends Value implements MethodsOf<Some<unknown>> {
  declare some: boolean;
  declare value?: Foreign;

  static "fantasy-land/of"(value: unknown): OptionValue {
    return option(value);
  }

  get [BRAND](): string {
    return "Option";
  }

  get _tag(): string {
    return variantOf(this);
  }

  isSome(): boolean {
    return this.some;
  }

  isNone(): boolean {
    return !this.some;
  }

  isSomeAnd(fn: Callback): boolean {
    callable("isSomeAnd", fn);
    return this.some && !!fn(this.value);
  }

  map(fn: Callback): OptionValue {
    callable("map", fn);
    return this.some ? option(fn(this.value)) : this;
  }

  filter(fn: Callback): OptionValue {
    callable("filter", fn);
    return this.some && fn(this.value) ? this : none;
  }

  get(...keys: PropertyKey[]): OptionValue {
    return option(keys.reduce(
      // The signature has checked each key against the type.
      (value, key) => (value as Record<PropertyKey, unknown>)?.[key],
      this.value,
    ));
  }

  xor(other: Value): Value {
    sameKind(this, "xor", other);
    return this.some === other.some ? none : this.or(other);
  }

  inspectNone(fn: Callback): OptionValue {
    callable("inspectNone", fn);
    if (!this.some) fn();
    return this;
  }

  okOr(error: unknown): ResultValue {
    return this.some ? ok(this.value) : err(error);
  }

  okOrElse(fn: Callback): ResultValue {
    callable("okOrElse", fn);
    return this.some ? ok(this.value) : err(fn());
  }

  toNullable(): unknown {
    return this.value ?? null;
  }

  toUndefined(): unknown {
    return this.value;
  }

  toJSON(key?: string): unknown {
    if (key === undefined) return withPlainErrors(this.value ?? null);
    // A serializer passes a key. It calls the `toJSON` of each Err that it meets
    // inside, but none on what this one gives.
    return typeof this.value?.toJSON === "function"
      ? this.value.toJSON(key)
      : this.value ?? null;
  }
}

/** An Ok or an Err. */
export class ResultValue extends Value implements MethodsOf<Ok<unknown>> {
  declare ok: boolean;
  declare value?: Foreign;
  declare error?: Foreign;

  static "fantasy-land/of"(value: unknown): ResultValue {
    return ok(value);
  }

  get [BRAND](): string {
    return "Result";
  }

  isOk(): boolean {
    return this.ok;
  }

  isErr(): boolean {
    return !this.ok;
  }

  isOkAnd(fn: Callback): boolean {
    callable("isOkAnd", fn);
    return this.ok && !!fn(this.value);
  }

  // These four are the hottest. With fewer calls inside, and a comparison in place
  // of a test for truth, the engine inlines whole chains.

  map(fn: Callback): ResultValue {
    if (typeof fn !== "function") callable("map", fn);
    return this.ok === true ? new NewOk(fn(this.value)) : this;
  }

  mapErr(fn: Callback): ResultValue {
    if (typeof fn !== "function") callable("mapErr", fn);
    return this.ok === true ? this : new NewErr(fn(this.error));
  }

  override andThen(fn: Callback): Value {
    if (typeof fn !== "function") callable("andThen", fn);
    return this.ok === true
      ? branded("andThen", "Result", fn(this.value))
      : this;
  }

  override unwrapOr(fallback: unknown): unknown {
    return this.ok === true ? this.value : fallback;
  }

  tryMap(fn: Callback, errMap?: Callback): ResultValue {
    callable("tryMap", fn);
    errMap = errMapOf("tryMap", errMap);
    try {
      return this.ok ? ok(notPromise("tryMap", fn(this.value), "of")) : this;
    } catch (thrown) {
      return err(recover(errMap, thrown));
    }
  }

  filter(fn: Callback, onFail: Callback): ResultValue {
    callable("filter", fn);
    callable("filter", onFail);
    return !this.ok || fn(this.value) ? this : err(onFail(this.value));
  }

  orEnsure(fn: Callback): Value {
    callable("orEnsure", fn);
    return this.ok ? this : sameKind(this, "orEnsure", fn(this.error)).or(this);
  }

  inspectErr(fn: Callback): ResultValue {
    callable("inspectErr", fn);
    if (!this.ok) fn(this.error);
    return this;
  }

  matchTag(arms: Arms): unknown {
    // An error tagged "Ok" goes where one without a tag does.
    const own = tagOf(this.error) ?? "Ok";
    const tag = this.ok ? "Ok" : own === "Ok" ? "Err" : own;
    const arm = arms?.[this.ok || Object.hasOwn(arms, tag) ? tag : "Err"];
    if (arm === undefined || arm === null) {
      refuseFunction(this, "matchTag", arms);
      misuse("matchTag", `the arm ${tag}`, this);
    }
    return callable("matchTag", arm)(payloadOf(this));
  }

  catchTag(tags: unknown, fn: Callback): Value {
    const caught = tagTest(tags, fn);
    return !this.ok && caught(this.error)
      ? sameKind(this, "catchTag", fn(this.error))
      : this;
  }

  required(onAbsent: Callback = () => none): ResultValue {
    callable("required", onAbsent);
    return this.ok
      ? (brandOf(this.value) === "Option" ? this.value : option(this.value))
        .okOrElse(
          onAbsent,
        )
      : this;
  }

  optional(): ResultValue {
    return this.ok || brandOf(this.error) === "Option" && !this.error.some
      ? ok(option(this.value))
      : this;
  }

  unwrapErr(): unknown {
    return this.ok
      ? wrongSide(this, "Cannot call unwrapErr as it needs an error")
      : this.error;
  }

  orThrow(errMap: Callback = (error) => error): unknown {
    callable("orThrow", errMap);
    if (this.ok) return this.value;
    throw errMap(this.error);
  }

  toOption(): OptionValue {
    return option(this.value);
  }

  toTuple(): unknown[] {
    return [this.value, this.error];
  }

  toJSON(key?: string): object {
    if (!this.ok) return { ok: false, error: plainErrorOf(this) };
    // A serializer passes a key, and calls the `toJSON` of each Err that it meets.
    const value = key === undefined ? withPlainErrors(this.value) : this.value;
    return { ok: true, value };
  }
}

/** The Errs that `withPlainErrors` made. A second conversion could reorder their keys. */
const plainErrs = /* @__PURE__ */ new WeakSet<ResultValue>();

function plainErrorOf(result: ResultValue): unknown {
  return plainErrs.has(result) ? result.error : plainData(result.error);
}

/** Converts the error of each Err inside a value, once for an error that several share. */
function withPlainErrors(value: unknown): unknown {
  const byError = new Map<unknown, ResultValue>();
  return replaceErrs(value, (result: ResultValue) => {
    const plain = byError.get(result.error) ?? err(plainErrorOf(result));
    byError.set(result.error, plain);
    plainErrs.add(plain);
    return plain.error === result.error ? result : plain;
  });
}

const NewOption = /* @__PURE__ */ maker(
  OptionValue,
  function (value?: unknown) {
    this.some = value !== undefined;
    if (this.some) this.value = value;
  },
);

const NewOk = /* @__PURE__ */ maker(ResultValue, function (value: unknown) {
  this.ok = true;
  this.value = value;
});

const NewErr = /* @__PURE__ */ maker(ResultValue, function (error: unknown) {
  this.ok = false;
  this.error = error;
});

/** The None of this copy of the library. */
export const none: OptionValue = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ new NewOption(),
);

/** Makes a Some, or gives None for `null` and `undefined`. */
export function option(value: unknown): OptionValue {
  return value === undefined || value === null ? none : new NewOption(value);
}

/** Makes an Ok. */
export function ok(value?: unknown): ResultValue {
  return new NewOk(value);
}

/** Makes an Err. */
export function err(error: unknown): ResultValue {
  return new NewErr(error);
}

/** Whether `value` is an Option of any copy of the library. */
export function isOption(value: unknown): value is OptionValue {
  return brandOf(value) === "Option";
}

/** Whether `value` is a Result of any copy of the library. */
export function isResult(value: unknown): value is ResultValue {
  return brandOf(value) === "Result";
}

/** Whether `value` is a Some of any copy of the library. */
export function isSome(value: unknown): boolean {
  return isOption(value) && value.some;
}

/** Whether `value` is an Ok of any copy of the library. */
export function isOk(value: Foreign): boolean {
  return brandOf(value) === "Result" && value.ok;
}

/** Whether `value` is an Err of any copy of the library. */
export function isErr(value: Foreign): boolean {
  return brandOf(value) === "Result" && !value.ok;
}

/** Gives `value` back, or panics if it is no Result. */
export function asResult(name: string, value: unknown): ResultValue {
  return branded(name, "Result", value);
}

/** Gives `value` back, or panics if it is no Option. */
export function asOption(name: string, value: unknown): OptionValue {
  return branded(name, "Option", value);
}
