// Code that looks at what a value is made of, which no rewrite can keep.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { bare, calleeName, isAccess } from "../syntax/nodes.ts";
import { has } from "../syntax/types.ts";
import { CHANGED_METHODS } from "../vocabulary.ts";

const FIELDS = "A Result now has the field ok beside value or error";
const SERIALISED =
  `${FIELDS}, and the JSON of an Err holds the name and message of its Error. Check who reads this`;

const SERIALISES = /^(stringify|json|send|postMessage|structuredClone)$/;
const LISTS_FIELDS = /^(keys|values|entries|assign)$/;
const COMPARES =
  /^(to(Strict)?Equal|(deep(Strict)?Equal|eql|equal|assertEquals))$/;
const SNAPSHOTS = /Snapshot$/;

/** The first argument of the `expect(…)` that a matcher hangs from. */
function subjectOf(node: ts.Expression): ts.Expression | undefined {
  if (isAccess(node)) return subjectOf(node.expression);
  return ts.isCallExpression(node) && calleeName(node) === "expect"
    ? node.arguments[0]
    : undefined;
}

/** Whether a Result is in the data of an expression. */
function hasResult({ types }: Source, node: ts.Expression): boolean {
  const has = (type: ts.Type, depth: number): boolean =>
    types.carries(type) || depth > 0 &&
      type.getNonNullableType().getProperties().some((property) =>
        property.flags & ts.SymbolFlags.Property &&
        has(types.checker.getTypeOfSymbol(property), depth - 1)
      );
  return has(types.of(node), 2);
}

function isLiteral(node: ts.Expression | undefined): boolean {
  const value = node && bare(node);
  return !!value && (ts.isObjectLiteralExpression(value) ||
    ts.isArrayLiteralExpression(value) && value.elements.some(isLiteral));
}

function checkCall(source: Source, call: ts.CallExpression): void {
  const name = calleeName(call);
  const [first, second] = call.arguments;
  const { types } = source;
  if (SERIALISES.test(name) && first && hasResult(source, first)) {
    const { declaration } = types.checker.getResolvedSignature(call) ?? {};
    // A function of the project's own is looked at where it does the work.
    if (!declaration || source.stays(declaration)) {
      source.report(call, SERIALISED);
    }
  } else if (SNAPSHOTS.test(name)) {
    const subject = subjectOf(call.expression);
    if (subject && hasResult(source, subject)) {
      source.report(
        call,
        `${FIELDS}, and prints otherwise. Update the snapshot`,
      );
    }
  } else if (COMPARES.test(name)) {
    const subject = subjectOf(call.expression);
    const [actual, expected] = subject ? [subject, first] : [first, second];
    if (isLiteral(expected) && types.carries(types.of(actual))) {
      source.report(call, `${FIELDS}. Compare with Ok(value) or Err(error)`);
    }
  } else if (
    LISTS_FIELDS.test(name) && call.expression.getText() === `Object.${name}`
  ) call.arguments.forEach((argument) => checkFields(source, argument));
}

function checkFields(source: Source, node: ts.Expression): void {
  if (source.types.kindsOf(source.types.of(node)).size) {
    source.report(node, `${FIELDS}, and this takes its fields`);
  }
}

function checkTest(source: Source, test: ts.BinaryExpression): void {
  const { left, operatorToken: { kind }, right } = test;
  const kindsOf = (node: ts.Node): Set<string> =>
    source.types.kindsOf(source.types.of(node));
  if (
    kind === ts.SyntaxKind.InstanceOfKeyword && right.getText() === "Promise"
  ) {
    const { Any, Unknown, TypeParameter } = ts.TypeFlags;
    const mayBeTask = kindsOf(left).has("Task") ||
      source.file.text.includes("ResultAsync") &&
        has(source.types.of(left), Any | Unknown | TypeParameter);
    if (!mayBeTask) return;
    source.report(
      test,
      "A Task is an instance of Promise, which a ResultAsync was not. Ask Task.is first",
    );
  } else if (kind === ts.SyntaxKind.InKeyword && ts.isStringLiteralLike(left)) {
    const differs = CHANGED_METHODS.has(left.text) && left.text !== "match" ||
      /^(ok|catch|finally|_promise|filter|toJSON|unwrap)$/.test(left.text);
    if (!differs || !/^_unsafe/.test(left.text) && !kindsOf(right).size) return;
    source.report(
      test,
      `Whether "${left.text}" is in a value differs between the libraries. Ask Result.is or Task.is`,
    );
  }
}

export function checkShape(source: Source, node: ts.Node): void {
  const { types } = source;
  if (ts.isCallExpression(node)) checkCall(source, node);
  else if (ts.isBinaryExpression(node)) checkTest(source, node);
  else if (ts.isSpreadAssignment(node)) checkFields(source, node.expression);
  else if (ts.isTemplateSpan(node)) {
    if (!types.kindsOf(types.of(node.expression)).has("Result")) return;
    source.report(
      node,
      "As a string, a Result was [object Object], and now shows its value or error",
    );
  } else if (ts.isForOfStatement(node) && node.awaitModifier) {
    if (!types.kindsOf(types.of(node.expression)).has("Task")) return;
    source.report(node, "A Task is not for a loop to iterate. Await it");
  } else if (ts.isAssertionExpression(node)) {
    if (!ts.isObjectLiteralExpression(bare(node))) return;
    if (!types.kindsOf(types.of(node.type)).size) return;
    source.report(
      node,
      "Turnout knows its values by a brand, and panics on a look-alike. Make this one with Ok or Err",
    );
  } else if (
    ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)
  ) {
    const name = (node.propertyName ?? node.name).getText();
    if (!CHANGED_METHODS.has(name)) return;
    if (!types.kindsOf(types.of(node.parent)).size) return;
    source.report(node, `Turnout has no such ${name}. Call it on the value`);
  }
}
