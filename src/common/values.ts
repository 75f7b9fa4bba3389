// The run-time side of Option and Result. Each makes the other, so they share
// this file instead of an import cycle. Their types and documentation are in
// option/ and result/.

import { errMapOf, notPromise, recover } from "../errors/catching.ts";
import { branded, callable, iterable, misuse } from "../errors/misuse.ts";
import { panic } from "../errors/panic.ts";
import { tagOf, tagTest } from "../errors/tag.ts";
import { errorToJSON } from "../errors/to_json.ts";
import { BRAND, brandOf, read } from "./brand.ts";
import { describe } from "./describe.ts";
import { maker } from "./maker.ts";
import type { Callback } from "./types.ts";
import { Yielder } from "./yielder.ts";

/** The arms of `match` and `matchTag`. */
type Arms = Record<string, Callback> | undefined;

const printing = /* @__PURE__ */ new Set<Value>();

/** Whether an Option or a Result has a value. */
export function holds(self: Value): boolean {
  // One of the two fields is always there.
  return self.ok ?? self.some as boolean;
}

function variantOf(self: Value): string {
  return self.ok
    ? "Ok"
    : self.some
    ? "Some"
    : self.ok === false
    ? "Err"
    : "None";
}

function payloadOf(self: Value): unknown {
  return holds(self) ? self.value : self.error;
}

function print(self: Value, show: (payload: unknown) => string): string {
  return self.some === false
    ? "None"
    : `${variantOf(self)}(${show(payloadOf(self))})`;
}

function sameKind(self: Value, name: string, other: unknown): Value {
  return branded(name, self[BRAND], other);
}

function wrongSide(self: Value, message: string): never {
  panic(`${message}: received ${self}`, { cause: payloadOf(self) });
}

/** What Option and Result do alike. */
export abstract class Value {
  declare ok?: boolean;
  declare some?: boolean;
  declare value?: unknown;
  declare error?: unknown;

  abstract get [BRAND](): string;
  abstract map(fn: Callback): Value;

  mapEach(fn: Callback): Value {
    callable("mapEach", fn);
    return this.map((items) => Array.from(iterable("mapEach", items), fn));
  }

  andThen(fn: Callback): Value {
    callable("andThen", fn);
    return holds(this) ? branded("andThen", this[BRAND], fn(this.value)) : this;
  }

  orElse(fn: Callback): Value {
    callable("orElse", fn);
    return holds(this) ? this : sameKind(this, "orElse", fn(this.error));
  }

  andEnsure(fn: Callback): Value {
    callable("andEnsure", fn);
    return holds(this)
      ? sameKind(this, "andEnsure", fn(this.value)).and(this)
      : this;
  }

  and(other: Value): Value {
    sameKind(this, "and", other);
    return holds(this) ? other : this;
  }

  or(other: Value): Value {
    sameKind(this, "or", other);
    return holds(this) ? this : other;
  }

  zip(other: Value): Value {
    sameKind(this, "zip", other);
    return holds(this) ? other.map((value) => [this.value, value]) : this;
  }

  flatten(): Value {
    return holds(this) ? sameKind(this, "flatten", this.value) : this;
  }

  inspect(fn: Callback): Value {
    callable("inspect", fn);
    if (holds(this)) fn(this.value);
    return this;
  }

  match(arms: Arms): unknown {
    const variant = variantOf(this);
    const arm = arms?.[variant] ?? misuse("match", `the arm ${variant}`, arms);
    return callable("match", arm)(payloadOf(this));
  }

  unwrap(): unknown {
    return this.expect("Cannot call unwrap as it needs a value");
  }

  expect(message: string): unknown {
    return holds(this) ? this.value : wrongSide(this, message);
  }

  unwrapOr(fallback: unknown): unknown {
    return holds(this) ? this.value : fallback;
  }

  unwrapOrElse(fn: Callback): unknown {
    callable("unwrapOrElse", fn);
    return holds(this) ? this.value : fn(this.error);
  }

