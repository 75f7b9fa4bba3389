// Walks one file, from the leaves up, and hands each node to its rule.
import { ts } from "./compiler.cts";
import { rewriteExports } from "./imports/exports.ts";
import { writeImports } from "./imports/imports.ts";
import { isKey, Names } from "./imports/names.ts";
import { checkNamespace } from "./imports/namespaces.ts";
import { type Reference, References } from "./imports/references.ts";
import { swapSpecifiers } from "./imports/specifiers.ts";
import { reportUnresolved } from "./imports/unresolved.ts";
import { crossByCall, crossByRead } from "./rules/boundary.ts";
import { rewriteCall, rewriteValue } from "./rules/functions.ts";
import { checkDeadBranch, widenMock } from "./rules/inference.ts";
import { rewriteMethod } from "./rules/methods.ts";
import { checkShape } from "./rules/shapes.ts";
import { keepOwnSide, rewriteType } from "./rules/types.ts";
import type { Source } from "./source.ts";
import { eachChild, isAccess, outermost } from "./syntax/nodes.ts";

/** The child that a node calls, or gives type arguments to. */
function headOf(node: ts.Node): ts.Node | undefined {
  if (ts.isTypeReferenceNode(node)) return node.typeName;
  if (ts.isImportTypeNode(node)) return node.qualifier;
  if (ts.isTypeQueryNode(node)) return node.exprName;
  if (
    !ts.isCallExpression(node) && !ts.isNewExpression(node) &&
    !ts.isExpressionWithTypeArguments(node)
  ) return undefined;
  let head: ts.Node = node.expression;
  while (ts.isParenthesizedExpression(head)) head = head.expression;
  return head;
}

function rewriteHead(
  source: Source,
  reference: Reference,
  node: ts.Node,
): void {
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return rewriteCall(source, reference, node);
  }
  const isType = ts.isImportTypeNode(node)
    ? !node.isTypeOf
    : !ts.isTypeQueryNode(node) && reference.use === "type";
  if (isType) return rewriteType(source, reference, node);
  // `ok<T, E>`, with no call
  if (/^(ok|err)/.test(reference.api)) {
    keepOwnSide(source, node, reference.api.startsWith("ok") ? 0 : 1);
  }
  rewriteValue(source, reference);
}

export function rewrite(source: Source): void {
  reportUnresolved(source);
  const { hasLibrary, hasBoundary, options } = source.setting;
  if (!hasLibrary && !options.untyped) return;

  const names = new Names(source);
  const references = new References(source, names);
  const context = { source, names };

  const visit = (node: ts.Node): void => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const head = headOf(node);
    const reference = references.at(head ?? node);
    if (reference) {
      source.rewrites++;
      if (!head) return rewriteValue(source, reference);
      eachChild(node, (child) => child !== outermost(head) && visit(child));
      return rewriteHead(source, reference, node);
    }

    eachChild(node, visit);
    checkShape(source, node);
    checkDeadBranch(source, node);
    widenMock(source, node);
    if (ts.isCallExpression(node) && isAccess(node.expression)) {
      rewriteMethod(context, node.expression, node);
    } else if (isAccess(node) && !isCallee(node)) {
      rewriteMethod(context, node, undefined);
    }
    checkNamespace(source, node);
    if (!hasBoundary) return;
    if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
      crossByCall(context, node);
    } else if (isAccess(node) || ts.isIdentifier(node) && isRead(node)) {
      crossByRead(context, node);
    }
  };

  swapSpecifiers(source);
  visit(source.file);
  rewriteExports(source, names);
  writeImports(source, names);
}

function isCallee(node: ts.Node): boolean {
  return ts.isCallExpression(node.parent) && node.parent.expression === node;
}

function isRead(node: ts.Identifier): boolean {
  return !isKey(node) && !ts.isTypeNode(node.parent) &&
    !ts.isQualifiedName(node.parent);
}
