// What the move means for the catalogs of a workspace.
import { posix } from "node:path";
import type { Plan } from "./plan.ts";
import { readTextFile } from "./text/text_file.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import {
  type Catalog,
  catalogNameIn,
  findCatalog,
  swapInCatalog,
} from "./workspace/catalogs.ts";
import { canonical, type Folder, isInside } from "./workspace/folder.ts";
import { Manifest, manifestsAround } from "./workspace/manifests.ts";

/** The catalog that gives a package its version of neverthrow, if the run may edit it. */
export function catalogFor(
  folder: Folder,
  manifest: string,
  version: string,
): Catalog | undefined {
  const name = catalogNameIn(version);
  // A run on one package may edit the root that it is started from.
  const mayEdit = (path: string): boolean =>
    folder.moves(path) || isInside(path, canonical(".")) && !folder.skips(path);
  return name === undefined ? undefined : findCatalog(manifest, name, mayEdit);
}

function catalogsOf(folder: Folder, manifest: Manifest): Catalog[] {
  return [
    ...manifest.versionsOf(NEVERTHROW),
    ...manifest.overridesOf(NEVERTHROW),
  ]
    .flatMap((version) => catalogFor(folder, manifest.path, version) ?? []);
}

function idOf({ path, keys }: Catalog): string {
  return JSON.stringify([path, keys]);
}

/** Adds the catalogs of some packages to a plan that has their manifests. */
export function planCatalogs(
  plan: Plan,
  folder: Folder,
  moved: Manifest[],
): void {
  const catalogs = new Map(
    moved.flatMap((manifest) => catalogsOf(folder, manifest))
      .map((catalog) => [idOf(catalog), catalog]),
  );
  const textOf = (path: string): string =>
    plan.changes.find((change) => change.path === path)?.after ??
      readTextFile(path).text;

  for (const [id, catalog] of catalogs) {
    const { path } = catalog;
    const isStillUsed = [
      ...manifestsAround(posix.dirname(path)),
      ...moved.map((manifest) => manifest.path),
    ].flatMap((each) => catalogsOf(folder, new Manifest(each, textOf(each))))
      .some((used) => idOf(used) === id);
    const before = readTextFile(path).text;
    const after = swapInCatalog(catalog, textOf(path), isStillUsed) ??
      textOf(path);
    // Bun's catalogs are in a package.json, which may have changed already.
    const index = plan.changes.findIndex((change) => change.path === path);
    if (index >= 0) plan.changes[index] = { path, before, after };
    else if (after !== before) plan.changes.push({ path, before, after });
  }
}
