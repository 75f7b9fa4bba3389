import { ts } from "./compiler.cts";
import { lineAt, type Place } from "./place.ts";
import { isInNeverthrow, type Types } from "./syntax/types.ts";
import { Edits } from "./text/edits.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import type { Folder } from "./workspace/folder.ts";

/** What the files of one program share. */
export interface Setting {
  readonly folder: Folder;
  readonly types: Types;
  /** Whether the program has code that stays on neverthrow. */
  readonly hasBoundary: boolean;
}

/** One file while it is rewritten. */
export class Source {
  readonly file: ts.SourceFile;
  readonly setting: Setting;
  readonly types: Types;
  readonly edits: Edits;
  readonly isJavaScript: boolean;
  readonly mentionsNeverthrow: boolean;
  /** How many uses of neverthrow were rewritten. */
  rewrites = 0;
  /** Whether the file still needs neverthrow afterwards. */
  needsNeverthrow = false;
  readonly #reports: [node: ts.Node, reason: string][] = [];
  readonly #dropped: ts.Identifier[] = [];

  constructor(file: ts.SourceFile, setting: Setting) {
    this.file = file;
    this.setting = setting;
    this.types = setting.types;
    this.edits = new Edits(file.text);
    this.isJavaScript = !!(file.flags & ts.NodeFlags.JavaScriptFile);
    this.mentionsNeverthrow = file.text.includes(NEVERTHROW);
  }

  /** Whether a declaration belongs to other code, which stays as it is. */
  stays(node: ts.Node): boolean {
    return !isInNeverthrow(node) &&
      !this.setting.folder.moves(node.getSourceFile().fileName);
  }

  report(node: ts.Node, reason: string): void {
    this.#reports.push([node, reason]);
  }

  /** Notes a type that the rewrite has no place for, as its names may go unused. */
  drop(node: ts.Node | undefined): void {
    if (!node) return;
    if (ts.isTypeReferenceNode(node) && ts.isIdentifier(node.typeName)) {
      this.#dropped.push(node.typeName);
    }
    ts.forEachChild(node, (child) => this.drop(child));
  }

  /** The places to look at, in `text`, which is the result of the edits. */
  places(text: string): Place[] {
    const words = this.#dropped.length ? text.match(/[\w$]+/g) ?? [] : [];
    const unused = this.#dropped.filter((name) =>
      words.filter((word) => word === name.text).length === 1 &&
      this.types.checker.getSymbolAtLocation(name)?.declarations
        ?.some((declaration) => declaration.getSourceFile() === this.file)
    ).map((name): [ts.Node, string] => [
      name,
      `The type ${name.text} was last used here, in a type argument that Turnout does not have. Remove it if it is now unused`,
    ]);
    return [...this.#reports, ...unused].map(([node, reason]) => ({
      path: this.file.fileName,
      line: lineAt(text, this.edits.moved(node.getStart())),
      reason,
    }));
  }
}
