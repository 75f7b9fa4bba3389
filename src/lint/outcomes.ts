// Finds the library's values among what an expression or a function gives.

import { resultOf } from "./api.ts";
import { branchesOf, enclosing, isFunction, type Node, unwrap } from "./ast.ts";
import type { File } from "./rule.ts";
import { awaited, isValue, type Kind, type Shape } from "./shape.ts";

/** Where one of the four types is given, and which; a promise is seen through. */
export interface Found {
  readonly node: Node;
  readonly kind: Kind;
  /** What to call it in a message, such as `"promise of a Result"`. */
  readonly subject: string;
}

/** Finds values in an expression that does not merely choose between others. */
export type Finder = (node: Node, file: File) => Found[];

/** What is found at `node`, if it has this shape. */
export function foundAt(node: Node, shape: Shape): Found[] {
  if (isValue(shape)) return [{ node, kind: shape.is, subject: shape.is }];
  const value = awaited(shape);
  if (!isValue(value)) return [];
  const article = value.is === "Option" ? "an" : "a";
  const subject = `promise of ${article} ${value.is}`;
  return [{ node, kind: value.is, subject }];
}

/** Finds the expression itself, if it is a value. */
export const itself: Finder = (node, file) => foundAt(node, file.read(node));

/** Applies `find` to each operand that can become the value of an expression. */
export function givenBy(expression: Node, file: File, find: Finder): Found[] {
  const node = unwrap(expression);
  const branches = branchesOf(node);
  if (!branches) return find(node, file);
  // The library's values are truthy, so only `&&` never gives the left one.
  const givesLeft = node.type === "LogicalExpression" && node.operator !== "&&";
  return [...givesLeft ? [node.left] : [], ...branches]
    .flatMap((each) => givenBy(each, file, find));
}

/**
 * Applies `find` to what a function returns. If the file does not show that,
 * the function's type may still tell, and the finding is at `callable`.
 */
export function returnedBy(callable: Node, file: File, find: Finder): Found[] {
  const found = returnsOf(unwrap(file.follow(callable)), file)
    .flatMap((each) => givenBy(each, file, find));
  return found.length > 0
    ? found
    : foundAt(callable, resultOf(file.read(callable)));
}

function returnsOf(fn: Node, file: File): Node[] {
  if (!isFunction(fn) || fn.generator) return [];
  if (fn.body.type !== "BlockStatement") return [fn.body];
  return file.all("ReturnStatement")
    .filter((each) => each.argument && enclosing(each, /Function/) === fn)
    .map(({ argument }) => argument);
}
