import { BRAND, brandOf } from "../base/brand.ts";
import { describe } from "../base/describe.ts";
import { type Foreign, read } from "../base/foreign_value.ts";
import { panic } from "./panic.ts";

/** Panics, naming the operation, what it needs and what it got. */
export function misuse(name: string, need: string, received: unknown): never {
  // Of the likely values, only neverthrow's Result and ResultAsync have this.
  const hint = read(received, "andTee")
    ? " (neverthrow: call match(Ok, Err))"
    : "";
  panic(
    `Cannot call ${name} as it needs ${need}: received ${
      describe(received)
    }${hint}`,
    { cause: received },
  );
}

/** Gives `fn` back, or panics if it is no function. */
export function callable<F>(name: string, fn: F): F {
  return typeof fn === "function" ? fn : misuse(name, "a function", fn);
}

/** Gives `value` back, or panics if it is not of the library's type `kind`. */
export function branded<T>(name: string, kind: string, value: unknown): T {
  // Not `brandOf`: a look-up that sees only Options and Results stays fast.
  return (value as { [BRAND]?: unknown } | undefined)?.[BRAND] === kind
    ? value as T
    : unbranded(name, kind, value);
}

function unbranded(name: string, kind: string, value: unknown): never {
  misuse(name, kind === "Option" ? "an Option" : `a ${kind}`, value);
}

/** Gives `value` back, or panics if `for…of` cannot walk it. */
export function iterable(name: string, value: unknown): Iterable<unknown> {
  // Our own types iterate only to serve `yield*`.
  return (value as Foreign)?.[Symbol.iterator] && !brandOf(value)
    ? value as Foreign
    : misuse(name, "an iterable", value);
}
