// `deno lint` gives a rule no scope analysis, so both linters use this one.

import { enclosing, type Node, type Visitors } from "./ast.ts";

/** Values and types have separate names. */
export type Space = "value" | "type";

/** The declarations of one file. */
export interface Scopes {
  /** Fill the scopes; `resolve` is right once they have seen the whole file. */
  readonly visitors: Visitors;
  /**
   * The identifier that declares a name: `null` if no single one does, as with
   * overloads, and `undefined` for a global.
   */
  resolve(id: Node, space: Space): Node | null | undefined;
}

const BLOCK =
  /^((Block|Switch|For|ForIn|ForOf)Statement|StaticBlock|TSModuleBlock)$/;
const HOISTS_VAR = /Function|^(StaticBlock|TSModuleBlock)$/;
const HOLE = /(\[|,|\*\/)\s*,/;

/** Makes the empty scopes of a file. */
export function createScopes(source: { getText(node: Node): string }): Scopes {
  const scopes = new Map<Node, Map<string, Node | null>>();

  function declare(scope: Node, id: Node | null, spaces: Space[]): void {
    const names = scopes.get(scope) ?? new Map<string, Node | null>();
    scopes.set(scope, names);
    for (const [name, declaration] of bindingsOf(id)) {
      for (const space of spaces) {
        const key = `${space} ${name}`;
        names.set(key, names.has(key) ? null : declaration);
      }
    }
  }

  /** The names that a pattern binds, each with its identifier if there is one. */
  function bindingsOf(pattern: Node | null): [string, Node | null][] {
    if (!pattern) return [];
    switch (pattern.type) {
      case "Identifier":
        return [[pattern.name, pattern]];
      case "ArrayPattern": {
        // `deno lint` hides what follows a hole, so any word could be a name.
        const text = source.getText(pattern);
        return HOLE.test(text)
          ? text.split(/[^\p{ID_Continue}$]+/u).map((word) => [word, null])
          : pattern.elements.flatMap(bindingsOf);
      }
      case "ObjectPattern":
        return pattern.properties.flatMap(bindingsOf);
      case "Property":
        return bindingsOf(pattern.value);
      case "RestElement":
        return bindingsOf(pattern.argument);
      case "TSParameterProperty":
        return bindingsOf(pattern.parameter);
      case "AssignmentPattern":
      case "TSQualifiedName":
        return bindingsOf(pattern.left);
      default:
        return [];
    }
  }

  const inBlock = (...spaces: Space[]) => (node: Node) =>
    declare(enclosing(node, BLOCK), node.id, spaces);
  const imported = (node: Node) =>
    declare(enclosing(node, BLOCK), node.local, ["value", "type"]);
  const parameters = (node: Node) =>
    node.params.forEach((param) => declare(node, param, ["value"]));

  const visitors: Visitors = {
    ImportSpecifier: imported,
    ImportDefaultSpecifier: imported,
    ImportNamespaceSpecifier: imported,
    TSImportEqualsDeclaration: inBlock("value", "type"),
    TSEnumDeclaration: inBlock("value", "type"),
    TSModuleDeclaration: inBlock("value", "type"),
    ClassDeclaration: inBlock("value", "type"),
    TSInterfaceDeclaration: inBlock("type"),
    TSTypeAliasDeclaration: inBlock("type"),
    TSDeclareFunction: inBlock("value"),
    ArrowFunctionExpression: parameters,
    FunctionDeclaration(node) {
      inBlock("value")(node);
      parameters(node);
    },
    FunctionExpression(node) {
      declare(node, node.id, ["value"]);
      parameters(node);
    },
    ClassExpression: (node) => declare(node, node.id, ["value", "type"]),
    CatchClause: (node) => declare(node, node.param, ["value"]),
    VariableDeclarator(node) {
      const scope = node.parent.kind === "var" ? HOISTS_VAR : BLOCK;
      declare(enclosing(node, scope), node.id, ["value"]);
    },
    TSTypeParameter(node) {
      // On this one node `name` is an identifier, not a string.
      const id = node.name as unknown as Node;
      declare(node.parent.parent, id, ["type"]);
    },
  };

  function resolve(id: Node, space: Space): Node | null | undefined {
    for (let scope = id; scope; scope = scope.parent) {
      const found = scopes.get(scope)?.get(`${space} ${id.name}`);
      if (found !== undefined) return found;
    }
    return undefined;
  }

  return { visitors, resolve };
}
