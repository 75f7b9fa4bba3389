// `safeTry`
import { ts } from "../compiler.cts";
import type { Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import {
  bare,
  calleeName,
  isAccess,
  isAsync,
  ownNodes,
} from "../syntax/nodes.ts";
import { takeTypeArguments } from "../text/layout.ts";
import { cast } from "./casts.ts";

/** Such a block shows what it is, and inferring its type is slow. */
function isInlineBlock(node: ts.Node): node is ts.FunctionExpression {
  return ts.isFunctionExpression(node) && !!node.asteriskToken;
}

/** The generator function that an argument is, or names. */
function findBlock(
  source: Source,
  argument: ts.Expression,
): ts.FunctionLikeDeclaration | undefined {
  const node = bare(argument);
  if (isInlineBlock(node)) return node;
  if (ts.isCallExpression(node) && calleeName(node) === "bind") {
    return isAccess(node.expression)
      ? findBlock(source, node.expression.expression)
      : undefined;
  }
  let declaration = source.types.signaturesOf(node)[0]?.declaration;
  // `() => steps(input)`
  if (ts.isArrowFunction(node) && ts.isCallExpression(node.body)) {
    declaration = source.types.checker.getResolvedSignature(node.body)
      ?.declaration;
  }
  return declaration && "asteriskToken" in declaration &&
      declaration.asteriskToken && declaration.getSourceFile() === source.file
    ? declaration
    : undefined;
}

/** The code in a block that runs when the block is closed at a `yield`. */
function findCleanups(source: Source, block: ts.Node): ts.Node[] {
  const yields = (node: ts.Node): boolean =>
    ownNodes(node, ts.isYieldExpression).length > 0;
  const isCleanup = (node: ts.Node): node is ts.Node => {
    if (ts.isTryStatement(node)) return !!node.finallyBlock && yields(node);
    if (ts.isForOfStatement(node)) {
      const items = source.types.of(node.expression);
      return yields(node.statement) &&
        (!!node.awaitModifier || !!items.getProperty("throw"));
    }
    return ts.isVariableDeclarationList(node) &&
      !!(node.flags & ts.NodeFlags.Using) && yields(node.parent.parent);
  };
  return ownNodes(block, isCleanup);
}

function startsAsync({ types }: Source, body: ts.Expression): boolean {
  if (isInlineBlock(body)) return isAsync(body);
  return types.returnOf(body).getProperties()
    .some(({ name }) => name.startsWith("__@asyncIterator"));
}

export function rewriteSafeTry(
  source: Source,
  reference: Reference,
  call: ts.CallExpression,
): void {
  const { edits, types } = source;
  const [body] = call.arguments;
  const kind = body && startsAsync(source, body) ? "Task" : "Result";
  reference.rename(kind, "gen");

  const given = takeTypeArguments(edits, call);
  // The other overload's arguments are an Err and a Result, which need no saying.
  const isSides = given.length === 2 &&
    !types.checker.getResolvedSignature(call)?.declaration
      ?.typeParameters?.[0].getText().includes("extends");
  if (!isSides) call.typeArguments?.forEach((type) => source.drop(type));
  else if (source.needsCast(call)) {
    cast(source, call, `${reference.spell(kind, "type")}<${given.join(", ")}>`);
  }

  const block = body && findBlock(source, body);
  if (!block) {
    return source.report(
      call,
      "The generator is not in this file. Check that it leaves by yield*, that Task.gen runs it if it is async, and that its finally blocks may run after an Err, as they now do",
    );
  }
  for (const exit of ownNodes(block, ts.isYieldExpression)) {
    // A replacement, as two calls may name one generator.
    if (!exit.asteriskToken) edits.replace(exit.getFirstToken()!, "yield*");
  }
  for (const cleanup of findCleanups(source, block)) {
    source.report(
      cleanup,
      "After an Err, safeTry abandoned its generator. Turnout closes it, so this cleanup now runs then too",
    );
  }
}