  into(fn: Callback): unknown {
    return callable("into", fn)(this);
  }

  equals(other: Value, eq: Callback = Object.is): unknown {
    callable("equals", eq);
    return brandOf(other) === this[BRAND] && holds(other) === holds(this) &&
      (this.some === false || eq(payloadOf(this), payloadOf(other)));
  }

  toString(): string {
    return print(this, describe);
  }

  // Node, Deno and Bun all honour this hook. Chai 4 passes no `inspect`.
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number,
    options: object,
    inspect: (value: unknown, options: object) => string = describe,
  ): string {
    // Each call of `inspect` starts afresh, so it cannot see a cycle through us.
    if (printing.has(this)) return "[Circular]";
    printing.add(this);
    try {
      return print(
        this,
        (payload) =>
          typeof payload === "string"
            ? JSON.stringify(payload)
            : inspect(payload, { ...options, depth }),
      );
    } finally {
      printing.delete(this);
    }
  }

  [Symbol.iterator](): Yielder {
    return holds(this)
      ? new Yielder(false, this.value)
      : new Yielder(true, this);
  }

  "fantasy-land/map"(fn: Callback): Value {
    return this.map(fn);
  }

  "fantasy-land/chain"(fn: Callback): Value {
    return this.andThen(fn);
  }

  "fantasy-land/ap"(other: Value): Value {
    // `map` checks that it is given a function.
    return sameKind(this, "ap", other).andThen((fn) =>
      this.map(fn as Callback)
    );
  }

  "fantasy-land/equals"(other: Value): unknown {
    // Ramda expects a payload that has an equality of its own to use it.
    return this.equals(other, (a, b) => {
      const own = read(a, "fantasy-land/equals");
      return typeof own === "function" ? own.call(a, b) : Object.is(a, b);
    });
  }
}

/** A Some or None. */
export class OptionValue extends Value {
  declare some: boolean;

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

  toJSON(): unknown {
    return this.value ?? null;
  }
}

/** An Ok or an Err. */
export class ResultValue extends Value {
  declare ok: boolean;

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

  map(fn: Callback): ResultValue {
    callable("map", fn);
    return this.ok ? ok(fn(this.value)) : this;
  }

  mapErr(fn: Callback): ResultValue {
    callable("mapErr", fn);
    return this.ok ? this : err(fn(this.error));
  }

  // The hottest method: with fewer calls inside, the engine inlines whole chains.
  override andThen(fn: Callback): Value {
    callable("andThen", fn);
    return this.ok ? branded("andThen", "Result", fn(this.value)) : this;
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
    let tag = this.ok ? "Ok" : tagOf(this.error) ?? "Err";
    if (!this.ok && tag === "Ok") tag = "Err";
    const key = this.ok || Object.hasOwn(arms ?? {}, tag) ? tag : "Err";
    const arm = arms?.[key] ?? misuse("matchTag", `the arm ${tag}`, this);
    return callable("matchTag", arm)(payloadOf(this));
  }

  catchTag(tags: unknown, fn: Callback): Value {
    const caught = tagTest(tags, fn);
    return !this.ok && caught(this.error)
      ? sameKind(this, "catchTag", fn(this.error))
      : this;
  }

  required(): ResultValue {
    if (!this.ok) return this;
    return (isOption(this.value) ? this.value : option(this.value)).okOr(none);
  }

  optional(): ResultValue {
    if (this.ok) return ok(option(this.value));
    return isOption(this.error) && !this.error.some ? ok(none) : this;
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

  toJSON(): object {
    return this.ok
      ? { ok: true, value: this.value }
      : { ok: false, error: errorToJSON(this.error) };
  }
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
export const none: OptionValue = /* @__PURE__ */ new NewOption();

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

/** Gives `value` back, or panics if it is no Result. */
export function asResult(name: string, value: unknown): ResultValue {
  return branded(name, "Result", value);
}

/** Gives `value` back, or panics if it is no Option. */
export function asOption(name: string, value: unknown): OptionValue {
  return branded(name, "Option", value);
}
