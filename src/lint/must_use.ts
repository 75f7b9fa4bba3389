import { addsNoErrors } from "./api.ts";
import { branchesOf, enclosing, methodCall, type Node, unwrap } from "./ast.ts";
import type { Checks, File } from "./rule.ts";
import { awaited, isValue } from "./shape.ts";

const ADVICE =
  "return it, handle it with `match`, `orThrow` or `inspectErr`, " +
  "or discard it with `void`";

/** Reports a Result or a Task that is dropped, and a Job that is never run. */
export const mustUse: Checks = {
  ExpressionStatement: (node, file) => checkDropped(node.expression, file),
  ForStatement({ init, update }, file) {
    if (init && init.type !== "VariableDeclaration") checkDropped(init, file);
    if (update) checkDropped(update, file);
  },
  SequenceExpression(node, file) {
    node.expressions.slice(0, -1).forEach((each) => checkDropped(each, file));
  },
  YieldExpression(node, file) {
    if (node.delegate || !isBlock(enclosing(node, /Function/), file)) return;
    file.report(
      node,
      "A plain `yield` unwraps nothing in this block: write `yield*`",
    );
  },
};

/** Checks an expression whose value goes nowhere. */
function checkDropped(expression: Node, file: File): void {
  const node = unwrap(expression);
  const branches = branchesOf(node);
  if (branches) return branches.forEach((each) => checkDropped(each, file));
  const message = faultOf(node, file);
  if (message) file.report(node, message);
}

function faultOf(node: Node, file: File): string | undefined {
  if (isStored(node)) return undefined;
  const shape = file.read(node);
  const isPromise = shape?.is === "promise";
  const value = isPromise ? awaited(shape) : shape;
  if (!isValue(value) || value.is === "Option") return undefined;

  const isAwaited = node.type === "AwaitExpression";
  if (value.is === "Job") {
    return isAwaited
      ? "This Job is never run, as `await` does not start one: call `run()` on it"
      : "This Job is never run: call `run()` on it, return it, or `yield*` it in a Job block";
  }
  const source = isAwaited ? unwrap(node.argument) : node;
  if (onlyWraps(source, file)) {
    return `This ${value.is} is made and dropped: return it, or remove it`;
  }
  if (!value.fails || isInspected(source, file) || isPeek(node)) {
    return undefined;
  }
  const subject = isPromise ? "promise of a Result" : value.is;
  return `This ${subject} is dropped, and its error with it: ${ADVICE}`;
}

/** Whether the value is, or is being put, where later code can get at it. */
function isStored({ type }: Node): boolean {
  return /^(Identifier|(Member|Assignment)Expression)$/.test(type);
}

/** `stored.inspect(fn)` gives back what is stored, so it loses nothing. */
function isPeek(node: Node): boolean {
  const call = methodCall(node);
  return call?.name === "inspect" &&
    (isStored(call.receiver) || isPeek(call.receiver));
}

/** A lone `Ok(value)` hides no error, but it is a forgotten `return`. */
function onlyWraps(node: Node, file: File): boolean {
  return node.type === "CallExpression" &&
    /^(Ok|Ok\.empty|Task\.succeed)$/.test(file.exportCalledBy(node));
}

/** Whether every error that a chain can end in has passed an `inspectErr`. */
function isInspected(chain: Node, file: File): boolean {
  const seen = new Set<Node>(); // Constants can be circular.
  for (let node = chain; !seen.has(node);) {
    seen.add(node);
    const call = methodCall(unwrap(file.follow(node)));
    if (call?.name === "inspectErr") return true;
    if (call && addsNoErrors(call.name, call.args.length)) node = call.receiver;
  }
  return false;
}

/** Whether a function is the body given to a `gen`, an `fn` or `Job.scoped`. */
function isBlock(fn: Node, file: File): boolean {
  const call = fn.parent;
  return call.type === "CallExpression" && call.arguments[0] === fn &&
    /^(Option|Result|Task|Job)\.(gen|fn|scoped)$/.test(
      file.exportCalledBy(call),
    );
}
