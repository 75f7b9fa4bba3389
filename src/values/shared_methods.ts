import { BRAND, brandOf } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { describe, detailsOf } from "../base/describe.ts";
import { type Foreign, read } from "../base/foreign_value.ts";
import { underway } from "../base/reentry.ts";
import { branded, callable, iterable, misuse } from "../errors/misuse.ts";
import { panic } from "../errors/panic.ts";
import { Yielder } from "./yielder.ts";

/** The arms of `match` and `matchTag`. */
export type Arms = Record<string, Callback> | undefined;

/** Whether an Option or a Result has a value. */
export function holds(self: Value): boolean {
  // One of the two fields is always there.
  return self.ok ?? self.some as boolean;
}

/** Names the variant, which is also its arm in `match`. */
export function variantOf(self: Value): string {
  return self.ok
    ? "Ok"
    : self.some
    ? "Some"
    : self.ok === false
    ? "Err"
    : "None";
}

/** The value, or else the error. */
export function payloadOf(self: Value): unknown {
  return holds(self) ? self.value : self.error;
}

function print(self: Value, show: (payload: unknown) => string): string {
  return self.some === false
    ? "None"
    : `${variantOf(self)}(${show(payloadOf(self))})`;
}

/** Gives `other` back, or panics if it is not of the type of `self`. */
export function sameKind(self: Value, name: string, other: unknown): Value {
  return branded(name, self[BRAND], other);
}

/** Panics, as `self` is not the variant that was asked for. */
export function wrongSide(self: Value, message: string): never {
  const cause = payloadOf(self);
  panic(`${message}: received ${self}${detailsOf(cause)}`, { cause });
}

/** Panics if `arms` is a function, as it is in neverthrow's `match(onOk, onErr)`. */
export function refuseFunction(self: Value, name: string, arms: unknown): void {
  if (typeof arms !== "function") return;
  const variants = self[BRAND] === "Option" ? "Some, None" : "Ok, Err";
  misuse(name, `an object, as in ${name}({ ${variants} })`, arms);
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
    return holds(this) ? sameKind(this, "andThen", fn(this.value)) : this;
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
    const arm = arms?.[variant];
    if (arm === undefined || arm === null) {
      refuseFunction(this, "match", arms);
      misuse("match", `the arm ${variant}`, arms);
    }
    return callable("match", arm)(payloadOf(this));
  }

  unwrap(): unknown {
    return holds(this)
      ? this.value
      : wrongSide(this, "Cannot call unwrap as it needs a value");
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
    if (underway.has(this)) return "[Circular]";
    underway.add(this);
    try {
      return print(
        this,
        (payload) =>
          typeof payload === "string"
            ? JSON.stringify(payload)
            : inspect(payload, { ...options, depth }),
      );
    } finally {
      underway.delete(this);
    }
  }

  [Symbol.iterator](): Yielder {
    return new Yielder(!holds(this), holds(this) ? this.value : this);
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
    return this.equals(
      other,
      (a: Foreign, b) =>
        typeof read(a, "fantasy-land/equals") === "function"
          ? a["fantasy-land/equals"](b)
          : Object.is(a, b),
    );
  }
}
