import type { Callback } from "../base/callback.ts";
import { notPromise, recover } from "../errors/catching.ts";
import { branded, callable } from "../errors/misuse.ts";

/**
 * Lifts a sync function into `kind`. With `onThrow` it catches what `fn`
 * throws; what `ctor` throws is a bug either way.
 */
export function liftSync(
  kind: string,
  form: string,
  fn: Callback,
  ctor: Callback,
  onThrow?: Callback,
): Callback {
  const name = `${kind}.${form}`;
  const asyncForm = form.startsWith("lift") ? "liftFallible" : "fromFallible";
  callable(name, fn);
  callable(name, ctor);
  return function (this: unknown, ...args: unknown[]): unknown {
    let value: unknown;
    try {
      value = Reflect.apply(fn, this, args);
    } catch (thrown) {
      if (!onThrow) throw thrown;
      return recover(onThrow, thrown);
    }
    return branded(name, kind, ctor(notPromise(name, value, asyncForm)));
  };
}
