// `fromPromise`, `fromSafePromise`, `fromThrowable` and `fromAsyncThrowable`.
import { ts } from "../compiler.cts";
import type { Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import {
  bare,
  contains,
  isAccess,
  isAsync,
  isInline,
  outermost,
  returnsOf,
} from "../syntax/nodes.ts";
import { has } from "../syntax/types.ts";
import { indentAt, takeTypeArguments } from "../text/layout.ts";
import { annotate, cast } from "./casts.ts";
import { castToInferred } from "./inference.ts";

/** The mapper that leaves a rejection a rejection: with its own reason, or as a Panic. */
export function rethrower(source: Source, reference: Reference): string {
  return source.setting.options.idiomatic
    ? reference.spell("asInfallible", "value")
    : "(error) => { throw error; }";
}

function addArgument(
  { edits }: Source,
  call: ts.CallExpression,
  text: string,
): void {
  const last = call.arguments.at(-1);
  if (!last) return;
  const indent = indentAt(edits.original, last.getStart());
  const gap = indent === undefined ? " " : edits.eol + indent;
  edits.after(last.end, `,${gap}${text}`);
}

/** `() => ({ kind: "Down" })`, which gives no promise and needs no type to show it. */
function givesLiteral(fn: ts.Node): boolean {
  return isInline(fn) && !isAsync(fn) &&
    returnsOf(fn.body).map(bare).every((value) =>
      ts.isLiteralExpression(value) || ts.isObjectLiteralExpression(value) &&
        !value.properties.some(({ name }) => !name || name.getText() === "then")
    );
}

function checkAsyncMapper(source: Source, mapper: ts.Node | undefined): void {
  if (!mapper || givesLiteral(mapper)) return;
  if (source.types.isThenable(source.types.returnOf(mapper))) {
    source.report(
      mapper,
      "This error mapper returns a promise. neverthrow made the promise itself the error, and Turnout waits for it",
    );
  }
}

export function rewriteFromPromise(
  source: Source,
  call: ts.CallExpression,
): void {
  checkAsyncMapper(source, call.arguments[1]);
}

export function rewriteFromSafePromise(
  source: Source,
  reference: Reference,
  call: ts.CallExpression,
): void {
  const list = call.typeArguments;
  if (list?.length === 1) source.edits.after(list[0].end, ", never");
  addArgument(source, call, rethrower(source, reference));
  if (!list) castToInferred(source, reference, { call, kind: "Task", side: 0 });
}

/** Whether a function might act otherwise when it is called on an object. */
function mayReadThis({ types }: Source, fn: ts.Expression): boolean {
  return types.signaturesOf(fn).some(({ declaration }) => {
    if (!declaration || ts.isArrowFunction(declaration)) return false;
    return "body" in declaration && declaration.body
      ? contains(declaration.body, (n) => n.kind === ts.SyntaxKind.ThisKeyword)
      : !/\/lib\.es[^/]*$/.test(declaration.getSourceFile().fileName);
  }) && !/\.bind\(/.test(fn.getText());
}

function becomesMethod(call: ts.CallExpression): boolean {
  const { parent } = outermost(call);
  return ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent) ||
    ts.isBinaryExpression(parent) && isAccess(parent.left);
}

/** The type of the error where no mapper gives it: given, expected or unknown. */
function rawErrorType({ types }: Source, call: ts.CallExpression): string {
  const errors = [...types.sideOf(types.returnOf(call), 1)];
  return errors.map((type) => types.checker.typeToString(type)).join(" | ");
}

export function rewriteFromThrowable(
  source: Source,
  { api }: Reference,
  call: ts.CallExpression,
): void {
  const { edits, types } = source;
  const [fn, mapper] = call.arguments;
  if (!fn) return;
  const isTask = api === "fromAsyncThrowable";
  if (isTask) checkAsyncMapper(source, mapper);
  else if (!types.isSurelySync(fn)) {
    source.report(
      fn,
      "If this function can return a promise, use Task.liftFallible. neverthrow put the promise in an Ok, and Result.liftFallible panics",
    );
  }
  if (becomesMethod(call) && mayReadThis(source, fn)) {
    source.report(
      fn,
      "Called as a method, the lifted function passes its `this` on, which neverthrow's did not. Wrap the function in an arrow if that matters, as it does to fetch",
    );
  }

  const list = call.typeArguments ?? [];
  const given = takeTypeArguments(edits, call);
  const isMet = (index: number, type: ts.Type): boolean =>
    types.of(list[index]) === type;
  const differs = given.length > 0 && (isTask || !isMet(0, types.of(fn)));
  if (differs && source.needsCast(call)) {
    const type = isTask
      ? `(...args: ${given[0]}) => Promise<${given[1]}>`
      : given[0];
    cast(source, fn, type);
  }

  const error = given.at(-1) ?? rawErrorType(source, call);
  const hasType = !source.isJavaScript && !/^(unknown|any|)$/.test(error);
  const raw = (): string =>
    hasType && source.needsCast(call)
      ? `(error) => error as ${error}`
      : "(error) => error";
  if (!mapper) return addArgument(source, call, raw());
  if (bare(mapper).getText() === "undefined") {
    return edits.replace(mapper, raw());
  }

  const mayBeAbsent =
    has(types.of(mapper), ts.TypeFlags.Undefined | ts.TypeFlags.Any) ||
    isOptionalParameter(source, mapper);
  if (mayBeAbsent) {
    if (!ts.isLeftHandSideExpression(mapper)) edits.wrap(mapper, "(", ")");
    edits.after(mapper.end, ` ?? (${raw()})`);
  } else if (given.length) {
    const met = isMet(given.length - 1, types.returnOf(mapper));
    if (met) source.drop(list.at(-1));
    annotate(source, mapper, { call, type: () => error, isMet: met });
  }
}

/** Without `strictNullChecks`, the type does not say so. */
function isOptionalParameter({ types }: Source, node: ts.Expression): boolean {
  const declaration = types.checker.getSymbolAtLocation(node)?.valueDeclaration;
  return !!declaration && "questionToken" in declaration &&
    !!declaration.questionToken;
}
