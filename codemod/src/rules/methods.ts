// The methods of a Result and of a ResultAsync, known by their declarations.
import { ts } from "../compiler.cts";
import { renameMember } from "../imports/references.ts";
import {
  type Access,
  freeName,
  isAccess,
  isAnnotated,
  memberOf,
  outermost,
  suspends,
} from "../syntax/nodes.ts";
import { type Kind, kindOfMember } from "../syntax/types.ts";
import { CHANGED_METHODS } from "../vocabulary.ts";
import { isConversion } from "./boundary.ts";
import type { Context } from "./context.ts";
import { type MethodCall, moveTypeArguments } from "./method_types.ts";
import { swallow } from "./tee.ts";
import { checkUnwrap } from "./unwrap.ts";

/** These keep their names, and change only if they have type arguments. */
const GENERIC = /^(map|mapErr|andThen|orElse|unwrapOr)$/;

/** Puts a call's arguments in the arms `{ Ok, Err }`. `lastArm` stands for a second. */
function toArms(
  { source: { edits } }: Context,
  call: ts.CallExpression,
  lastArm?: string,
): void {
  const list = call.arguments;
  const isOnLines = /[\r\n]/.test(
    edits.original.slice(list.pos, list[0].getStart()),
  );
  list.forEach((arm, index) => {
    const key = index ? "Err" : "Ok";
    if (edits.textOf(arm) !== key) edits.before(arm.getStart(), `${key}: `);
  });
  if (lastArm) {
    const gap = isOnLines
      ? edits.eol + edits.original.slice(list.pos, list[0].getStart())
        .match(/[ \t]*$/)![0]
      : " ";
    edits.after(list[0].end, `,${gap}Err: ${lastArm}`);
  }
  const padding = (offset: number): string =>
    /\s/.test(edits.original[offset]) ? "" : " ";
  edits.after(list.pos, `{${padding(list.pos)}`);
  edits.before(call.end - 1, `${padding(call.end - 2)}}`);
}

/** Whether a union of two Tasks does as well as one Task where a call stands. */
function takesUnion(call: ts.CallExpression): boolean {
  const { parent } = outermost(call);
  return isAccess(parent) && memberOf(parent)?.text !== "then" ||
    ts.isAwaitExpression(parent) || ts.isYieldExpression(parent) ||
    ts.isExpressionStatement(parent) || isAnnotated(call);
}

/** The three that go async call their callback at once, as `match` does. */
function rewriteAsyncStep(
  context: Context,
  { call, name }: MethodCall,
  member: ts.MemberName | ts.StringLiteralLike,
): void {
  const { source, names } = context;
  const { edits } = source;
  const task = names.use("Task", "value");
  if (name === "asyncMap") {
    renameMember(source, member, "map");
    return edits.after(call.end, `.into(${task}.of).map((promise) => promise)`);
  }
  toArms(context, call, `${task}.fail`);
  if (name === "asyncAndThen") {
    renameMember(source, member, "match");
    const isSettled = source.isJavaScript || takesUnion(call);
    return edits.after(call.end, isSettled ? "" : `.into(${task}.of)`);
  }
  const result = freeName("result", call.arguments[0]);
  renameMember(source, member, "into");
  edits.before(call.arguments.pos - 1, `((${result}) => ${result}.match`);
  edits.after(call.end, `.andThen(() => ${result}))`);
}

