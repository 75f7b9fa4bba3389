// Type-checks the drafts, and finds the errors that were not there before.
import { ts } from "../compiler.cts";
import type { Drafts } from "../drafts.ts";
import { lineAt, type Place } from "../place.ts";
import type { Programs } from "../workspace/programs.ts";
import type { Project } from "../workspace/projects.ts";
import type { ImportGraph } from "./import_graph.ts";

export interface NewError extends Place {
  /** The same for one error, whichever remedies have moved it about. */
  readonly id: string;
  /** Where it starts, in the old text. */
  readonly origin: number;
}

/** An error, by its place in the old text. */
interface Mark {
  readonly code: number;
  readonly origin: number;
  readonly oldLine: number;
}

/** A message names types, which the move renames, so only places and codes compare. */
const LIKENESSES: ((a: Mark, b: Mark) => boolean)[] = [
  (a, b) => a.origin === b.origin && a.code === b.code,
  (a, b) => a.oldLine === b.oldLine && a.code === b.code,
  (a, b) => a.origin === b.origin,
];

/** Each old error excuses one new error, the likest. */
function withoutOld<T extends Mark>(marks: T[], old: Mark[]): T[] {
  const unmatched = new Set(old);
  let left = marks;
  for (const isLike of LIKENESSES) {
    left = left.filter((mark) => {
      const twin = [...unmatched].find((each) => isLike(mark, each));
      if (twin) unmatched.delete(twin);
      return !twin;
    });
  }
  return left;
}

function errorsOf(program: ts.Program, path: string): ts.Diagnostic[] {
  const file = program.getSourceFile(path);
  if (!file) return [];
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...declaration || composite ? program.getDeclarationDiagnostics(file) : [],
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

function reasonOf({ code, messageText }: ts.Diagnostic): string {
  const text = typeof messageText === "string"
    ? messageText
    : messageText.messageText;
  return `New type error TS${code}: ${text.replace(/\.$/, "")}`;
}

export class TypeCheck {
  readonly #drafts: Drafts;
  readonly #programs: Programs;
  readonly #graph: ImportGraph;
  /** The errors of a file, for each set of remedies that it was checked with. */
  readonly #known = new Map<string, NewError[]>();

  constructor(drafts: Drafts, programs: Programs, graph: ImportGraph) {
    this.#drafts = drafts;
    this.#programs = programs;
    this.#graph = graph;
  }

  /** The new errors in some files of a project, as the drafts now stand. */
  errorsIn(
    project: Project,
    paths: string[],
    onFile?: () => void,
  ): NewError[] {
    let program: ts.Program | undefined;
    return paths.flatMap((path) => {
      const state = this.#stateOf(path);
      let errors = this.#known.get(state);
      if (!errors) {
        program ??= this.#programs.after(project, this.#drafts.byPath);
        errors = this.#newAmong(errorsOf(program, path), project, path);
        this.#known.set(state, errors);
      }
      onFile?.();
      return errors;
    });
  }

  /** Names a file together with the remedies that may decide its errors. */
  #stateOf(path: string): string {
    const relevant = [...this.#drafts.applied.values()].filter((remedy) =>
      remedy.path === path ||
      remedy.isExposed && this.#graph.sees(path, remedy.path)
    );
    return [path, ...relevant.map(({ id }) => id).sort()].join("\n");
  }

  #newAmong(
    errors: ts.Diagnostic[],
    project: Project,
    path: string,
  ): NewError[] {
    if (!errors.length) return [];
    // The old code is checked only where the new has errors, which saves a whole pass.
    const { program } = this.#drafts.read(project);
    const before = program.getSourceFile(path)?.text ?? "";
    const draft = this.#drafts.byPath.get(path);
    const markOf = (code: number, origin: number): Mark => (
      { code, origin, oldLine: lineAt(before, origin) }
    );
    const old = errorsOf(program, path)
      .map(({ code, start = 0 }) => markOf(code, start));
    const marks = errors.map((error) => {
      const { code, start = 0 } = error;
      const origin = draft?.edits.origin(start) ?? start;
      return { ...markOf(code, origin), start, error };
    });
    return withoutOld(marks, old).map(({ code, origin, start, error }) => ({
      id: `${path} ${origin} ${code}`,
      origin,
      path,
      line: lineAt(draft?.after ?? before, start),
      reason: reasonOf(error),
    }));
  }
}
