// neverthrow's exports as values: called, constructed or passed on.
import { ts } from "../compiler.cts";
import type { Api, Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import { calleeName, outermost } from "../syntax/nodes.ts";
import type { TurnoutName } from "../vocabulary.ts";
import { rewriteSafeTry } from "./blocks.ts";
import {
  rethrower,
  rewriteFromPromise,
  rewriteFromSafePromise,
  rewriteFromThrowable,
} from "./catching.ts";
import {
  type Call,
  rewriteConstructor,
  rewriteNewAsync,
} from "./constructors.ts";

const RENAMED: Record<Api, [name: TurnoutName, member?: string]> = {
  ok: ["Ok"],
  Ok: ["Ok"],
  err: ["Err"],
  Err: ["Err"],
  Result: ["Result"],
  ResultAsync: ["Task"],
  okAsync: ["Task", "succeed"],
  errAsync: ["Task", "fail"],
  fromPromise: ["Task", "fromPromise"],
  fromSafePromise: ["Task", "fromPromise"],
  fromThrowable: ["Result", "liftFallible"],
  fromAsyncThrowable: ["Task", "liftFallible"],
  safeTry: ["Result", "gen"],
  combine: ["Results", "all"],
  combineWithAllErrors: ["Results", "validate"],
  combineAsync: ["Tasks", "all"],
  combineAsyncWithAllErrors: ["Tasks", "validate"],
};

const WRAPPED_ERROR =
  "Without a mapper, liftFallible wraps what was thrown in an UnknownError. Make sure that each call through this value gives one";
const STATICS =
  "This value is used as a whole, and Turnout's has other members. Check what is taken from it";

/** What may go wrong when the calls are out of sight. */
const UNSEEN: Partial<Record<Api, string>> = {
  Ok:
    "Turnout's Ok is a function and no class. Check that nothing calls it with new, or extends it",
  Err:
    "Turnout's Err is a function and no class. Check that nothing calls it with new, or extends it",
  Result: STATICS,
  ResultAsync: STATICS,
  fromThrowable: WRAPPED_ERROR,
  fromAsyncThrowable: WRAPPED_ERROR,
  safeTry:
    "Result.gen runs a sync generator only. Use Task.gen where an async one is passed",
};

/** Whether a `combine` becomes `Tasks.settle`, and so needs a second step. */
function settles({ setting }: Source, { api }: Reference): boolean {
  return api === "combineAsync" && !setting.options.idiomatic;
}

function rename(source: Source, reference: Reference): void {
  if (settles(source, reference)) reference.rename("Tasks", "settle");
  else reference.rename(...RENAMED[reference.api]);
}

/** `Tasks.all` would fail with the first error in time, and not wait. */
function thenAll(reference: Reference): string {
  return `.andThen(${reference.spell("Results", "value")}.all)`;
}

export function rewriteCall(
  source: Source,
  reference: Reference,
  call: Call,
): void {
  const { api } = reference;
  if (ts.isNewExpression(call)) {
    if (api === "ResultAsync") return rewriteNewAsync(source, reference, call);
    rename(source, reference);
    return rewriteConstructor(source, reference, call);
  }
  if (api === "safeTry") return rewriteSafeTry(source, reference, call);
  rename(source, reference);
  if (settles(source, reference)) {
    return source.edits.after(call.end, thenAll(reference));
  }
  switch (api) {
    case "ok":
    case "err":
    case "okAsync":
    case "errAsync":
      return rewriteConstructor(source, reference, call);
    case "fromPromise":
      return rewriteFromPromise(source, call);
    case "fromSafePromise":
      return rewriteFromSafePromise(source, reference, call);
    case "fromThrowable":
    case "fromAsyncThrowable":
      return rewriteFromThrowable(source, reference, call);
  }
}

/** Whether a class is only asked what its instances are. */
function isInstanceTest(node: ts.Node): boolean {
  const { parent } = outermost(node);
  return ts.isBinaryExpression(parent)
    ? parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    : ts.isCallExpression(parent) && /instanceof$/i.test(calleeName(parent));
}

/** Puts a function that is passed on inside an arrow, which finishes its work. */
function adapt(source: Source, reference: Reference, isCombine: boolean): void {
  const { node } = reference;
  const isArgument = ts.isCallExpression(node.parent);
  let head = isCombine ? "(tasks)" : "(promise)";
  // Only an argument takes the type of its parameter from where it stands.
  if (!isArgument && !source.isJavaScript) {
    head = isCombine
      ? `<T, E>(tasks: readonly ${reference.spell("Task", "type")}<T, E>[])`
      : "<T,>(promise: PromiseLike<T>)";
  }
  const tail = isCombine
    ? `(tasks)${thenAll(reference)}`
    : `(promise, ${rethrower(source, reference)})`;
  source.edits.wrap(node, `${head} => `, tail);
  const isAlone = isArgument || ts.isVariableDeclaration(node.parent) ||
    ts.isObjectLiteralElement(node.parent);
  if (!isAlone) source.edits.wrap(node, "(", ")");
}

/** A reference that is not called where it stands. */
export function rewriteValue(source: Source, reference: Reference): void {
  const { api, node, use } = reference;
  rename(source, reference);
  if (use === "type") return;
  if (settles(source, reference) || api === "fromSafePromise") {
    adapt(source, reference, api === "combineAsync");
  }
  const key = node.getText();
  if (
    ts.isShorthandPropertyAssignment(node.parent) &&
    source.edits.textOf(node) !== key
  ) source.edits.before(node.getStart(), `${key}: `);

  const risk = UNSEEN[api];
  if (risk && !isInstanceTest(node)) source.report(node, risk);
}
