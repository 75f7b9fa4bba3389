// Where the code that moves meets code that stays on neverthrow: an installed
// library, or a package that moves later.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import {
  type Access,
  bare,
  isAccess,
  memberOf,
  outermost,
} from "../syntax/nodes.ts";
import { isInNeverthrow, membersOf } from "../syntax/types.ts";
import { CORE } from "../vocabulary.ts";
import type { Context } from "./context.ts";

const INWARD =
  "Convert each Result with .match(Ok, Err), and each ResultAsync with Task.of(value.match(Ok, Err))";
const OUTWARD =
  "Convert each Result with .match({ Ok: (v) => ok(v), Err: (e) => err(e) }), and wrap that in new ResultAsync() for a Task";

/** The signature that a call reaches, as code that stays declares it. */
function foreignSignature(
  source: Source,
  call: ts.CallExpression | ts.NewExpression,
): ts.Signature | undefined {
  const { checker } = source.types;
  const resolved = checker.getResolvedSignature(call);
  const declaration = resolved?.declaration;
  if (!declaration || ts.isJSDocSignature(declaration)) return undefined;
  if (source.stays(declaration)) {
    // Not as instantiated: `first(results)` only hands our own values back.
    return checker.getSignatureFromDeclaration(declaration);
  }
  // A function that other code has made with `fromThrowable`.
  const isMade = ts.isFunctionTypeNode(declaration) &&
    isInNeverthrow(declaration) && foreignValue(source, call.expression);
  return isMade ? resolved : undefined;
}

/** The declaration of a variable or a property, if it is in code that stays. */
function foreignValue(
  source: Source,
  node: ts.Node,
): ts.Declaration | undefined {
  const declaration = source.types.targetOf(node)?.valueDeclaration;
  return declaration && source.stays(declaration) ? declaration : undefined;
}

function isForeignCall(source: Source, node: ts.Expression): boolean {
  const signature = ts.isCallExpression(node) && foreignSignature(source, node);
  return !!signature && source.types.holds(signature.getReturnType());
}

/** Whether an expression is Turnout's `Ok` or `Err`, installed yet or not. */
function isTurnouts({ types }: Source, node: ts.Node, name: string): boolean {
  if (!new RegExp(`^(Turnout|\\w+\\.)?${name}$`).test(node.getText())) {
    return false;
  }
  return !types.targetOf(node)?.declarations?.some((declaration) =>
    !declaration.getSourceFile().fileName.includes(`/${CORE}/`)
  );
}

function looksLikeConversion(source: Source, node: ts.Node): boolean {
  return ts.isCallExpression(node) && node.arguments.length === 2 &&
    memberOf(node.expression)?.text === "match" &&
    isTurnouts(source, node.arguments[0], "Ok") &&
    isTurnouts(source, node.arguments[1], "Err");
}

/** Whether a call converts a value that will still be neverthrow's. */
export function isConversion(
  { source }: Context,
  call: ts.CallExpression,
): boolean {
  if (!looksLikeConversion(source, call) || !isAccess(call.expression)) {
    return false;
  }
  let origin = bare(call.expression.expression);
  if (ts.isAwaitExpression(origin)) origin = bare(origin.expression);
  const then = call.parent.parent;
  if (
    ts.isArrowFunction(call.parent) && ts.isCallExpression(then) &&
    isAccess(then.expression)
  ) origin = then.expression.expression;

  const stays = source.setting.hasBoundary &&
    (!ts.isCallExpression(origin) || isForeignCall(source, origin) ||
      !isDeclaredHere(source, origin));
  if (!stays) {
    source.report(
      call,
      "What this converted is now Turnout's own, so the conversion can go",
    );
  }
  return stays;
}

function isDeclaredHere(source: Source, call: ts.CallExpression): boolean {
  const { declaration } = source.types.checker.getResolvedSignature(call) ?? {};
  return !!declaration && !source.stays(declaration) &&
    !isInNeverthrow(declaration);
}

/** Whether an earlier run, or the user, has converted a value. */
function isConverted(source: Source, node: ts.Node): boolean {
  const { parent } = outermost(node);
  if (ts.isAwaitExpression(parent)) return isConverted(source, parent);
  if (!isAccess(parent) || !ts.isCallExpression(parent.parent)) return false;
  const [first] = parent.parent.arguments;
  const isThen = memberOf(parent)?.text === "then" && first &&
    ts.isArrowFunction(first);
  return looksLikeConversion(source, isThen ? first.body : parent.parent);
}

/** Converts what a call returns, if that is a whole value. */
function convert({ source, names }: Context, call: ts.CallExpression): boolean {
  const { edits, types } = source;
  const kindOf = (type: ts.Type | undefined): string => {
    const members = type ? membersOf(type) : [];
    return [...new Set(members.map((each) => [...types.kindsOf(each)][0]))]
      .join();
  };
  const type = types.of(call);
  const kind = kindOf(type);
  const isPromised = !kind && type.getSymbol()?.name === "Promise" &&
    kindOf(types.checker.getAwaitedType(type)) === "Result";
  if (kind !== "Result" && kind !== "Task" && !isPromised) return false;

  const match = `.match(${names.use("Ok", "value")}, ${
    names.use("Err", "value")
  })`;
  if (kind === "Task") {
    edits.wrap(call, `${names.use("Task", "value")}.of(`, `${match})`);
  } else {
    edits.after(
      call.end,
      isPromised ? `.then((result) => result${match})` : match,
    );
  }
  source.rewrites++;
  return true;
}

export function crossByCall(
  context: Context,
  call: ts.CallExpression | ts.NewExpression,
): void {
  const { source } = context;
  const { checker } = source.types;
  const signature = foreignSignature(source, call);
  if (!signature) return;
  signature.parameters.forEach((parameter, index) => {
    const argument = call.arguments?.[index];
    if (!argument || !source.types.holds(checker.getTypeOfSymbol(parameter))) {
      return;
    }
    if (!source.types.holds(source.types.of(argument))) return;

    source.report(
      argument,
      `This is passed to code that stays on neverthrow. ${OUTWARD}`,
    );
  });

  if (
    ts.isNewExpression(call) || ts.isExpressionStatement(call.parent) ||
    !source.types.carries(signature.getReturnType()) ||
    isConverted(source, call) || convert(context, call)
  ) return;
  source.report(
    call,
    `This gives values of code that stays on neverthrow. ${INWARD}`,
  );
}

/** A property or a variable of code that stays, when it is read or passed on. */
export function crossByRead(
  { source }: Context,
  node: Access | ts.Identifier,
): void {
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.expression === node) return;
  const declaration = foreignValue(source, node);
  if (!declaration || isConverted(source, node)) return;
  const type = source.types.of(declaration);
  const isCarrier = source.types.carries(type) ||
    type.getCallSignatures().some((s) =>
      source.types.carries(s.getReturnType())
    );
  if (isCarrier) {
    source.report(
      node,
      `This gives values of code that stays on neverthrow. ${INWARD}`,
    );
  }
}