function rewriteCall(
  context: Context,
  method: MethodCall,
  access: Access,
): void {
  const { source } = context;
  const { edits } = source;
  const { call, name, kind } = method;
  const member = memberOf(access)!;
  const [callback] = call.arguments;
  moveTypeArguments(context, method);

  switch (name) {
    case "match":
      return toArms(context, call);
    case "andThrough":
      return renameMember(source, member, "andEnsure");
    case "andTee":
    case "orTee":
      renameMember(
        source,
        member,
        name === "andTee" ? "inspect" : "inspectErr",
      );
      return swallow(context, kind, callback);
    case "asyncMap":
    case "asyncAndThen":
    case "asyncAndThrough":
      return rewriteAsyncStep(context, method, member);
    case "_unsafeUnwrap":
    case "_unsafeUnwrapErr":
      checkUnwrap(source, access.expression, member);
      renameMember(source, member, name.replace("_unsafeU", "u"));
      // The argument asked for a stack, which a Panic always has.
      return callback &&
        edits.replaceRange(call.arguments.pos, call.end - 1, "");
    case "safeUnwrap": {
      const gap = edits.original.slice(
        access.expression.end,
        member.getStart(),
      );
      const start = /\/[/*]/.test(gap)
        ? access.expression.end + gap.lastIndexOf(".")
        : access.expression.end;
      edits.replaceRange(start, call.end, "");
      if (ts.isYieldExpression(outermost(call).parent)) return;
      return source.report(
        call,
        `safeUnwrap made a generator. A ${kind} takes its place after yield*, and nowhere else`,
      );
    }
  }
}

/** Whether a call has the arguments that its rewrite moves about. */
function isRegular(
  { arguments: list }: ts.CallExpression,
  name: string,
): boolean {
  if (list.some(ts.isSpreadElement)) return false;
  if (/Unwrap/.test(name)) return true;
  if (name === "asyncAndThrough" && list.some(suspends)) return false;
  return list.length === (name === "match" ? 2 : 1);
}

/** JavaScript lets a sync step return a ResultAsync, and neverthrow passed it on. */
function checkSyncStep(
  { source }: Context,
  { call, name, kind }: MethodCall,
): void {
  const { types } = source;
  const [callback] = call.arguments;
  if (
    kind === "Result" && callback &&
    /^(andThen|orElse|andThrough)$/.test(name) &&
    types.isThenable(types.returnOf(callback))
  ) {
    source.report(
      callback,
      "A step of a Result may not be async, and Turnout panics. Put .into(Task.of) before it",
    );
  }
}

/** Looks at `receiver.name`, which `call` calls, if it is called. */
export function rewriteMethod(
  context: Context,
  access: Access,
  call: ts.CallExpression | undefined,
): void {
  const { source } = context;
  const member = memberOf(access);
  if (!member) return;
  const name = member.text;
  const isChanged = CHANGED_METHODS.has(name);
  if (!isChanged && !(call && GENERIC.test(name))) return;
  // Turnout's `match` and a string's take one argument.
  const hasSpread = call?.arguments.some(ts.isSpreadElement);
  if (name === "match" && call?.arguments.length === 1 && !hasSpread) return;

  const { types } = source;
  const kinds = new Set(
    types.checker.getSymbolAtLocation(member)?.declarations?.map(kindOfMember),
  );
  const [kind] = [...kinds].filter((each): each is Kind => !!each).sort();
  if (!kind) {
    if (!isChanged || !call && name === "match") return;
    const hasMoved = !!types.of(access.expression).getProperty("~turnout");
    if (!hasMoved && !types.isUntyped(access.expression)) return;
    if (call && isConversion(context, call)) return;
    return source.report(
      member,
      hasMoved
        ? `This value is Turnout's already, and has no such ${name}. Rewrite this by hand`
        : `The type of what ${name} is called on is not known. If it is a neverthrow value, rewrite this by hand`,
    );
  }
  if (call && isConversion(context, call)) return;

  if (!isChanged && kinds.has(undefined) && !call?.typeArguments) return;
  const isMixed = kinds.has(undefined) || /Tee$/.test(name) && kinds.size > 1;
  if (!call || isMixed || isChanged && !isRegular(call, name)) {
    return source.report(
      member,
      isMixed
        ? `This ${name} may belong to one of several types, and was left. Rewrite it by hand`
        : `This ${name} is not called in the usual way, and was left. Rewrite it by hand`,
    );
  }
  const method = { call, name, kind };
  if (source.isJavaScript) checkSyncStep(context, method);
  else if (kinds.size > 1) {
    source.report(
      member,
      `Turnout's types do not allow ${name} on what may be a Result or a Task. Put Task.of around it, if it may become async`,
    );
  }
  if (!isChanged && !call.typeArguments) return;
  rewriteCall(context, method, access);
  source.rewrites++;
}
