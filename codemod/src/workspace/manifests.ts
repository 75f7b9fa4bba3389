// Swaps the dependency in each package.json.
import { existsSync } from "node:fs";
import { ts } from "../compiler.cts";
import { Edits } from "../text/edits.ts";
import { rewriteList } from "../text/layout.ts";
import { readTextFile } from "../text/text_file.ts";
import { CORE_RANGE } from "../version.ts";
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

function valueOf({ initializer }: ts.PropertyAssignment): string {
  return initializer.getText().slice(1, -1);
}

/** A package.json, as far as the move needs it. */
export class Manifest {
  readonly path: string;
  readonly text: string;
  readonly name: string | undefined;
  readonly #fields: ts.PropertyAssignment[];
  readonly #dependencies: ts.PropertyAssignment[];

  constructor(path: string, text: string = readTextFile(path).text) {
    this.path = path;
    this.text = text;
    const { JSON } = ts.ScriptTarget;
    const [root] = ts.createSourceFile(path, text, JSON, true).statements;
    this.#fields = propertiesOf(
      root && ts.isExpressionStatement(root) ? root.expression : undefined,
    );
    [this.name] = this.#at(["name"]).map(valueOf);
    this.#dependencies = this.#fields
      .filter((field) => SECTION.test(keyOf(field)))
      .flatMap((section) => propertiesOf(section.initializer));
  }

  hasField(key: string): boolean {
    return this.#at([key]).length > 0;
  }

  /** The entries for a package, one for each section that lists it. */
  entriesOf(name: string): ts.PropertyAssignment[] {
    return this.#dependencies.filter((entry) => keyOf(entry) === name);
  }

  versionsOf(name: string): string[] {
    return this.entriesOf(name).map(valueOf);
  }

  /** The versions of a package that it forces on its dependencies. */
  overridesOf(name: string): string[] {
    return [["overrides"], ["resolutions"], ["pnpm", "overrides"]]
      .flatMap((keys) => this.#at([...keys, name])).map(valueOf);
  }

  /**
   * Lists Turnout wherever neverthrow is listed, in its place or beside it.
   * `versionFor` gives its version, from that of neverthrow.
   */
  swap(keepNeverthrow: boolean, versionFor: (old: string) => string): string {
    const edits = new Edits(this.text);
    for (const old of this.entriesOf(NEVERTHROW)) {
      const version = versionFor(valueOf(old));
      swapEntry(edits, old, { version, keepNeverthrow });
    }
    return edits.result();
  }

  /** The same for the catalog at some keys. Gives nothing if that lacks neverthrow. */
  swapInCatalog(keys: string[], keepNeverthrow: boolean): string | undefined {
    const [old] = this.#at([...keys, NEVERTHROW]);
    if (!old) return undefined;
    const edits = new Edits(this.text);
    swapEntry(edits, old, { version: CORE_RANGE, keepNeverthrow });
    return edits.result();
  }

  /** The entry that some keys lead to, in a list of at most one. */
  #at([first, ...rest]: string[]): ts.PropertyAssignment[] {
    let found = this.#fields.filter((field) => keyOf(field) === first);
    for (const key of rest) {
      found = found.flatMap(({ initializer }) => propertiesOf(initializer))
        .filter((field) => keyOf(field) === key);
    }
    return found;
  }
}

function swapEntry(
  edits: Edits,
  old: ts.PropertyAssignment,
  { version, keepNeverthrow }: { version: string; keepNeverthrow: boolean },
): void {
  const colon = edits.original.slice(old.name.end, old.initializer.getStart());
  const isListed = propertiesOf(old.parent).some((each) =>
    keyOf(each) === CORE
  );
  const core = isListed ? undefined : `"${CORE}"${colon}"${version}"`;
  const { properties } = old.parent;
  const texts = properties.map((entry) =>
    entry === old && !keepNeverthrow ? core : entry.getText()
  );
  rewriteList(edits, properties, texts, keepNeverthrow && core ? [core] : []);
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
