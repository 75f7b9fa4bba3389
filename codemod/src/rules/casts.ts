// Carries explicit type arguments over to where Turnout reads them from.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { type InlineFunction, isInline } from "../syntax/nodes.ts";

/** Whether `node as T` can stand where `node` does, without parentheses. */
function takesCast(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression !== node;
  }
  return ts.isVariableDeclaration(parent) || ts.isReturnStatement(parent) ||
    ts.isArrowFunction(parent) || ts.isPropertyAssignment(parent) ||
    ts.isPropertyDeclaration(parent) || ts.isArrayLiteralExpression(parent) ||
    ts.isParenthesizedExpression(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isBinaryExpression(parent) &&
      parent.operatorToken.kind === ts.SyntaxKind.EqualsToken;
}

export function cast(
  { edits }: Source,
  node: ts.Expression,
  type: string,
): void {
  if (!ts.isLeftHandSideExpression(node)) edits.wrap(node, "(", ")");
  edits.after(node.end, ` as ${type}`);
  if (takesCast(node)) return;
  // In a file without semicolons, a parenthesis would go on from the line before.
  const statement = ts.findAncestor(node, ts.isExpressionStatement);
  const isAtRisk = statement?.getStart() === node.getStart() &&
    (ts.isBlock(statement.parent) || ts.isSourceFile(statement.parent)) &&
    !/[;{]/.test(edits.original[statement.pos - 1] ?? ";");
  edits.wrap(node, isAtRisk ? ";(" : "(", ")");
}

/** A type that may follow `|`, or precede it. */
export function member(type: string): string {
  return /=>| extends /.test(type) ? `(${type})` : type;
}

export interface Returning {
  /** The call that gave the type. */
  readonly call: ts.CallExpression;
  /** The type, as text. Asking for it imports its names. */
  readonly type: () => string;
  /** Whether the callback returns that already. */
  readonly isMet: boolean;
}

export function takesAnnotation(node: ts.Node): node is InlineFunction {
  return isInline(node) && !node.type;
}

/** Makes a callback of one argument return a type. */
export function annotate(
  source: Source,
  callback: ts.Expression,
  { call, type, isMet }: Returning,
): void {
  const { edits, types } = source;
  if (takesAnnotation(callback)) {
    const close = callback.getChildren()
      .find(({ kind }) => kind === ts.SyntaxKind.CloseParenToken);
    if (close) edits.after(close.end, `: ${type()}`);
    else edits.wrap(callback.parameters[0], "(", `): ${type()}`);
  } else if (isMet) return;
  else if (isPlainCallable(source, callback) && callback.text !== "value") {
    edits.wrap(callback, `(value): ${type()} => `, "(value)");
  } else if (source.needsCast(call)) {
    const [parameter] = types.signaturesOf(callback).at(-1)?.parameters ?? [];
    cast(source, callback, `(${parameter ? "value: any" : ""}) => ${type()}`);
  }
}

/** Whether `(value) => fn(value)` does just what `fn` does, and compiles. */
export function isPlainCallable(
  { types }: Source,
  fn: ts.Expression,
): fn is ts.Identifier {
  if (!ts.isIdentifier(fn)) return false;
  const declaration = types.checker.getSymbolAtLocation(fn)?.valueDeclaration;
  const mayChange = declaration && ts.isVariableDeclaration(declaration) &&
    !(declaration.parent.flags & ts.NodeFlags.Const);
  return !mayChange &&
    types.signaturesOf(fn).every(({ parameters }) => parameters.length > 0);
}
