// The methods of a Result and of a ResultAsync, known by their declarations.
import { ts } from "../compiler.cts";
import { renameMember } from "../imports/references.ts";
import {
  type Access,
  calleeName,
  memberOf,
  outermost,
  suspends,
} from "../syntax/nodes.ts";
import { type Kind, kindOfMember } from "../syntax/types.ts";
import { CHANGED_METHODS } from "../vocabulary.ts";
import { toArms } from "./arms.ts";
import { rewriteAsyncStep } from "./async_steps.ts";
import { isConversion } from "./boundary.ts";
import type { Context } from "./context.ts";
import { type MethodCall, moveTypeArguments } from "./method_types.ts";
import { swallow } from "./tee.ts";
import { mayTakeCallbacks, untypedReason } from "./untyped.ts";
import { checkUnwrap } from "./unwrap.ts";

/** These keep their names, and change only if they have type arguments. */
const GENERIC = /^(map|mapErr|andThen|orElse|unwrapOr)$/;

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
      return toArms(source, call);
    case "andThrough":
      return renameMember(source, member, "andEnsure");
    case "andTee":
    case "orTee":
      renameMember(
        source,
        member,
        name === "andTee" ? "inspect" : "inspectErr",
      );
      if (!source.setting.options.idiomatic) swallow(context, kind, callback);
      return;
    case "asyncMap":
    case "asyncAndThen":
    case "asyncAndThrough":
      return rewriteAsyncStep(context, method, access);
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

/** A method with a name of neverthrow's, on a value whose type is not neverthrow's. */
function rewriteLookalike(
  context: Context,
  access: Access,
  call: ts.CallExpression | undefined,
): void {
  const { source } = context;
  const { types, setting: { options } } = source;
  const member = memberOf(access)!;
  const name = member.text;
  if (!call && name === "match") return;
  const hasMoved = !!types.of(access.expression).getProperty("~turnout");
  if (!hasMoved && !types.isUntyped(access.expression)) return;
  if (call && isConversion(context, call)) return;
  if (hasMoved) {
    return source.report(
      member,
      `This value is Turnout's already, and has no such ${name}. Rewrite this by hand`,
    );
  }
  // What swallows a throw is not the same for a Result and for a Task.
  const needsKind = /Tee$/.test(name) && !options.idiomatic;
  const isMechanical = !!call && !needsKind && isRegular(call, name) &&
    mayTakeCallbacks(source, call, name);
  if (!isMechanical || !options.untyped) {
    return source.report(member, untypedReason(name, isMechanical));
  }
  rewriteCall(context, { call, name, kind: "Result" }, access);
  source.rewrites++;
}

/**
 * Whether a step that keeps its name needs no look, as it follows another and so
 * is on a Result or on a Task. Asking for its type would infer the whole chain.
 */
function isPlainLaterStep(access: Access, call: ts.CallExpression): boolean {
  const { expression: receiver } = access;
  if (call.typeArguments || !ts.isCallExpression(receiver)) return false;
  const earlier = calleeName(receiver);
  return /^(map|mapErr|andThen|orElse|from(Safe)?Promise)$/.test(earlier);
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
  if (!isChanged) {
    if (!call || !GENERIC.test(name)) return;
    if (!source.isJavaScript && isPlainLaterStep(access, call)) return;
  }
  // Turnout's `match` and a string's take one argument.
  const hasSpread = call?.arguments.some(ts.isSpreadElement);
  if (name === "match" && call?.arguments.length === 1 && !hasSpread) return;

  const { types } = source;
  const kinds = new Set(
    types.checker.getSymbolAtLocation(member)?.declarations?.map(kindOfMember),
  );
  const [kind] = [...kinds].filter((each): each is Kind => !!each).sort();
  if (!kind) {
    if (isChanged) rewriteLookalike(context, access, call);
    return;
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
