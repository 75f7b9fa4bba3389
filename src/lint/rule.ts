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

/** The file that a rule is checking. */
export interface File {
  /** Reads by types if there are any, and else by syntax. */
  readonly read: Reader;
  /** The export that a call goes to, such as `"Result.gen"`, or else `""`. */
  exportCalledBy(call: Node): string;
  /** The expression that a constant was given; any other node as it is. */
  follow(node: Node): Node;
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
  const file: File = {
    read,
    exportCalledBy(node) {
      const call = methodCall(node);
      return pathOf(syntax(node.callee)) ||
        pathOf(call && memberOf(read(call.receiver), call.name));
    },
    follow(node) {
      const id = node.type === "Identifier" && scopes.resolve(node, "value");
      const isConstant = id && id.parent.parent.kind === "const";
      return isConstant ? id.parent.init ?? node : node;
    },
    report: (node, message) => context.report({ node, message }),
  };

  const pending: (() => void)[] = [];
  const visitors: Visitors = {
    ...scopes.visitors,
    "Program:exit": () => pending.forEach((check) => check()),
  };
  for (const [type, check] of Object.entries(checks)) {
    visitors[type] = (node) => pending.push(() => check(node, file));
  }
  // As above: a linter only ever passes nodes.
  return visitors as Record<string, (node: unknown) => void>;
}
