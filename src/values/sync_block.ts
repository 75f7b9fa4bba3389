import type { Callback } from "../base/callback.ts";
import { callable, misuse } from "../errors/misuse.ts";
import { isOption, isResult } from "./option_result_classes.ts";
import { holds, type Value } from "./shared_methods.ts";

/** A running generator, as a driver sees it. */
export type Block = Generator<unknown, unknown, unknown>;

const NATIVE = /* @__PURE__ */ Object.getPrototypeOf(function* () {});

/** Whether `value` is a running generator, sync or async. */
export function isBlock(value: unknown): value is Block {
  // Any value can be asked for a key.
  return !!(value as Block | undefined)?.throw;
}

/** Gives `value` back, or panics if it is no running sync generator. */
export function syncBlock(name: string, value: unknown): Block {
  return isBlock(value) && Symbol.iterator in value
    ? value
    : misuse(name, "a sync generator function", value);
}

function isFailure(value: unknown): value is Value {
  return (isResult(value) || isOption(value)) && !holds(value);
}

/**
 * Runs the block of an Option or a Result. `yield*` suspends only on a failure,
 * so the first step is the outcome: `failed` converts it if it was yielded, and
 * `returned` if it was returned.
 */
function runSync(
  name: string,
  body: Callback,
  started: unknown,
  failed: (name: string, failure: Value) => Value,
  returned: (name: string, value: unknown) => Value,
): Value {
  // An inline `function*` gives each run a new prototype, on which a look-up is
  // slow, so the methods of a native generator are taken from their source.
  const methods: Block = Object.getPrototypeOf(body) === NATIVE
    ? NATIVE.prototype
    : syncBlock(name, started);
  const first = methods.next.call(started);
  if (first.done) return returned(name, first.value);
  // A `finally` may yield too. The first failure stands, unless one is misuse.
  let { value } = first;
  for (let step; !(step = methods.return.call(started, undefined)).done;) {
    if (isFailure(value) && !isFailure(step.value)) value = step.value;
  }
  return isFailure(value)
    ? failed(name, value)
    : misuse(name, "yield* of a sync value (use Task.gen to wait)", value);
}

/**
 * Makes the `gen` and `fn` of Option or Result. Task and Job have their own, as
 * they prepare each body once, to name it in stack traces.
 */
export function syncBlocksOf(
  kind: string,
  failed: (name: string, failure: Value) => Value,
  returned: (name: string, value: unknown) => Value,
): { gen: unknown; fn: unknown } {
  const genName = `${kind}.gen`;
  const fnName = `${kind}.fn`;
  return {
    gen(body: Callback, self?: unknown): Value {
      const started = callable(genName, body).call(self);
      return runSync(genName, body, started, failed, returned);
    },
    fn(body: Callback): Callback {
      callable(fnName, body);
      return function (this: unknown, ...args: unknown[]): Value {
        return runSync(fnName, body, body.apply(this, args), failed, returned);
      };
    },
  };
}
