// The new text of every source file, which is not yet written.
import type { ts } from "./compiler.cts";
import { findMentions, isSpecifier } from "./imports/specifiers.ts";
import type { Options } from "./options.ts";
import type { Place } from "./place.ts";
import { checkSyntax } from "./preflight.ts";
import { Refusal } from "./refusal.ts";
import type { Remedy } from "./remedy.ts";
import { rewrite } from "./rewrite.ts";
import { type Setting, Source } from "./source.ts";
import { isInNeverthrow, Types } from "./syntax/types.ts";
import type { Edits } from "./text/edits.ts";
import { type Folder, shown } from "./workspace/folder.ts";
import { isMadeUp, type Programs } from "./workspace/programs.ts";
import type { Project } from "./workspace/projects.ts";

/** One file, rewritten. It holds no types, so its program can be let go. */
export interface Draft {
  readonly path: string;
  readonly project: Project;
  readonly before: string;
  readonly after: string;
  readonly edits: Edits;
  readonly places: Place[];
  readonly remedies: Remedy[];
  /** How many uses of neverthrow it rewrites. */
  readonly rewrites: number;
  readonly needsNeverthrow: boolean;
}

/** A project as it is on disk, with its types. */
export interface Reading {
  readonly program: ts.Program;
  readonly setting: Setting;
}

function importsNeverthrow(file: ts.SourceFile): boolean {
  return findMentions(file).some(isSpecifier);
}

/** Runs the rules on a file, and gives its new text. */
function textOf(source: Source, program: ts.Program): string {
  try {
    rewrite(source);
    return source.edits.result();
  } catch (cause) {
    checkSyntax(source.file, program);
    throw new Refusal(
      `Cannot rewrite ${
        shown(source.file.fileName)
      }, which is a fault of this command: ${cause}\n` +
        "Please report it. Until then, leave the file out with --skip",
      { cause },
    );
  }
}

export class Drafts {
  readonly byPath = new Map<string, Draft>();
  /** The remedies that the drafts have now, by their ids. */
  readonly applied = new Map<string, Remedy>();
  readonly #folder: Folder;
  readonly #options: Options;
  readonly #programs: Programs;
  /** Only one is kept, as the types of a whole monorepo would not fit in memory. */
  #reading: Reading | undefined;

  constructor(folder: Folder, programs: Programs, options: Options) {
    this.#folder = folder;
    this.#programs = programs;
    this.#options = options;
  }

  read(project: Project): Reading {
    if (this.#reading?.setting.project === project) return this.#reading;
    const folder = this.#folder;
    const program = this.#programs.before(project);
    const setting: Setting = {
      folder,
      project,
      options: this.#options,
      types: new Types(program.getTypeChecker()),
      hasLibrary: program.getSourceFiles().some(isInNeverthrow),
      hasBoundary: program.getSourceFiles().some((file) =>
        !folder.moves(file.fileName) && !isInNeverthrow(file) &&
        !isMadeUp(file.fileName) && importsNeverthrow(file)
      ),
    };
    this.#reading = { program, setting };
    return this.#reading;
  }

  /** Lets go of the types that were inferred so far, to make room for the new ones. */
  forgetTypes(): void {
    this.#reading = undefined;
  }

  /** Rewrites a file of a project's program, for the first time or anew. */
  add(project: Project, file: ts.SourceFile): void {
    const { program, setting } = this.read(project);
    const applied = new Set(this.applied.keys());
    let source = new Source(file, setting, applied);
    let after = textOf(source, program);
    const lastUses = source.lastUses(after);
    if (lastUses.length) {
      for (const { id } of lastUses) applied.add(id);
      source = new Source(file, setting, applied);
      after = textOf(source, program);
    }
    const { fileName: path, text: before } = file;
    if (after !== before) checkSyntax(file, program);
    this.byPath.set(path, {
      path,
      project,
      before,
      after,
      edits: source.edits,
      places: source.places(after),
      remedies: [...source.remedies.values()],
      rewrites: source.rewrites,
      needsNeverthrow: source.needsNeverthrow || setting.hasBoundary,
    });
  }

  apply(remedies: Remedy[]): void {
    for (const remedy of remedies) this.applied.set(remedy.id, remedy);
    this.#redo(remedies);
  }

  withdraw(remedies: Remedy[]): void {
    for (const { id } of remedies) this.applied.delete(id);
    this.#redo(remedies);
  }

  #redo(remedies: Remedy[]): void {
    const paths = new Set(remedies.map(({ path }) => path));
    // The drafts are in the order of their projects, so each is read once.
    for (const { path, project } of this.byPath.values()) {
      if (!paths.has(path)) continue;
      // The draft was made from that file.
      this.add(project, this.read(project).program.getSourceFile(path)!);
    }
  }
}
