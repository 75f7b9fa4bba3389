// Code that neverthrow's types accept and Turnout's do not.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { contains } from "../syntax/nodes.ts";
import { membersOf } from "../syntax/types.ts";

/** `.error` after `isErr()` on what can only be an Ok, and the reverse. */
export function checkDeadBranch(source: Source, node: ts.Node): void {
  if (!ts.isPropertyAccessExpression(node)) return;
  if (node.name.text !== "error" && node.name.text !== "value") return;
  const { types } = source;
  // There the compiler takes the value to be an Ok and an Err at once.
  const isBoth = membersOf(types.of(node.expression)).every((type) =>
    type.isIntersection() && types.kindsOf(type).size > 0 &&
    type.getProperty("value") && type.getProperty("error")
  );
  if (!isBoth || source.isJavaScript) return;
  source.report(
    node,
    "By its type this Result never has this side, so Turnout's narrows to never here. Annotate it as a Result, or remove the branch",
  );
}

/** `R extends Result<infer T, infer E> ? [T, E] : never` */
export function checkInferredPair(source: Source, node: ts.Node): void {
  const { parent } = node;
  if (!ts.isConditionalTypeNode(parent) || parent.extendsType !== node) return;
  const sides: readonly ts.TypeNode[] =
    ts.isTypeReferenceNode(node) && node.typeArguments || [];
  const used = sides
    .filter(ts.isInferTypeNode)
    .filter(({ typeParameter: { name } }) =>
      contains(
        parent.trueType,
        (n) => ts.isIdentifier(n) && n.text === name.text,
      )
    );
  if (used.length < 2) return;
  source.report(
    node,
    "This type now meets the Ok and the Err apart, each with never for the other side. Use OkOf and ErrOf to get both at once",
  );
}
