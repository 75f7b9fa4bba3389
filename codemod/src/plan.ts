// Works out every change, and writes nothing.
import type { ts } from "./compiler.cts";
import { planDependencies } from "./dependencies.ts";
import { findMentions, isSpecifier } from "./imports/specifiers.ts";
import { lineAt, type Place } from "./place.ts";
import { checkImports, checkSyntax } from "./preflight.ts";
import { Refusal } from "./refusal.ts";
import { rewrite } from "./rewrite.ts";
import { type Setting, Source } from "./source.ts";
import { isInNeverthrow, Types } from "./syntax/types.ts";
import { readTextFile } from "./text/text_file.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import { type Folder, shown } from "./workspace/folder.ts";
import { Manifest } from "./workspace/manifests.ts";
import { Programs, TYPED_REQUIRE_FILE } from "./workspace/programs.ts";
import { findProjects, type Project } from "./workspace/projects.ts";

export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface Plan {
  readonly changes: Change[];
  /** How many uses of neverthrow the changes rewrite. */
  rewrites: number;
  readonly places: Place[];
}

/** Files with code in them that the compiler does not read. */
const EMBEDDED = /\.(vue|svelte|astro|mdx|marko|gts|gjs)$/;
const EMBEDDED_USE = new RegExp(
  [
    /["']neverthrow["']/,
    /\bimport\b[^"']*\b(ok|err|okAsync|errAsync|ResultAsync)\b/,
    /\.(_unsafeUnwrap|(and|or)Tee\(|andThrough\(|async(Map|And\w+)\()/,
    /\.match\(\s*(\(|\w+ =>)/,
  ].map(({ source }) => source).join("|"),
);

function importsNeverthrow(file: ts.SourceFile): boolean {
  return findMentions(file).some(isSpecifier);
}

class Planner {
  readonly plan: Plan = { changes: [], rewrites: 0, places: [] };
  readonly #folder: Folder;
  readonly #manifests: Manifest[];
  /** The files that still need neverthrow afterwards. */
  readonly #holdouts: string[] = [];

  constructor(folder: Folder) {
    this.#folder = folder;
    this.#manifests = folder.files
      .filter((path) => path.endsWith("/package.json"))
      .map((path) => new Manifest(path));
  }

  addProject(project: Project, program: ts.Program, onFile: () => void): void {
    const folder = this.#folder;
    const checker = program.getTypeChecker();
    const files = program.getSourceFiles();
    const hasLibrary = files.some(isInNeverthrow);
    const setting: Setting = {
      folder,
      types: new Types(checker),
      hasBoundary: files.some((file) =>
        !folder.moves(file.fileName) && !isInNeverthrow(file) &&
        !file.fileName.endsWith(TYPED_REQUIRE_FILE) && importsNeverthrow(file)
      ),
    };
    const packages = new Set(
      this.#manifests.filter((each) => each.entriesOf(NEVERTHROW).length)
        .flatMap(({ name }) => name ?? []),
    );
    for (const path of project.files) {
      const file = program.getSourceFile(path);
      if (!file) {
        throw new Refusal(
          `Cannot read ${
            shown(path)
          }. Make it readable, or leave it out with --skip`,
        );
      }
      checkImports(file, checker, packages);
      if (hasLibrary) this.#addFile(new Source(file, setting), program);
      onFile();
    }
  }

  #addFile(source: Source, program: ts.Program): void {
    const { fileName: path, text: before } = source.file;
    let after: string;
    try {
      rewrite(source);
      after = source.edits.result();
    } catch (cause) {
      checkSyntax(source.file, program);
      throw new Refusal(
        `Cannot rewrite ${
          shown(path)
        }, which is a fault of this command: ${cause}\n` +
          "Please report it. Until then, leave the file out with --skip",
        { cause },
      );
    }
    if (source.needsNeverthrow || source.setting.hasBoundary) {
      this.#holdouts.push(path);
    }
    this.plan.places.push(...source.places(after));
    if (after === before) return;
    checkSyntax(source.file, program);
    this.plan.changes.push({ path, before, after });
    this.plan.rewrites += source.rewrites;
  }

  addEmbedded(): void {
    for (const path of this.#folder.files.filter((p) => EMBEDDED.test(p))) {
      const { text } = readTextFile(path);
      const found = text.match(EMBEDDED_USE);
      if (!found) continue;
      if (text.includes(NEVERTHROW)) this.#holdouts.push(path);
      this.plan.places.push({
        path,
        line: lineAt(text, found.index!),
        reason:
          "This kind of file is not rewritten, and seems to use neverthrow. Move it by hand",
      });
    }
  }

  addManifests(): void {
    planDependencies(this.plan, this.#folder, {
      manifests: this.#manifests,
      holdouts: this.#holdouts,
    });
  }
}

export function makePlan(
  folder: Folder,
  onProgress: (done: number, total: number) => void,
): Plan {
  const projects = findProjects(folder).filter(({ files }) => files.length);
  const total = projects.reduce((sum, { files }) => sum + files.length, 0);
  const planner = new Planner(folder);
  const programs = new Programs();
  let done = 0;
  onProgress(done, total);
  for (const project of projects) {
    planner.addProject(
      project,
      programs.create(project),
      () => onProgress(++done, total),
    );
  }
  planner.addEmbedded();
  planner.addManifests();
  return planner.plan;
}
