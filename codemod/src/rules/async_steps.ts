// `asyncMap`, `asyncAndThen` and `asyncAndThrough`, which take a Result async.
// They call their callback at once, and the methods of a Task call theirs later.
import { ts } from "../compiler.cts";
import { renameMember } from "../imports/references.ts";
import type { Source } from "../source.ts";
import {
  type Access,
  freeName,
  isAccess,
  isAnnotated,
  memberOf,
  outermost,
} from "../syntax/nodes.ts";
import { membersOf } from "../syntax/types.ts";
import { indentAt } from "../text/layout.ts";
import { toArms } from "./arms.ts";
import type { Context } from "./context.ts";
import type { MethodCall } from "./method_types.ts";

/** The method of a Task that does the same work. */
const ON_A_TASK: Record<string, string> = {
  asyncMap: "map",
  asyncAndThen: "andThen",
  asyncAndThrough: "andEnsure",
};

/** The text for further steps, each on a line if the old step had its own. */
function stepsAfter(
  { edits }: Source,
  access: Access,
  steps: string[],
): string {
  const margin = ts.isPropertyAccessExpression(access)
    ? indentAt(edits.original, access.getChildAt(1).getStart())
    : undefined;
  const gap = margin === undefined ? "" : edits.eol + margin;
  return steps.map((step) => `${gap}.${step}`).join("");
}

/** Whether a union of two Tasks does as well as one Task where a call stands. */
function takesUnion(call: ts.CallExpression): boolean {
  const { parent } = outermost(call);
  return isAccess(parent) && memberOf(parent)?.text !== "then" ||
    ts.isAwaitExpression(parent) || ts.isYieldExpression(parent) ||
    ts.isExpressionStatement(parent) || isAnnotated(call);
}

/** neverthrow passed on whatever the callback gave, even a Result that is not async. */
function givesTask({ types }: Source, callback: ts.Node): boolean {
  return membersOf(types.returnOf(callback))
    .every((type) => types.kindsOf(type).has("Task"));
}

export function rewriteAsyncStep(
  { source, names }: Context,
  { call, name }: MethodCall,
  access: Access,
): void {
  const { edits } = source;
  const member = memberOf(access)!;
  const [callback] = call.arguments;
  const task = names.use("Task", "value");
  const intoTask = `into(${task}.of)`;
  const append = (...steps: string[]): void =>
    edits.after(call.end, stepsAfter(source, access, steps));

  if (source.setting.options.idiomatic) {
    renameMember(source, member, "into");
    const step = stepsAfter(source, access, [ON_A_TASK[name]]);
    return edits.after(access.end, `(${task}.of)${step}`);
  }
  if (name === "asyncMap") {
    renameMember(source, member, "map");
    return append(intoTask, "map((promise) => promise)");
  }
  if (name === "asyncAndThrough") {
    const result = freeName("result", callback);
    toArms(source, call, `${task}.fail`);
    renameMember(source, member, "into");
    edits.before(call.arguments.pos - 1, `((${result}) => ${result}.match`);
    return edits.after(call.end, `.andThen(() => ${result}))`);
  }
  if (givesTask(source, callback) && !source.needs("arms", call)) {
    renameMember(source, member, "map");
    return append(intoTask, "flatten()");
  }
  toArms(source, call, `${task}.fail`);
  renameMember(source, member, "match");
  if (!source.isJavaScript && !takesUnion(call)) {
    edits.after(call.end, `.${intoTask}`);
  }
}
