import { ts } from "../compiler.cts";
import type { Edits } from "./edits.ts";

/** The white space that starts the line of an offset. */
export function indentOfLine(text: string, offset: number): string {
  let start = offset;
  while (start > 0 && !/[\r\n]/.test(text[start - 1])) start--;
  return text.slice(start, offset).match(/^[ \t]*/)![0];
}

/** One level of indentation, as the first block of a file has it. */
export function indentUnitOf({ text }: ts.SourceFile): string {
  return text.match(/^[^\s/].*[{([]\s*[\r\n]([ \t]+)[^\s*]/m)?.[1] ?? "  ";
}

/** The texts in a node of which white space is a part. */
function literalsIn(node: ts.Node): ts.Node[] {
  if (ts.isTemplateLiteralToken(node) || ts.isStringLiteral(node)) {
    return [node];
  }
  return node.getChildren().flatMap(literalsIn);
}

/** Moves the lines of a node, but for the first, one level to the right. */
export function indent(edits: Edits, node: ts.Node, unit: string): void {
  const literals = literalsIn(node);
  const lineStarts = [...node.getText().matchAll(/[\r\n](?![\r\n])/g)]
    .map(({ index }) => node.getStart() + index + 1)
    .filter((offset) =>
      !literals.some((each) => each.getStart() < offset && offset < each.end)
    );
  edits.indent(node, lineStarts, unit);
}
