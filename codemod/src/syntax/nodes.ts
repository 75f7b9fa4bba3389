// Questions about syntax alone.
import { ts } from "../compiler.cts";

export type Access = ts.PropertyAccessExpression | ts.ElementAccessExpression;
export type InlineFunction = ts.ArrowFunction | ts.FunctionExpression;

/** Visits the children of a node, and in JavaScript its typed comments too. */
export function eachChild(
  node: ts.Node,
  visit: (child: ts.Node) => void,
): void {
  if (node.flags & ts.NodeFlags.JavaScriptFile) {
    // The compiler has no public way to list the comments of just one node.
    (node as { jsDoc?: ts.JSDoc[] }).jsDoc?.forEach((doc) =>
      doc.tags?.forEach(visit)
    );
  }
  ts.forEachChild(node, (child) => void visit(child));
}

/** The nodes under a function that pass a test, less those of inner functions. */
export function ownNodes<T extends ts.Node>(
  root: ts.Node,
  test: (node: ts.Node) => node is T,
): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    if (!ts.isFunctionLike(node)) ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return found;
}

export function contains(
  node: ts.Node,
  test: (node: ts.Node) => boolean,
): boolean {
  return test(node) ||
    !!ts.forEachChild(node, (child) => contains(child, test));
}

/** An expression without its parentheses, casts and `!`. */
export function bare(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) || ts.isAssertionExpression(node) ||
      ts.isSatisfiesExpression(node) || ts.isNonNullExpression(node)
    ? bare(node.expression)
    : node;
}

/** An expression with the parentheses around it. */
export function outermost(node: ts.Node): ts.Node {
  return ts.isParenthesizedExpression(node.parent)
    ? outermost(node.parent)
    : node;
}

export function isInline(node: ts.Node): node is InlineFunction {
  return ts.isArrowFunction(node) || ts.isFunctionExpression(node);
}

export function isAsync(node: ts.Node): boolean {
  return ts.canHaveModifiers(node) &&
    !!ts.getModifiers(node)?.some((m) => m.kind === ts.SyntaxKind.AsyncKeyword);
}

export function isAccess(node: ts.Node): node is Access {
  return ts.isPropertyAccessExpression(node) ||
    ts.isElementAccessExpression(node);
}

/** The name in `a.name`, in `a["name"]`, or in the type `A.name`. */
export function memberOf(
  node: ts.Node,
): ts.MemberName | ts.StringLiteralLike | undefined {
  if (ts.isPropertyAccessExpression(node)) return node.name;
  if (ts.isQualifiedName(node)) return node.right;
  return ts.isElementAccessExpression(node) &&
      ts.isStringLiteralLike(node.argumentExpression)
    ? node.argumentExpression
    : undefined;
}

/** The last name of what a call calls. */
export function calleeName({ expression }: ts.CallExpression): string {
  return ts.isIdentifier(expression)
    ? expression.text
    : memberOf(expression)?.text ?? "";
}

/** The expressions that a function returns. */
export function returnsOf(body: ts.ConciseBody): ts.Expression[] {
  return ts.isBlock(body)
    ? ownNodes(body, ts.isReturnStatement).flatMap((r) => r.expression ?? [])
    : [body];
}

/** Whether an annotation, and not inference, decides the type where a value goes. */
export function isAnnotated(value: ts.Node): boolean {
  const { parent } = outermost(value);
  if (ts.isConditionalExpression(parent)) return isAnnotated(parent);
  if (ts.isAssertionExpression(parent)) return true;
  const holder = ts.isReturnStatement(parent)
    ? ts.findAncestor(parent, ts.isFunctionLike)
    : parent;
  return !!holder &&
    (ts.isFunctionLike(holder) || ts.isVariableDeclaration(holder) ||
      ts.isPropertyDeclaration(holder)) &&
    !!holder.type;
}

/** Whether an expression cannot move into a function as it is. */
export function suspends(node: ts.Node): boolean {
  const test = (each: ts.Node): each is ts.Expression =>
    ts.isAwaitExpression(each) || ts.isYieldExpression(each);
  return !isInline(node) && (test(node) || ownNodes(node, test).length > 0);
}

/** The strings that name the modules which a file imports, in any form. */
export function specifiersOf(
  file: ts.SourceFile,
): readonly ts.StringLiteralLike[] {
  // The compiler lists them when it makes a program, and has no public way to ask.
  const { imports = [] } = file as { imports?: ts.StringLiteralLike[] };
  // It adds some of its own, as for JSX, which are nowhere in the text.
  return imports.filter(({ pos }) => pos >= 0);
}

/** A name that nothing in a node uses. */
export function freeName(name: string, node: ts.Node): string {
  return contains(node, (each) => ts.isIdentifier(each) && each.text === name)
    ? freeName(`${name}_`, node)
    : name;
}
