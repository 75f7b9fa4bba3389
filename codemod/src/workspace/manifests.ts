// Swaps the dependency in each package.json.
import { existsSync } from "node:fs";
import { ts } from "../compiler.cts";
import { Edits } from "../text/edits.ts";
import { rewriteList } from "../text/layout.ts";
import { readTextFile } from "../text/text_file.ts";
import { VERSION } from "../version.ts";
import { CORE, NEVERTHROW } from "../vocabulary.ts";
import { ancestorsOf } from "./folder.ts";

const SECTION = /^(d|devD|peerD|optionalD)ependencies$/;

function propertiesOf(node: ts.Node | undefined): ts.PropertyAssignment[] {
  return node && ts.isObjectLiteralExpression(node)
    ? node.properties.filter(ts.isPropertyAssignment)
    : [];
}

function keyOf({ name }: ts.PropertyAssignment): string {
  return name.getText().slice(1, -1);
}

/** A package.json, as far as the move needs it. */
export class Manifest {
  readonly path: string;
  readonly text: string;
  readonly name: string | undefined;
  readonly #dependencies: ts.PropertyAssignment[];

  constructor(path: string) {
    this.path = path;
    this.text = readTextFile(path).text;
    const { JSON } = ts.ScriptTarget;
    const [root] = ts.createSourceFile(path, this.text, JSON, true).statements;
    const fields = propertiesOf(
      root && ts.isExpressionStatement(root) ? root.expression : undefined,
    );
    this.name = fields.find((field) => keyOf(field) === "name")
      ?.initializer.getText().slice(1, -1);
    this.#dependencies = fields.filter((field) => SECTION.test(keyOf(field)))
      .flatMap((section) => propertiesOf(section.initializer));
  }

  /** The entries for a package, one for each section that lists it. */
  entriesOf(name: string): ts.PropertyAssignment[] {
    return this.#dependencies.filter((entry) => keyOf(entry) === name);
  }

  /** Lists Turnout wherever neverthrow is listed, in its place or beside it. */
  swap(keepNeverthrow: boolean): string {
    const edits = new Edits(this.text);
    for (const old of this.entriesOf(NEVERTHROW)) {
      const colon = this.text.slice(old.name.end, old.initializer.getStart());
      const isListed = this.entriesOf(CORE).some((e) =>
        e.parent === old.parent
      );
      const core = isListed ? undefined : `"${CORE}"${colon}"^${VERSION}"`;
      const { properties } = old.parent;
      const texts = properties.map((entry) =>
        entry === old && !keepNeverthrow ? core : entry.getText()
      );
      rewriteList(
        edits,
        properties,
        texts,
        keepNeverthrow && core ? [core] : [],
      );
    }
    return edits.result();
  }
}

/** The package.json files above a path, the nearest first. */
export function manifestsAbove(path: string): string[] {
  return ancestorsOf(path)
    .map((folder) => `${folder.replace(/\/$/, "")}/package.json`)
    .filter((manifest) => existsSync(manifest));
}

/** Every package.json of the monorepo that a folder is, or is in. */
export function manifestsAround(folder: string): string[] {
  const root = [folder, ...ancestorsOf(folder)].find((path) =>
    existsSync(`${path}/pnpm-workspace.yaml`) ||
    existsSync(`${path}/package.json`) &&
      readTextFile(`${path}/package.json`).text.includes('"workspaces"')
  );
  // The pattern passes over node_modules and hidden folders.
  return root
    ? ts.sys.readDirectory(root, [".json"], [], ["**/package.json"])
    : [];
}
