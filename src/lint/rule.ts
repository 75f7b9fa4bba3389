import { memberOf, pathOf } from "./api.ts";
import { methodCall, type Node, type Visitors } from "./ast.ts";
import { bySyntax } from "./by_syntax.ts";
import { byTypes, type ParserServices } from "./by_types.ts";
import { createScopes } from "./scopes.ts";
import type { Reader } from "./shape.ts";

/** The part of a rule's context that both linters share. */
interface Context {
  readonly sourceCode: {
    readonly parserServices?: ParserServices;
    getText(node: Node): string;
  };
  report(problem: { node: Node; message: string }): void;
}

/** The types of node that a check can ask for besides its own. */
const LISTED = ["CallExpression", "ReturnStatement"] as const;

/** The file that a rule is checking. */
export interface File {
  /** Reads by types if there are any, and else by syntax. */
  readonly read: Reader;
  /** The export that a call goes to, such as `"Result.gen"`, or else `""`. */
  exportCalledBy(call: Node): string;
  /** The identifier that declares a name, if the node is one and one does. */
  declarationOf(node: Node): Node | undefined;
  /** What a constant or a function's name stands for; any other node as it is. */
  follow(node: Node): Node;
  /** Every node of a type, in the order of the source. */
  all(type: typeof LISTED[number]): readonly Node[];
  /** Reports a node, once. */
  report(node: Node, message: string): void;
}

/** A rule's checks, by the type of node that each looks at. */
export type Checks = Record<string, (node: Node, file: File) => void>;

/**
 * Runs checks on a file. They wait for its end, because a name can be used
 * above its declaration.
 */
export function visitorsFor(
  checks: Checks,
  linterContext: unknown,
): Record<string, (node: unknown) => void> {
  // The public type says `unknown` so as to suit either linter's own types.
  const context = linterContext as Context;
  const scopes = createScopes(context.sourceCode);
  const syntax = bySyntax(scopes);
  const read = byTypes(context.sourceCode.parserServices) ?? syntax;
  const nodes = new Map<string, Node[]>();
  const reported = new Set<Node>();
  const file: File = {
    read,
    exportCalledBy(node) {
      const call = methodCall(node);
      return pathOf(syntax(node.callee)) ||
        pathOf(call && memberOf(read(call.receiver), call.name));
    },
    declarationOf: (node) =>
      (node.type === "Identifier" && scopes.resolve(node, "value")) ||
      undefined,
    follow(node) {
      const id = file.declarationOf(node);
      if (!id || id.parent.id !== id) return node;
      if (id.parent.type === "FunctionDeclaration") return id.parent;
      return id.parent.parent.kind === "const" ? id.parent.init ?? node : node;
    },
    all: (type) => nodes.get(type)!,
    report(node, message) {
      if (!reported.has(node)) context.report({ node, message });
      reported.add(node);
    },
  };

  const pending: (() => void)[] = [];
  const visitors: Visitors = {
    ...scopes.visitors,
    "Program:exit": () => pending.forEach((check) => check()),
  };
  for (const type of [...LISTED, ...Object.keys(checks)]) {
    nodes.set(type, []);
    visitors[type] = (node) => {
      nodes.get(type)!.push(node);
      if (type in checks) pending.push(() => checks[type](node, file));
    };
  }
  // As above: a linter only ever passes nodes.
  return visitors as Record<string, (node: unknown) => void>;
}
