// `Result`, `ResultAsync`, `Ok` and `Err` as types.
import { ts } from "../compiler.cts";
import type { Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import { contains } from "../syntax/nodes.ts";
import { takeTypeArguments } from "../text/layout.ts";
import { checkInferredPair } from "./inference.ts";

export type Instantiation = ts.Node & {
  readonly typeArguments?: ts.NodeArray<ts.TypeNode>;
};

/** `Ok<T, E>` becomes `Ok<T>`, and `Err<T, E>` becomes `Err<E>`. */
export function keepOwnSide(
  source: Source,
  node: Instantiation,
  side: 0 | 1,
): void {
  const list = node.typeArguments;
  if (list?.length !== 2) return;
  const other = list[1 - side];
  if (
    contains(other, ts.isInferTypeNode) && !/^infer _/.test(other.getText())
  ) {
    source.report(
      other,
      "Turnout's Ok has no error type and its Err no value type, so this cannot be inferred. Use OkOf or ErrOf on the whole Result",
    );
  }
  source.drop(other);
  const gap = source.edits.original.slice(list[0].end, list[1].getStart());
  if (/\/[/*]/.test(gap)) {
    const kept = takeTypeArguments(source.edits, node)[side];
    source.edits.before(list.pos - 1, `<${kept}>`);
  } else if (side === 0) source.edits.replaceRange(list[0].end, other.end, "");
  else source.edits.replaceRange(other.getStart(), list[1].getStart(), "");
}

/** Whether a type is what an async generator yields, which is awaited first. */
function isAsyncYield(node: ts.Node): boolean {
  const { parent } = node;
  return ts.isTypeReferenceNode(parent) && parent.typeArguments?.[0] === node &&
    parent.typeName.getText() === "AsyncGenerator";
}

export function rewriteType(
  source: Source,
  reference: Reference,
  node: Instantiation,
): void {
  switch (reference.api) {
    case "Ok":
      keepOwnSide(source, node, 0);
      return reference.rename("Ok");
    case "Err":
      if (isAsyncYield(node)) return reference.rename("Result");
      keepOwnSide(source, node, 1);
      return reference.rename("Err");
    case "ResultAsync":
      return reference.rename("Task");
    default:
      checkInferredPair(source, node);
      // From an Ok alone, `Result<infer T, infer E>` would infer `unknown` for E.
      return reference.rename(
        node.typeArguments?.some(ts.isInferTypeNode) ? "AnyResult" : "Result",
      );
  }
}
