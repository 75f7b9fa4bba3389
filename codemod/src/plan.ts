// Works out every change, and writes nothing.
import { ImportGraph } from "./check/import_graph.ts";
import { mend } from "./check/mend.ts";
import { TypeCheck } from "./check/type_check.ts";
import { planDependencies } from "./dependencies.ts";
import { type Draft, Drafts } from "./drafts.ts";
import { findEmbeddedUses } from "./embedded.ts";
import type { Options } from "./options.ts";
import type { Place } from "./place.ts";
import { checkImports } from "./preflight.ts";
import { Refusal } from "./refusal.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import { type Folder, shown } from "./workspace/folder.ts";
import { formatCommands } from "./workspace/formatters.ts";
import { Manifest } from "./workspace/manifests.ts";
import { isMadeUp, Programs } from "./workspace/programs.ts";
import { findProjects, type Project } from "./workspace/projects.ts";

export interface Change {
  readonly path: string;
  readonly before: string;
  readonly after: string;
}

export interface Plan {
  readonly changes: Change[];
  /** How many uses of neverthrow the changes rewrite. */
  readonly rewrites: number;
  readonly places: Place[];
  /** The commands of the project's own formatters that tidy the changed code. */
  readonly formatCommands: string[];
}

/** Starts a step of some files, and gives the function to call after each. */
export type Progress = (verb: string, total: number) => () => void;

class Planner {
  readonly #folder: Folder;
  readonly #projects: Project[];
  readonly #manifests: Manifest[];
  /** The files that the run may write. */
  readonly #owned: Set<string>;
  readonly #programs = new Programs();
  readonly #graph = new ImportGraph();
  readonly #drafts: Drafts;

  constructor(folder: Folder, options: Options) {
    this.#folder = folder;
    this.#projects = findProjects(folder);
    this.#manifests = folder.files
      .filter((path) => path.endsWith("/package.json"))
      .map((path) => new Manifest(path));
    this.#owned = new Set(this.#projects.flatMap(({ files }) => files));
    this.#drafts = new Drafts(folder, this.#programs, options);
  }

  draft(progress: Progress): void {
    const onFile = progress("Read", this.#owned.size);
    const packages = new Set(
      this.#manifests.filter((each) => each.entriesOf(NEVERTHROW).length)
        .flatMap(({ name }) => name ?? []),
    );
    for (const project of this.#projects) {
      const { program, setting } = this.#drafts.read(project);
      const { checker } = setting.types;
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
        this.#drafts.add(project, file);
        onFile();
      }
      for (const file of program.getSourceFiles()) {
        const path = file.fileName;
        if (!path.includes("/node_modules/")) this.#graph.add(file, checker);
        // For the type check, a build is moved in memory, as if it were made anew.
        const isBuilt = file.isDeclarationFile && this.#folder.moves(path) &&
          !this.#owned.has(path) && !isMadeUp(path);
        if (isBuilt && !this.#drafts.byPath.has(path)) {
          this.#drafts.add(project, file);
        }
      }
    }
  }

  /** Mends what it can of the drafts, and gives the new errors that are left. */
  check(progress: Progress): Place[] {
    const drafts = this.#drafts;
    const projects = this.#projects;
    if (!this.#written().some(isChange)) return [];
    drafts.forgetTypes();
    const check = new TypeCheck(drafts, this.#programs, this.#graph);
    const total = projects.flatMap(({ checked }) => checked).length;
    const onFile = progress("Checked", total);
    for (const project of projects) {
      check.errorsIn(project, project.checked, onFile);
      mend({ project, drafts, check });
    }
    // A remedy for one project may have changed the types of an earlier one.
    return projects.flatMap((each) => check.errorsIn(each, each.checked));
  }

  finish(errors: Place[]): Plan {
    const drafts = this.#written();
    const changed = drafts.filter(isChange);
    const embedded = findEmbeddedUses(this.#folder);
    const plan: Plan = {
      changes: [...changed],
      rewrites: changed.reduce((sum, { rewrites }) => sum + rewrites, 0),
      places: [
        ...drafts.flatMap(({ places }) => places),
        ...embedded,
        ...errors,
      ],
      formatCommands: formatCommands(changed.map(({ path }) => path)),
    };
    planDependencies(plan, this.#folder, {
      manifests: this.#manifests,
      holdouts: [...drafts, ...embedded]
        .filter(({ needsNeverthrow }) => needsNeverthrow)
        .map(({ path }) => path),
    });
    return plan;
  }

  #written(): Draft[] {
    return [...this.#drafts.byPath.values()]
      .filter(({ path }) => this.#owned.has(path));
  }
}

function isChange({ before, after }: Change): boolean {
  return after !== before;
}

export function makePlan(
  folder: Folder,
  options: Options,
  progress: Progress,
): Plan {
  const planner = new Planner(folder, options);
  planner.draft(progress);
  return planner.finish(planner.check(progress));
}
