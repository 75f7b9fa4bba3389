// `ok`, `err`, `okAsync`, `errAsync`, and `new` on the three classes.
import { ts } from "../compiler.cts";
import type { Reference } from "../imports/references.ts";
import type { Source } from "../source.ts";
import {
  bare,
  isAnnotated,
  isAsync,
  memberOf,
  outermost,
  suspends,
} from "../syntax/nodes.ts";
import { takeTypeArguments } from "../text/layout.ts";
import { cast } from "./casts.ts";
import { castToInferred } from "./inference.ts";

export type Call = ts.CallExpression | ts.NewExpression;

/** Whether the code reads `.value` or `.error` without asking which it has. */
function isReadAsVariant(call: Call, field: string): boolean {
  const { parent } = outermost(call);
  if (memberOf(parent)) return memberOf(parent)?.text === field;
  if (!ts.isVariableDeclaration(parent)) return false;
  const name = parent.name.getText().replace(/\W/g, "\\$&");
  const scope = parent.parent.parent.parent.getText();
  const calls = (member: string): boolean =>
    new RegExp(`(?<![\\w$.])${name}\\.${member}\\b`).test(scope);
  return calls(field) && !calls("is(Ok|Err)");
}

/**
 * A constructor of Turnout's has its own side alone. The other side, where it
 * was given and the code needs it, moves into a cast.
 */
export function rewriteConstructor(
  source: Source,
  reference: Reference,
  call: Call,
): void {
  const { edits, types } = source;
  const kind = reference.api.endsWith("Async") ? "Task" : "Result";
  const side = /^ok/i.test(reference.api) ? 0 : 1;
  if (ts.isNewExpression(call)) dropNew(source, call);
  // `Ok()` is refused where the expected value is no `void`, as `1 | undefined` is not.
  if (
    call.arguments?.length === 0 &&
    (side === 1 || source.needs("undefined", call))
  ) {
    edits.before(call.end - 1, "undefined");
  }
  const list = call.typeArguments;
  if (!list) return castToInferred(source, reference, { call, kind, side });

  const hasOtherSide = side === 1 || list.length === 2;
  const { idiomatic } = source.setting.options;
  if (!hasOtherSide && !idiomatic) return;
  const sides = takeTypeArguments(edits, call);
  const takesCast = hasOtherSide && sides[1 - side] !== "never" &&
    !isAnnotated(call) && !isReadAsVariant(call, side ? "error" : "value");
  const isNeeded = (takesCast || idiomatic) && source.needsCast(call);
  if (sides[side] && (isNeeded || !idiomatic)) {
    edits.before(list.pos - 1, `<${sides[side]}>`);
  }
  if (!takesCast) return source.drop(list[1 - side]);
  if (!isNeeded) return;
  sides[1] ??= [...types.sideOf(types.of(call), 1)]
    .map((type) => types.checker.typeToString(type)).join(" | ");
  cast(source, call, `${reference.spell(kind, "type")}<${sides.join(", ")}>`);
}

function dropNew({ edits }: Source, call: ts.NewExpression): void {
  const start = call.getStart();
  const [keyword] = edits.original.slice(start).match(/^new\s*/)!;
  edits.replaceRange(start, start + keyword.length, "");
}

/** `new Promise(…)` or `(async () => …)()`, which can move into a function: neither throws. */
function isMadeInPlace(node: ts.Expression): boolean {
  if (ts.isNewExpression(node)) {
    return node.expression.getText() === "Promise" && !suspends(node);
  }
  return ts.isCallExpression(node) && !node.arguments.length &&
    isAsync(bare(node.expression));
}

/** `new ResultAsync(promise)` */
export function rewriteNewAsync(
  source: Source,
  reference: Reference,
  call: ts.NewExpression,
): void {
  dropNew(source, call);
  const [promise] = call.arguments ?? [];
  // `Task.from` hands the expected type on to a promise that has none of its own.
  if (promise && isMadeInPlace(bare(promise))) {
    source.edits.before(promise.getStart(), "() => ");
    return reference.rename("Task", "from");
  }
  reference.rename("Task", "of");
  const list = call.typeArguments;
  if (!list) return;
  source.edits.before(
    list.pos,
    `Promise<${reference.spell("Result", "type")}<`,
  );
  source.edits.after(list.at(-1)!.end, ">>");
}
