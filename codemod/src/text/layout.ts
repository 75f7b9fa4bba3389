// Edits to lists and statements that keep the layout around them.
import { ts } from "../compiler.cts";
import type { Edits } from "./edits.ts";

const COMMENT = /\/[/*]/;

/** The white space before an offset, if nothing else precedes it on its line. */
export function indentAt(text: string, offset: number): string | undefined {
  let start = offset;
  while (text[start - 1] === " " || text[start - 1] === "\t") start--;
  return start === 0 || /[\r\n]/.test(text[start - 1])
    ? text.slice(start, offset)
    : undefined;
}

/** Removes a range, and its line if it has the line to itself. */
export function remove(edits: Edits, start: number, end: number): void {
  const indent = indentAt(edits.original, start);
  const [, spaces, eol] = edits.original.slice(end)
    .match(/^([ \t]*)(\r\n?|\n)?/)!;
  if (indent !== undefined && eol) {
    const stop = end + spaces.length + eol.length;
    edits.replaceRange(start - indent.length, stop, "");
  } else edits.replaceRange(start, end + spaces.length, "");
}

/** Adds a statement on a line of its own, before what starts at an offset. */
export function addBefore(edits: Edits, offset: number, text: string): void {
  const indent = indentAt(edits.original, offset) ?? "";
  edits.after(offset - indent.length, indent + text + edits.eol);
}

/** Removes a statement, but no comment in it or beside it. */
export function removeStatement(edits: Edits, statement: ts.Node): void {
  const comments = statement.getText().match(/\/\/.*|\/\*[^]*?\*\//g);
  if (comments) edits.replace(statement, comments.join(edits.eol));
  else remove(edits, statement.getStart(), statement.end);
}

function nameOf(item: string): string {
  return item.replace(/^type /, "").toLowerCase();
}

/** Whether the items of a list are in the order that formatters give them. */
function isSorted(items: string[]): boolean {
  return items.every((item, i) => !i || nameOf(items[i - 1]) <= nameOf(item));
}

/**
 * Gives each item of a list a new text, or removes it for `undefined`, and adds
 * `extra`. A sorted list stays sorted, unless a comment pins its items.
 */
export function rewriteList(
  edits: Edits,
  items: ts.NodeArray<ts.Node>,
  texts: (string | undefined)[],
  extra: string[] = [],
): void {
  const { original } = edits;
  const old = items.map((item) => item.getText());
  if (!extra.length && texts.every((text, i) => text === old[i])) return;

  const last = items.at(-1)!;
  const indent = indentAt(original, last.getStart());
  const comma = indent === undefined ? ", " : `,${edits.eol}${indent}`;
  const gaps = items.map((item) => original.slice(item.pos, item.getStart()));
  gaps.push(original.slice(last.end, last.parent.end));

  if (!gaps.some((gap) => COMMENT.test(gap))) {
    const all = [...texts.filter((text) => text !== undefined), ...extra];
    if (isSorted(old)) all.sort((a, b) => nameOf(a) < nameOf(b) ? -1 : 1);
    const filled = items.slice(0, all.length);
    filled.forEach((item, index) => edits.replace(item, all[index]));
    const end = filled.at(-1)?.end ?? items[0].getStart();
    const rest = all.slice(items.length).map((text) => comma + text).join("");
    if (rest) edits.after(end, rest);
    else edits.replaceRange(end, all.length ? last.end : items.end, "");
    return;
  }

  const waiting = [...extra];
  const final = texts.map((text) => text ?? waiting.shift());
  items.forEach((item, index) => {
    const text = final[index];
    if (text !== undefined) return edits.replace(item, text);
    const next = items[index + 1]?.pos ?? items.end;
    if (!COMMENT.test(original.slice(item.end, next))) {
      return remove(edits, item.getStart(), next);
    }
    edits.replace(item, "");
    edits.replaceRange(next - 1, next, "");
  });
  edits.before(last.getStart(), waiting.map((text) => text + comma).join(""));
}

/** Removes the angle brackets of a node, and gives the types inside as text. */
export function takeTypeArguments(
  edits: Edits,
  node: { readonly typeArguments?: ts.NodeArray<ts.TypeNode> },
): string[] {
  const list = node.typeArguments;
  if (!list?.length) return [];
  const texts = list.map((type) => edits.textOf(type));
  const comments = commentsAround(edits.original, list);
  const close = endOfTypeArguments(edits.original, list);
  const kept = comments.map((comment) =>
    comment.replace(/^\/\/(.*)/, "/*$1 */")
  );
  edits.replaceRange(list.pos - 1, close, kept.join(" "));
  return texts;
}

/** The offset after the closing angle bracket. */
export function endOfTypeArguments(
  text: string,
  list: ts.NodeArray<ts.TypeNode>,
): number {
  const comments = [
    ...ts.getTrailingCommentRanges(text, list.end) ?? [],
    ...ts.getLeadingCommentRanges(text, list.end) ?? [],
  ];
  return text.indexOf(">", comments.at(-1)?.end ?? list.end) + 1;
}

function commentsAround(
  text: string,
  list: ts.NodeArray<ts.TypeNode>,
): string[] {
  const starts = [list.pos, ...list.map((type) => type.end)];
  const ends = [
    ...list.map((type) => type.getStart()),
    endOfTypeArguments(text, list),
  ];
  return starts.flatMap((start, index) =>
    text.slice(start, ends[index]).match(/\/\/.*|\/\*[^]*?\*\//g) ?? []
  );
}
