import type { Node } from "./ast.ts";

/** One of the library's four types. */
export type Kind = "Option" | "Result" | "Task" | "Job";

/** A value of one of the four types. `fails` is false if no error can be left. */
export interface Value {
  readonly is: Kind;
  readonly fails: boolean;
}

/**
 * What the rules know of an expression; `undefined` is "cannot tell", on which
 * they stay silent. Parts are read on demand, as declarations can be circular.
 */
export type Shape =
  | Value
  | { readonly is: "promise"; readonly of: Shape }
  | { readonly is: "async generator" }
  | {
    readonly is: "function";
    returns(args: readonly Shape[]): Shape;
    member?(name: string): Shape;
  }
  | { readonly is: "object"; member(name: string): Shape; instance?: Shape }
  | { readonly is: "export"; readonly path: string }
  | undefined;

/** Tells what an expression is. */
export type Reader = (node: Node) => Shape;

/** Whether the shape is an Option, a Result, a Task or a Job. */
export function isValue(shape: Shape): shape is Value {
  return shape !== undefined && "fails" in shape;
}

/** What `await` makes of a shape. */
export function awaited(shape: Shape): Shape {
  if (shape?.is === "promise") return awaited(shape.of);
  return shape?.is === "Task" ? { is: "Result", fails: shape.fails } : shape;
}

/** The shape of a union, if its members are all of one kind. */
export function either(shapes: readonly Shape[]): Shape {
  const [first] = shapes;
  if (shapes.length === 1) return first;
  if (!isValue(first) || shapes.some((shape) => shape?.is !== first.is)) {
    return undefined;
  }
  return {
    is: first.is,
    fails: shapes.filter(isValue).some((value) => value.fails),
  };
}
