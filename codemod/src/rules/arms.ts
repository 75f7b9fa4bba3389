// Puts the arguments of a call in the arms `{ Ok, Err }`.
import type { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { indent, indentOfLine, indentUnitOf } from "../text/indentation.ts";

const LINE_END = /[\r\n]/;

/** Gives each arm a line, where the first began beside the parenthesis, and returns their margin. */
function spread({ edits, file }: Source, call: ts.CallExpression): string {
  const { original, eol } = edits;
  const list = call.arguments;
  const outer = indentOfLine(original, list.pos);
  const unit = indentUnitOf(file);
  let previousEnd = list.pos;
  for (const arm of list) {
    const start = arm.getStart();
    const gap = original.slice(previousEnd, start);
    // An arm that began on a line of its own is as deep as it should be.
    if (!LINE_END.test(gap)) {
      const isAtOuter = indentOfLine(original, start) === outer;
      if (isAtOuter) indent(edits, arm, unit);
      const spaces = gap.length - gap.trimEnd().length;
      if (spaces) edits.replaceRange(start - spaces, start, eol + outer + unit);
      else edits.after(start, eol + outer + unit);
    }
    previousEnd = arm.end;
  }
  return outer + unit;
}

/** `lastArm` stands for a second argument. */
export function toArms(
  source: Source,
  call: ts.CallExpression,
  lastArm?: string,
): void {
  const { edits } = source;
  const { original, eol } = edits;
  const list = call.arguments;
  const close = call.end - 1;
  const isOnLines = LINE_END.test(original.slice(list.pos, list[0].getStart()));
  const mustSpread = !isOnLines &&
    list.some((arm) => LINE_END.test(edits.textOf(arm)));
  const padding = (offset: number): string =>
    mustSpread || /\s/.test(original[offset]) ? "" : " ";

  edits.after(list.pos, `{${padding(list.pos)}`);
  const margin = mustSpread
    ? spread(source, call)
    : indentOfLine(original, list[0].getStart());
  list.forEach((arm, index) => {
    const key = index ? "Err" : "Ok";
    if (edits.textOf(arm) !== key) edits.before(arm.getStart(), `${key}: `);
  });
  if (lastArm) {
    const gap = isOnLines || mustSpread ? eol + margin : " ";
    edits.after(list[0].end, `,${gap}Err: ${lastArm}`);
  }
  const last = list.at(-1)!;
  if (mustSpread && !list.hasTrailingComma) edits.after(last.end, ",");
  const mustBreak = mustSpread &&
    !LINE_END.test(original.slice(last.end, close));
  const gap = mustBreak
    ? eol + indentOfLine(original, list.pos)
    : padding(close - 1);
  edits.before(close, `${gap}}`);
}
