// `andTee` and `orTee` swallow a throw, and `inspect` does not.
import { ts } from "../compiler.cts";
import { freeName, isAsync, isInline, suspends } from "../syntax/nodes.ts";
import type { Kind } from "../syntax/types.ts";
import { isPlainCallable } from "./casts.ts";
import type { Context } from "./context.ts";

/** Makes a callback one that cannot throw. */
export function swallow(
  { source, names }: Context,
  kind: Kind,
  callback: ts.Expression,
): void {
  const { edits, types } = source;
  const lift = (): void =>
    edits.wrap(callback, `${names.use(kind, "value")}.liftFallible(`, ")");
  if (kind === "Task" || types.isSurelySync(callback)) return lift();

  // What is left may return a promise, which nobody waited for, and on which
  // `Result.liftFallible` would panic.
  const signatures = types.signaturesOf(callback);
  const cannotThrow = signatures.length > 0 &&
    signatures.every(({ declaration }) => declaration && isAsync(declaration));
  if (cannotThrow) return;

  const value = freeName("value", callback);
  if (
    ts.isArrowFunction(callback) && !callback.type && !ts.isBlock(callback.body)
  ) {
    const isTight = ts.isLeftHandSideExpression(callback.body);
    edits.wrap(callback.body, isTight ? "void " : "void (", isTight ? "" : ")");
    return lift();
  }
  if (isPlainCallable(source, callback)) {
    edits.wrap(callback, `(${value}) => void `, `(${value})`);
    return lift();
  }
  const isMade = !isInline(callback) && /\(/.test(callback.getText());
  if (isMade || suspends(callback)) {
    source.report(
      callback,
      "If this callback can return a promise, make it return nothing. neverthrow ignored the promise, and Result.liftFallible panics",
    );
    return lift();
  }
  const result = names.use("Result", "value");
  const ok = names.use("Ok", "value");
  edits.wrap(
    callback,
    `(${value}) => ${result}.fromFallible(() => ${ok}(${value}).inspect(`,
    "))",
  );
}
