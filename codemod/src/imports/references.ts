// Recognises a use of one of neverthrow's exports, however it was imported.
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { memberOf } from "../syntax/nodes.ts";
import {
  CORE,
  type Export,
  isExport,
  type TurnoutName,
  type Use,
} from "../vocabulary.ts";
import { Module } from "./modules.ts";
import { isKey, type Names } from "./names.ts";

/** The functions of `Result` and `ResultAsync`, by the name that the rules use. */
const STATICS = {
  "Result.combine": "combine",
  "Result.combineWithAllErrors": "combineWithAllErrors",
  "Result.fromThrowable": "fromThrowable",
  "ResultAsync.combine": "combineAsync",
  "ResultAsync.combineWithAllErrors": "combineAsyncWithAllErrors",
  "ResultAsync.fromPromise": "fromPromise",
  "ResultAsync.fromSafePromise": "fromSafePromise",
  "ResultAsync.fromThrowable": "fromAsyncThrowable",
} as const;

export type Api = Export | typeof STATICS[keyof typeof STATICS];

export interface Reference {
  readonly node: ts.Node;
  readonly api: Api;
  /** Whether it stands in a type. */
  readonly use: Use;
  /** Makes it refer to one of Turnout's names, or to a member of that. */
  rename(name: TurnoutName, member?: string): void;
  /** The text for another of Turnout's names, taken from the same place. */
  spell(name: TurnoutName, use: Use): string;
}

function useAt(node: ts.Node): Use {
  const { parent } = node;
  if (memberOf(parent)) return useAt(parent);
  const isInType = ts.isExpressionWithTypeArguments(parent)
    ? ts.isPartOfTypeNode(parent)
    : ts.isTypeNode(parent);
  return isInType ? "type" : "value";
}

function suffix(member: string | undefined): string {
  return member ? `.${member}` : "";
}

export class References {
  readonly #source: Source;
  readonly #names: Names;

  constructor(source: Source, names: Names) {
    this.#source = source;
    this.#names = names;
  }

  at(node: ts.Node): Reference | undefined {
    if (ts.isIdentifier(node)) {
      return this.#inImportType(node) ?? this.#local(node);
    }
    const member = memberOf(node);
    if (!member) return undefined;
    // Just checked: it is one of the three kinds that have a member.
    const owner = ts.isQualifiedName(node)
      ? node.left
      : (node as ts.PropertyAccessExpression).expression;
    return /^(combine|from)/.test(member.text) &&
        this.#static(node, owner, member) ||
      this.#qualified(node, owner, member);
  }

  /** `ok` */
  #local(node: ts.Identifier): Reference | undefined {
    const binding = isKey(node) ? undefined : this.#names.bindingOf(node);
    if (!binding) return undefined;
    const use = useAt(node);
    if (binding.oldUse !== "value") binding.oldUse = use;
    const spell = (name: TurnoutName, use: Use): string =>
      this.#names.use(name, use, binding);
    const rename = (name: TurnoutName, member?: string): void =>
      this.#source.edits.replace(node, spell(name, use) + suffix(member));
    return { node, api: binding.export, use, spell, rename };
  }

  /** `import("neverthrow").Result` */
  #inImportType(node: ts.Identifier): Reference | undefined {
    let type = node.parent;
    if (!isExport(node.text) || memberOf(type) === node) return undefined;
    while (ts.isQualifiedName(type)) type = type.parent;
    if (!ts.isImportTypeNode(type) || !ts.isLiteralTypeNode(type.argument)) {
      return undefined;
    }
    const { literal } = type.argument;
    const module = Module.at(this.#source, literal);
    const api = module.find(node.text);
    if (!api) return undefined;
    const { edits } = this.#source;
    const quote = literal.getText()[0];
    return {
      node,
      api,
      use: "type",
      spell: (name) => `import(${quote}${CORE}${quote}).${name}`,
      rename(name, member): void {
        if (!module.offers(name, "type")) {
          edits.replace(literal, quote + CORE + quote);
        }
        edits.replace(node, name + suffix(member));
      },
    };
  }

  /** `nt.ok`, where `nt` is a namespace, a `require` or an awaited `import()` */
  #qualified(
    node: ts.Node,
    owner: ts.Node,
    member: ts.MemberName | ts.StringLiteralLike,
  ): Reference | undefined {
    if (!isExport(member.text)) return undefined;
    const { edits, types } = this.#source;
    const api = types.exportOf(types.checker.getSymbolAtLocation(member));
    if (!api) return undefined;
    const module = Module.at(this.#source, owner);
    const use = useAt(node);
    const spell = (name: TurnoutName, use: Use): string =>
      module.offers(name, use) && ts.isIdentifier(owner) &&
        (use === "value" || this.#isNamespace(owner))
        ? `${owner.text}.${name}`
        : this.#names.use(name, use);
    const rename = (name: TurnoutName, added?: string): void => {
      if (!module.offers(name, use)) {
        return edits.replace(node, spell(name, use) + suffix(added));
      }
      renameMember(this.#source, member, name);
      edits.after(node.end, suffix(added));
    };
    return { node, api, use, spell, rename };
  }

  #isNamespace(name: ts.Identifier): boolean {
    const symbol = this.#source.types.checker.getSymbolAtLocation(name);
    return !!symbol && !!(symbol.flags & ts.SymbolFlags.Alias);
  }

  /** `ResultAsync.fromPromise` */
  #static(
    node: ts.Node,
    owner: ts.Node,
    member: ts.MemberName | ts.StringLiteralLike,
  ): Reference | undefined {
    const base = this.at(owner);
    const key = `${base?.api}.${member.text}`;
    if (!base || !Object.hasOwn(STATICS, key)) return undefined;
    return {
      ...base,
      node,
      // Just checked.
      api: STATICS[key as keyof typeof STATICS],
      rename: (name, renamed = member.text) => {
        base.rename(name);
        renameMember(this.#source, member, renamed);
      },
    };
  }
}

/** Renames the `name` of `a.name` or of `a["name"]`. */
export function renameMember(
  { edits }: Source,
  member: ts.MemberName | ts.StringLiteralLike,
  name: string,
): void {
  const quote = ts.isStringLiteralLike(member) ? member.getText()[0] : "";
  edits.replace(member, quote + name + quote);
}
