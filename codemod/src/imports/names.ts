// Decides what each of Turnout's names is called in a file.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { eachChild, memberOf } from "../syntax/nodes.ts";
import {
  CORE,
  successorOf,
  TURNOUT_NAMES,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";
import { chooseAliases } from "./aliases.ts";
import { type Binding, type Clause, readClause } from "./clauses.ts";

/** Whether an identifier is a key or a member, which no import can clash with. */
export function isKey(node: ts.Identifier): boolean {
  const { parent } = node;
  if (memberOf(parent) === node) return true;
  if (ts.isImportTypeNode(parent)) return parent.qualifier === node;
  if (ts.isExportSpecifier(parent)) return true;
  if (ts.isImportSpecifier(parent) || ts.isBindingElement(parent)) {
    return parent.propertyName === node;
  }
  return (ts.isPropertyAssignment(parent) || ts.isClassElement(parent) ||
    ts.isTypeElement(parent) || ts.isJsxAttribute(parent) ||
    ts.isEnumMember(parent) || ts.isNamedTupleMember(parent)) &&
    parent.name === node;
}

function isDeclared(node: ts.Identifier): boolean {
  return !ts.isShorthandPropertyAssignment(node.parent) &&
    "name" in node.parent && node.parent.name === node;
}

/** The import or top-level `require` of Turnout that declares a name. */
function isFromCore({ parent }: ts.Identifier): boolean {
  if (ts.isImportSpecifier(parent)) {
    const { moduleSpecifier } = parent.parent.parent.parent;
    return !parent.propertyName &&
      !ts.isTypeOnlyImportOrExportDeclaration(parent) &&
      moduleSpecifier.getText().slice(1, -1) === CORE;
  }
  if (!ts.isBindingElement(parent) || parent.propertyName) return false;
  const declaration = parent.parent.parent;
  return ts.isSourceFile(declaration.parent.parent.parent) &&
    declaration.initializer?.getText().slice(9, -2) === CORE;
}

export class Names {
  readonly clauses: Clause[] = [];
  /** For each scope, the names that it has to import, and what for. */
  readonly needs = new Map<ts.Node, Map<TurnoutName, Set<Use>>>();
  readonly #source: Source;
  readonly #bindings = new Map<ts.Node, Binding>();
  readonly #locals = new Set<string>();
  /** The identifiers that look like one of Turnout's names. */
  readonly #lookalikes: ts.Identifier[] = [];
  readonly #aliases: Map<TurnoutName, string> = new Map();

  constructor(source: Source) {
    this.#source = source;
    const lookalike = new RegExp(`^(Turnout)*(${TURNOUT_NAMES.join("|")})$`);
    const declared: ts.Identifier[] = [];
    const visit = (node: ts.Node): void => {
      if (ts.isIdentifier(node)) {
        if (isDeclared(node) && !isKey(node)) declared.push(node);
        if (lookalike.test(node.text) && !isKey(node)) {
          this.#lookalikes.push(node);
        }
      } else if (ts.isNamedImports(node) || ts.isObjectBindingPattern(node)) {
        const clause = readClause(source, node);
        if (clause) this.clauses.push(clause);
      }
      eachChild(node, visit);
    };
    visit(source.file);
    for (const binding of this.clauses.flatMap((each) => each.bindings)) {
      this.#bindings.set(binding.node, binding);
      this.#locals.add(binding.local);
    }
    this.#aliases = chooseAliases([...this.#bindings.values()], {
      isFree: (name) => this.#unclashing(name) === name,
      isImported: (name) => this.#isImported(name),
      timesDeclared: (name) =>
        declared.filter(({ text }) => text === name).length,
    });
  }

  /** The binding that an identifier refers to. A shadowing name has none. */
  bindingOf(node: ts.Identifier): Binding | undefined {
    if (!this.#locals.has(node.text) || isDeclared(node) && !isKey(node)) {
      return undefined;
    }
    const { checker } = this.#source.types;
    const { parent } = node;
    const symbol = ts.isShorthandPropertyAssignment(parent)
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : ts.isExportSpecifier(parent)
      ? checker.getExportSpecifierLocalTargetSymbol(parent)
      : checker.getSymbolAtLocation(node);
    const found = symbol?.declarations?.map((d) => this.#bindings.get(d))
      .find(Boolean);
    // In a typed comment, the checker goes straight to the target of a `require`.
    const old = !found && node.flags & ts.NodeFlags.JSDoc &&
      this.#source.types.exportOf(symbol);
    return found ?? [...this.#bindings.values()]
      .find((binding) => binding.export === old && binding.local === node.text);
  }

  /** The text for one of Turnout's names, which is imported if need be. */
  use(name: TurnoutName, use: Use, via?: Binding): string {
    if (via?.lasting && successorOf(via.export) === name) {
      via.isNeeded = true;
      return via.local;
    }
    if (this.#isImported(name)) return name;
    const scope = via?.clause.module.offers(name, use)
      ? via.clause.scope
      : this.#source.file;
    const needs = this.needs.get(scope) ?? new Map<TurnoutName, Set<Use>>();
    this.needs.set(scope, needs.set(name, new Set(needs.get(name)).add(use)));
    return this.localFor(name);
  }

  /** What the file calls one of Turnout's names. */
  localFor(name: TurnoutName): string {
    return this.#aliases.get(name) ?? this.#unclashing(name);
  }

  /** The name itself, or another if the file has a use of its own for it. */
  #unclashing(name: string): string {
    const uses = this.#lookalikes.filter(({ text }) => text === name);
    const declared = uses.filter(isDeclared);
    const isFreed = ({ parent }: ts.Identifier): boolean => {
      const binding = this.#bindings.get(parent);
      return !!binding && !binding.lasting &&
        ![...this.#aliases.values()].includes(binding.local);
    };
    // A name that is used and never declared is a global one.
    const isTaken = declared.length
      ? !declared.every(isFreed)
      : uses.length > 0;
    return isTaken ? this.#unclashing(`Turnout${name}`) : name;
  }

  #isImported(name: TurnoutName): boolean {
    const declared = this.#lookalikes
      .filter((node) => node.text === name && isDeclared(node));
    return declared.length > 0 && declared.every(isFromCore);
  }
}
