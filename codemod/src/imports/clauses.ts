// Finds the lists that take names from neverthrow: imports and destructuring.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import {
  type Export,
  isExport,
  isLastingAlias,
  successorOf,
  type TurnoutName,
} from "../vocabulary.ts";
import { Module } from "./modules.ts";

export type List = ts.NamedImports | ts.ObjectBindingPattern;

/** A local name for an export of neverthrow. */
export interface Binding {
  readonly node: ts.ImportSpecifier | ts.BindingElement;
  readonly local: string;
  readonly export: Export;
  readonly clause: Clause;
  /** What it imports, if its module goes on exporting that name. */
  readonly lasting: string | undefined;
  /** Whether its local name is of the user's choice, and could stay. */
  readonly isAlias: boolean;
  /** Whether the old code used it as a value, only as a type, or not at all. */
  oldUse?: "value" | "type";
  /** Whether the new code uses the lasting name. */
  isNeeded?: boolean;
}

export interface Clause {
  readonly list: List;
  readonly module: Module;
  /** The file, block or function in which its names must differ. */
  readonly scope: ts.Node;
  readonly isTypeOnly: boolean;
  readonly bindings: Binding[];
  /** The names that it is to import, each with its text in the list. */
  readonly added: Map<TurnoutName, string>;
}

function importedBy(node: ts.ImportSpecifier | ts.BindingElement): string {
  const name = node.propertyName ?? node.name;
  return ts.isIdentifier(name) || ts.isStringLiteral(name) ? name.text : "";
}

function scopeOf(list: List): ts.Node {
  const scope = ts.findAncestor(
    list,
    (node) => ts.isBlock(node) || ts.isFunctionLike(node),
  ) ?? list.getSourceFile();
  // Parameters and the top of the body may not declare one name twice.
  return ts.isFunctionLike(scope.parent ?? scope) && ts.isBlock(scope)
    ? scope.parent
    : scope;
}

/** Whether a list is worth asking the checker about. */
function mayBind(source: Source, list: List): boolean {
  const { checker } = source.types;
  if (ts.isNamedImports(list)) {
    return list.elements.some(({ name }) =>
      source.types.exportOf(checker.getSymbolAtLocation(name))
    );
  }
  const { parent } = list;
  const from = ts.isVariableDeclaration(parent) && parent.initializer;
  return list.elements.some((element) => isExport(importedBy(element))) ||
    !!from && /^(await\s+import|require)\b/.test(from.getText());
}

export function readClause(source: Source, list: List): Clause | undefined {
  if (!mayBind(source, list)) return undefined;
  const isImport = ts.isNamedImports(list);
  const module = Module.at(
    source,
    isImport ? list.parent.parent.moduleSpecifier : list,
  );
  const clause: Clause = {
    list,
    module,
    scope: scopeOf(list),
    isTypeOnly: isImport &&
      (list.parent.isTypeOnly || ts.isJSDocImportTag(list.parent.parent)),
    bindings: [],
    added: new Map(),
  };
  for (const node of list.elements) {
    const imported = importedBy(node);
    const old = module.find(imported);
    const isRest = ts.isBindingElement(node) && node.dotDotDotToken;
    if (isRest && module.isWhole || old && !ts.isIdentifier(node.name)) {
      source.report(
        node,
        "This takes neverthrow's exports apart, and Turnout's have other names. Import what it needs by name",
      );
    } else if (old && !isRest) {
      const local = node.name.getText();
      clause.bindings.push({
        node,
        local,
        export: old,
        clause,
        lasting: module.keeps(imported) ? imported : undefined,
        isAlias: isLastingAlias(local, old) &&
          module.offers(successorOf(old), "type"),
      });
    }
  }
  if (!clause.bindings.length) return undefined;
  const isExported = !isImport && ts.isVariableDeclaration(list.parent) &&
    ts.getCombinedModifierFlags(list.parent) & ts.ModifierFlags.Export;
  if (isExported) {
    source.report(
      list,
      "This exports Turnout's names in place of neverthrow's. Update the files that import them",
    );
  }
  return clause;
}
