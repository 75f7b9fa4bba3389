// Code that neverthrow's types accept and Turnout's do not.
import { ts } from "../compiler.cts";
import type { Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import { bare, contains, outermost } from "../syntax/nodes.ts";
import { type Kind, membersOf } from "../syntax/types.ts";
import { cast } from "./casts.ts";

/** Elsewhere a `never` fits: in an assertion, and as the seed of a reduction, it may not. */
function mayNeedOtherSide(call: ts.Expression): boolean {
  return ts.isCallExpression(outermost(call).parent) ||
    !!ts.findAncestor(call, ts.isAssertionExpression);
}

/**
 * neverthrow took the other side of `okAsync(1)` from its place, and Turnout
 * makes it `never`. `side` is the side that the call has.
 */
export function castToInferred(
  source: Source,
  reference: Reference,
  { call, kind, side }: { call: ts.Expression; kind: Kind; side: 0 | 1 },
): void {
  const { types } = source;
  if (source.isJavaScript || !mayNeedOtherSide(call)) return;
  const sides = types.argumentsOf(types.of(call));
  const other = sides[1 - side];
  if (!other || other.flags & ts.TypeFlags.Never) return;
  if (!source.needs("inferred types", call)) return;
  const texts = sides.slice(0, 2).map((type) => types.textOf(type, call));
  cast(source, call, `${reference.spell(kind, "type")}<${texts.join(", ")}>`);
}

/**
 * `{ price: () => okAsync(1) } as Shop` needs a Shop to fit the mock, which one
 * that can fail does not. By way of `Partial`, the mock has to fit the Shop.
 */
export function widenMock(source: Source, node: ts.Node): void {
  if (!ts.isAsExpression(node) || ts.isConstTypeReference(node.type)) return;
  if (!ts.isObjectLiteralExpression(bare(node.expression))) return;
  if (!source.needs("partial", node)) return;
  const type = source.edits.textOf(node.type);
  source.edits.after(node.expression.end, ` as Partial<${type}>`);
}

/** `.error` after `isErr()` on what can only be an Ok, and the reverse. */
export function checkDeadBranch(source: Source, node: ts.Node): void {
  if (!ts.isPropertyAccessExpression(node)) return;
  if (node.name.text !== "error" && node.name.text !== "value") return;
  const { types } = source;
  if (source.isJavaScript) return;
  // There the compiler takes the value to be an Ok and an Err at once.
  const isBoth = membersOf(types.of(node.expression)).every((type) =>
    type.isIntersection() && types.kindsOf(type).size > 0 &&
    type.getProperty("value") && type.getProperty("error")
  );
  if (!isBoth) return;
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
