import { ts } from "./compiler.cts";
import type { Options } from "./options.ts";
import { lineAt, type Place } from "./place.ts";
import type { Remedy, RemedyKind } from "./remedy.ts";
import { isExposed } from "./syntax/exposure.ts";
import { isInNeverthrow, type Types } from "./syntax/types.ts";
import { Edits } from "./text/edits.ts";
import { NEVERTHROW, successorOf } from "./vocabulary.ts";
import type { Folder } from "./workspace/folder.ts";
import { isPublished, type Project } from "./workspace/projects.ts";

/** What the files of one program share. */
export interface Setting {
  readonly folder: Folder;
  readonly project: Project;
  readonly options: Options;
  readonly types: Types;
  /** Whether the program has neverthrow's types. */
  readonly hasLibrary: boolean;
  /** Whether the program has code that stays on neverthrow. */
  readonly hasBoundary: boolean;
}

/** A name in a type that is not written, and the remedy that would write it. */
interface Dropped {
  readonly name: ts.Identifier;
  readonly remedy: Remedy | undefined;
}

/** The name that a type refers to, or the first of several. */
function firstNameOf(node: ts.Node): ts.Identifier | undefined {
  if (ts.isTypeReferenceNode(node)) return firstNameOf(node.typeName);
  if (ts.isTypeQueryNode(node)) return firstNameOf(node.exprName);
  if (ts.isQualifiedName(node)) return firstNameOf(node.left);
  return ts.isIdentifier(node) ? node : undefined;
}

/** One file while it is rewritten. */
export class Source {
  readonly file: ts.SourceFile;
  readonly setting: Setting;
  readonly types: Types;
  readonly edits: Edits;
  readonly isJavaScript: boolean;
  readonly mentionsNeverthrow: boolean;
  /** The remedies that the rules have offered, by their ids. */
  readonly remedies = new Map<string, Remedy>();
  /** How many uses of neverthrow were rewritten. */
  rewrites = 0;
  /** Whether the file still needs neverthrow afterwards. */
  needsNeverthrow = false;
  readonly #applied: ReadonlySet<string>;
  readonly #reports: [node: ts.Node, reason: string][] = [];
  readonly #dropped: Dropped[] = [];

  /** `applied` holds the ids of the remedies to write. */
  constructor(
    file: ts.SourceFile,
    setting: Setting,
    applied: ReadonlySet<string>,
  ) {
    this.file = file;
    this.setting = setting;
    this.types = setting.types;
    this.edits = new Edits(file.text);
    this.isJavaScript = !!(file.flags & ts.NodeFlags.JavaScriptFile);
    this.mentionsNeverthrow = file.text.includes(NEVERTHROW);
    this.#applied = applied;
  }

  /** Whether a declaration belongs to other code, which stays as it is. */
  stays(node: ts.Node): boolean {
    return !isInNeverthrow(node) &&
      !this.setting.folder.moves(node.getSourceFile().fileName);
  }

  report(node: ts.Node, reason: string): void {
    this.#reports.push([node, reason]);
  }

  /** Offers a remedy for a node, and says whether to write it. */
  needs(kind: RemedyKind, node: ts.Node): boolean {
    return this.#applied.has(this.#offer(kind, node).id);
  }

  /** Whether to write a cast for what the type arguments of a call said. */
  needsCast(call: ts.CallExpression | ts.NewExpression): boolean {
    if (
      isExposed(call) && isPublished(this.file.fileName, this.setting.project)
    ) {
      return true;
    }
    const remedy = this.#offer("given types", call);
    if (this.#applied.has(remedy.id)) return true;
    call.typeArguments?.forEach((type) => this.drop(type, remedy));
    return false;
  }

  /** Notes a type that the rewrite has no place for, as its names may go unused. */
  drop(node: ts.Node | undefined, remedy?: Remedy): void {
    if (!node) return;
    const name = ts.isTypeNode(node) && firstNameOf(node);
    if (name) this.#dropped.push({ name, remedy });
    ts.forEachChild(node, (child) => this.drop(child, remedy));
  }

  /** The remedies without which `text`, the result, declares an unused name. */
  lastUses(text: string): Remedy[] {
    const byName = new Map<string, Remedy>();
    for (const { name, remedy } of this.#unusedIn(text)) {
      if (remedy) byName.set(name.text, remedy);
    }
    return [...byName.values()];
  }

  /** The places to look at, in `text`, which is the result of the edits. */
  places(text: string): Place[] {
    const unused = this.#unusedIn(text).map(({ name }): [ts.Node, string] => [
      name,
      `The type ${name.text} was last used here, in a type argument that Turnout does not have. Remove it if it is now unused`,
    ]);
    return [...this.#reports, ...unused].map(([node, reason]) => ({
      path: this.file.fileName,
      line: lineAt(text, this.edits.moved(node.getStart())),
      reason,
    }));
  }

  #offer(kind: RemedyKind, node: ts.Node): Remedy {
    const { fileName: path } = this.file;
    const start = node.getStart();
    const { end } = node;
    const id = `${kind} ${path} ${start} ${end}`;
    const remedy = { id, kind, path, start, end, isExposed: isExposed(node) };
    this.remedies.set(id, remedy);
    return remedy;
  }

  #unusedIn(text: string): Dropped[] {
    const words = this.#dropped.length ? text.match(/[\w$]+/g) ?? [] : [];
    const isPrivate = (declaration: ts.Declaration): boolean =>
      declaration.getSourceFile() === this.file &&
      !(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Export);
    return this.#dropped.filter(({ name }) => {
      const symbol = this.types.checker.getSymbolAtLocation(name);
      const old = this.types.exportOf(symbol);
      const written = old === name.text ? successorOf(old) : name.text;
      return symbol?.declarations?.some(isPrivate) &&
        words.filter((word) => word === written).length === 1;
    });
  }
}
