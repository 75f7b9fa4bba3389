// Applies the remedies that cure the new errors of a project, and no others.
import type { Drafts } from "../drafts.ts";
import { type Remedy, REMEDY_KINDS, type RemedyKind } from "../remedy.ts";
import type { Project } from "../workspace/projects.ts";
import { suspectsOf } from "./suspects.ts";
import type { NewError, TypeCheck } from "./type_check.ts";

/** Each trial is a type check of some files, so a harmless remedy may stay. */
const MOST_TRIALS = 5;

export interface Mending {
  readonly project: Project;
  readonly drafts: Drafts;
  readonly check: TypeCheck;
}

/** An error, and the remedies that were applied for it. */
interface Treatment {
  readonly error: NewError;
  remedies: Remedy[];
}

function idsOf(items: { id: string }[]): Set<string> {
  return new Set(items.map(({ id }) => id));
}

/** Tries the remedies of one kind. All errors are treated at once, to share the checks. */
class Attempt {
  readonly #mending: Mending;
  readonly #kind: RemedyKind;
  readonly #treatments: Treatment[];
  /** The files in which the attempt looks for its effects. */
  readonly #watched: string[];

  constructor(mending: Mending, kind: RemedyKind, errors: NewError[]) {
    this.#mending = mending;
    this.#kind = kind;
    this.#treatments = errors.map((error) => ({
      error,
      remedies: suspectsOf(error, kind, mending)
        .filter(({ id }) => !mending.drafts.applied.has(id)),
    })).filter(({ remedies }) => remedies.length);
    const paths = new Set(
      this.#treatments.flatMap(({ error, remedies }) => [error, ...remedies])
        .map(({ path }) => path),
    );
    this.#watched = mending.project.checked.filter((path) => paths.has(path));
  }

  run(): void {
    const { drafts } = this.#mending;
    const all = this.#treatments.flatMap(({ remedies }) => remedies);
    const before = this.#errors();
    drafts.apply(all);
    const left = idsOf(this.#errors());
    // A given type is what the user wrote, so what it brings to light is no harm.
    const harmful = this.#kind === "given types"
      ? new Set<string>()
      : idsOf(this.#errorsBeyond(before).flatMap((e) => this.#suspectsOf(e)));
    const cures = this.#treatments.filter(({ error, remedies }) =>
      !left.has(error.id) && !remedies.some(({ id }) => harmful.has(id))
    );
    const useful = idsOf(cures.flatMap(({ remedies }) => remedies));
    drafts.withdraw(all.filter(({ id }) => !useful.has(id)));
    this.#trim(cures);
  }

  /** Where several remedies have cured one error, finds those that it can spare. */
  #trim(cures: Treatment[]): void {
    const needed = new Set<string>();
    for (let trial = 0; trial < MOST_TRIALS; trial++) {
      for (const { remedies } of cures) {
        if (remedies.length === 1) needed.add(remedies[0].id);
      }
      const batch = pickOneEach(cures, needed);
      if (!batch.length) return;
      const missed = this.#tryWithout(batch);
      for (const { id } of missed) needed.add(id);
      for (const cure of cures) {
        cure.remedies = cure.remedies
          .filter(({ id }) => this.#mending.drafts.applied.has(id));
      }
    }
  }

  /** Withdraws some remedies, and applies again those that were missed. */
  #tryWithout(batch: Remedy[]): Remedy[] {
    const { drafts } = this.#mending;
    const before = this.#errors();
    drafts.withdraw(batch);
    const missed = this.#errorsBeyond(before).flatMap((error) => {
      const suspects = idsOf(this.#suspectsOf(error));
      const blamed = batch.filter(({ id }) => suspects.has(id));
      return blamed.length ? blamed : batch;
    });
    drafts.apply(missed);
    return missed;
  }

  #errors(): NewError[] {
    const { check, project } = this.#mending;
    return check.errorsIn(project, this.#watched);
  }

  #errorsBeyond(earlier: NewError[]): NewError[] {
    const known = idsOf(earlier);
    return this.#errors().filter(({ id }) => !known.has(id));
  }

  #suspectsOf(error: NewError): Remedy[] {
    return suspectsOf(error, this.#kind, this.#mending);
  }
}

/** The farthest remedy in doubt of each cure, such that no cure loses two. */
function pickOneEach(cures: Treatment[], needed: Set<string>): Remedy[] {
  const batch: Remedy[] = [];
  const barred = new Set(needed);
  for (const { remedies } of cures) {
    const picked = remedies.findLast(({ id }) => !barred.has(id));
    if (!picked) continue;
    batch.push(picked);
    for (const other of cures) {
      if (!other.remedies.some(({ id }) => id === picked.id)) continue;
      for (const { id } of other.remedies) barred.add(id);
    }
  }
  return batch;
}

export function mend(mending: Mending): void {
  const { check, project } = mending;
  const tried = new Set<string>();
  // One error may hide another, which shows once the first is cured.
  while (true) {
    const untried = check.errorsIn(project, project.checked)
      .filter(({ id }) => !tried.has(id));
    if (!untried.length) return;
    const ids = idsOf(untried);
    const paths = [...new Set(untried.map(({ path }) => path))];
    for (const kind of REMEDY_KINDS) {
      const left = check.errorsIn(project, paths).filter(({ id }) =>
        ids.has(id)
      );
      new Attempt(mending, kind, left).run();
    }
    for (const id of ids) tried.add(id);
  }
}
