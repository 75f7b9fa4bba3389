// Whether the type of an expression may be part of what its file exports.
import { ts } from "../compiler.cts";
import { calleeName } from "./nodes.ts";

/** Whether no type is inferred from what a node holds. */
function seals(node: ts.Node): boolean {
  if (ts.isExpressionStatement(node)) {
    const { expression } = node;
    const call = ts.isAwaitExpression(expression)
      ? expression.expression
      : expression;
    // An array that starts empty takes its type from what is put in it.
    return ts.isCallExpression(call) &&
      !/^(push|unshift)$/.test(calleeName(call));
  }
  if (ts.isAssertionExpression(node)) {
    return !ts.isConstTypeReference(node.type);
  }
  const mayBeAnnotated = ts.isFunctionLike(node) ||
    ts.isVariableDeclaration(node) || ts.isPropertyDeclaration(node);
  return mayBeAnnotated && !!node.type;
}

function isExport(statement: ts.Statement): boolean {
  return ts.isExportAssignment(statement) ||
    ts.isExportDeclaration(statement) ||
    ts.canHaveModifiers(statement) &&
      !!ts.getModifiers(statement)
        ?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword);
}

export function isExposed(node: ts.Node): boolean {
  const file = node.getSourceFile();
  const isVisible = !ts.isExternalModule(file) ||
    file.statements.some(isExport);
  return isVisible && !ts.findAncestor(node, seals);
}
