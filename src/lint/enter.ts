import { isFunction, type Node } from "./ast.ts";
import type { File } from "./rule.ts";

/**
 * If a call goes to the `enter` of `Task.within` or `Job.within`, the function
 * that has it as a parameter.
 */
export function ownerOfEnter({ callee }: Node, file: File): Node | undefined {
  const parameter = file.declarationOf(callee);
  if (!parameter || !isFunction(parameter.parent)) return undefined;
  const owner = parameter.parent;
  // By its usual name it is known in a helper that it was passed to.
  const isEnter = callee.name === "enter"
    ? owner.params.includes(parameter)
    : owner.params[0] === parameter && isWithinCall(owner.parent, file);
  return isEnter ? owner : undefined;
}

function isWithinCall(node: Node, file: File): boolean {
  return node.type === "CallExpression" &&
    /^(Task|Job)\.within$/.test(file.exportCalledBy(node));
}
