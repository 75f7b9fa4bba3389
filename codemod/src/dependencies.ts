// What the move means for each package.json.
import { catalogFor, planCatalogs } from "./catalog_plan.ts";
import type { Change, Plan } from "./plan.ts";
import { lineAt } from "./place.ts";
import { CORE_RANGE } from "./version.ts";
import { CORE, NEVERTHROW } from "./vocabulary.ts";
import { catalogNameIn } from "./workspace/catalogs.ts";
import type { Folder } from "./workspace/folder.ts";
import {
  Manifest,
  manifestsAbove,
  manifestsAround,
} from "./workspace/manifests.ts";

function report(
  { places }: Plan,
  { path, after }: Omit<Change, "before">,
  key: RegExp | string,
  reason: string,
): void {
  const at = typeof key === "string" ? after.indexOf(key) : after.search(key);
  if (at >= 0) places.push({ path, line: lineAt(after, at), reason });
}

function swap(
  plan: Plan,
  manifest: Manifest,
  { folder, isKept }: { folder: Folder; isKept: boolean },
): void {
  const { path, text: before } = manifest;
  const versionFor = (old: string): string =>
    catalogFor(folder, path, old) ? old : CORE_RANGE;
  const change = { path, before, after: manifest.swap(isKept, versionFor) };
  if (change.after !== before) plan.changes.push(change);
  const isBypassed = manifest.versionsOf(NEVERTHROW)
    .some((old) => catalogNameIn(old) && versionFor(old) !== old);
  if (isBypassed) {
    report(
      plan,
      change,
      `"${CORE}"`,
      `No catalog that this run may edit lists neverthrow, so ${CORE} has a version of its own here. Move it to your catalog`,
    );
  }
  if (isKept) {
    report(
      plan,
      change,
      /"neverthrow"\s*:/,
      "neverthrow stays listed, as code that did not move still needs it. Remove it when none does",
    );
  }
  report(
    plan,
    change,
    /eslint-plugin-neverthrow[^"]*"\s*:/,
    `This plugin is for neverthrow. The rule must-use of ${CORE}/lint does its work`,
  );
}

/** Once a package has moved, the types that would guide its users' move are gone. */
function reportLeftBehind(plan: Plan, folder: Folder, moved: Manifest[]): void {
  for (const path of manifestsAround(folder.path)) {
    if (folder.moves(path)) continue;
    const user = new Manifest(path);
    if (user.entriesOf(CORE).length) continue;
    for (const { name } of moved) {
      if (!name || !user.entriesOf(name).length) continue;
      report(
        plan,
        { path, after: user.text },
        `"${name}"`,
        `This package stays behind, and ${name} has moved. If it takes Results from there, undo the run, and move this package first or with it`,
      );
    }
  }
}

/**
 * Adds the manifests to a plan that has its source files. `holdouts` are the
 * paths that still need neverthrow.
 */
export function planDependencies(
  plan: Plan,
  folder: Folder,
  { manifests, holdouts }: { manifests: Manifest[]; holdouts: string[] },
): void {
  if (!plan.changes.length) return;
  const users = new Set(
    plan.changes.filter(({ after }) => after.includes(CORE))
      .flatMap(({ path }) => manifestsAbove(path).slice(0, 1)),
  );
  const kept = new Set(
    [...holdouts, ...folder.skipped].flatMap(manifestsAbove),
  );
  const swapped = manifests.filter((each) => each.entriesOf(NEVERTHROW).length);
  for (const manifest of swapped) {
    swap(plan, manifest, { folder, isKept: kept.has(manifest.path) });
  }
  planCatalogs(plan, folder, swapped);

  for (const path of users) {
    if (swapped.some((manifest) => manifest.path === path)) continue;
    if (new Manifest(path).entriesOf(CORE).length) continue;
    const reason =
      `Files of this package now import ${CORE}. Add it to the dependencies`;
    plan.places.push({ path, line: 1, reason });
  }
  reportLeftBehind(
    plan,
    folder,
    manifests.filter(({ path }) => users.has(path)),
  );
}
