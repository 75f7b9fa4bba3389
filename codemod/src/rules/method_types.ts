// A method of Turnout's takes the type of its receiver as its first type
// argument. So what the old arguments said moves onto the callback.
import type { ts } from "../compiler.cts";
import { isAsync } from "../syntax/nodes.ts";
import { type Kind, membersOf } from "../syntax/types.ts";
import { takeTypeArguments } from "../text/layout.ts";
import { annotate, cast, member, takesAnnotation } from "./casts.ts";
import type { Context } from "./context.ts";

export interface MethodCall {
  readonly call: ts.CallExpression;
  readonly name: string;
  /** The kind of the receiver. */
  readonly kind: Kind;
}

/** For `map<U>`, and the others whose callback returns a plain value. */
function annotateValue(
  { source }: Context,
  { call, name, kind }: MethodCall,
  callback: ts.Expression,
  [node, text]: [ts.TypeNode, string],
): void {
  const { types } = source;
  const mayWait = name === "asyncMap" || kind === "Task" && name !== "match";
  const wanted = types.of(node);
  const returned = types.returnOf(callback);
  const waits = mayWait && types.isThenable(returned) &&
    !types.isThenable(wanted);
  const isAlways = isAsync(callback) ||
    membersOf(returned).every((type) => types.isThenable(type));
  const type = !waits
    ? text
    : isAlways
    ? `Promise<${text}>`
    : `${member(text)} | Promise<${text}>`;
  const isMet = wanted ===
    (waits ? types.checker.getAwaitedType(returned) : returned);
  if (isMet) source.drop(node);
  annotate(source, callback, { call, type: () => type, isMet });
}

/** For `andThen<U, F>`, and the others whose callback returns a Result. */
function annotateStep(
  { source, names }: Context,
  { call, name, kind }: MethodCall,
  given: string[],
): void {
  const { types } = source;
  const [callback] = call.arguments;
  const list = call.typeArguments!;
  const returned = types.returnOf(callback);
  const kinds = types.kindsOf(returned);
  const isWhole = list.length === 1 &&
    types.kindsOf(types.of(list[0])).size > 0;
  const isSame = (node: ts.TypeNode, index: number): boolean => {
    const found = types.sideOf(returned, index === list.length - 1 ? 1 : 0);
    const wanted = membersOf(types.of(node));
    return found.size === wanted.length && wanted.every((t) => found.has(t));
  };
  const isMet = isWhole ? types.of(list[0]) === returned : list.every(isSame);
  if (isMet) list.forEach((type) => source.drop(type));

  const whole = (): string => {
    const [only] = kinds;
    const wrapper = name.startsWith("async")
      ? "Task"
      : kind === "Result"
      ? "Result"
      : kinds.size === 1
      ? only
      : "TaskLike";
    const sides = given.length === 1 ? ["unknown", ...given] : given;
    return `${names.use(wrapper, "type")}<${sides.join(", ")}>`;
  };
  if (isMet && !takesAnnotation(callback)) return;
  annotate(source, callback, {
    call,
    type: isWhole ? () => given[0] : whole,
    isMet,
  });
}

export function moveTypeArguments(context: Context, method: MethodCall): void {
  const { source } = context;
  const { call, name } = method;
  const list = call.typeArguments;
  const [first] = call.arguments;
  if (!list || !first) return;
  const given = takeTypeArguments(source.edits, call);
  switch (name) {
    case "unwrapOr":
      if (source.needsCast(call)) cast(source, first, given[0]);
      return;
    case "match":
      return call.arguments.forEach((arm, index) => {
        const at = Math.min(index, list.length - 1);
        annotateValue(context, method, arm, [list[at], given[at]]);
      });
    case "map":
    case "mapErr":
    case "asyncMap":
      return annotateValue(context, method, first, [list[0], given[0]]);
    default:
      return annotateStep(context, method, given);
  }
}
