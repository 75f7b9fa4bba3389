// A version of `catalog:` or `catalog:name` is kept in one file for a whole workspace.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { readTextFile } from "../text/text_file.ts";
import { ancestorsOf } from "./folder.ts";
import { Manifest } from "./manifests.ts";
import { swapInYaml } from "./yaml_catalog.ts";

/** Those of pnpm, Yarn and Bun. */
const FILES = ["pnpm-workspace.yaml", ".yarnrc.yml", "package.json"];

export interface Catalog {
  readonly path: string;
  /** The keys that lead to it in its file. */
  readonly keys: string[];
}

/** The name of the catalog that a version refers to, if it does. */
export function catalogNameIn(version: string): string | undefined {
  const name = version.match(/^catalog:(.*)/)?.[1].trim();
  return name === "" ? "default" : name;
}

/**
 * The text of a catalog's file, with Turnout in the place of neverthrow or beside
 * it. Gives nothing if the catalog does not list neverthrow.
 */
export function swapInCatalog(
  { path, keys }: Catalog,
  text: string,
  keepNeverthrow: boolean,
): string | undefined {
  return path.endsWith(".json")
    ? new Manifest(path, text).swapInCatalog(keys, keepNeverthrow)
    : swapInYaml({ path, text }, keys, keepNeverthrow);
}

/** The nearest catalog of a name above a package.json that lists neverthrow. */
export function findCatalog(
  manifest: string,
  name: string,
  isAllowed: (path: string) => boolean,
): Catalog | undefined {
  const places = [
    ["catalogs", name],
    ...name === "default" ? [["catalog"]] : [],
  ];
  const nested = places.map((keys) => ["workspaces", ...keys]);
  return ancestorsOf(manifest)
    .flatMap((folder) => FILES.map((file) => posix.join(folder, file)))
    .filter((path) => existsSync(path) && isAllowed(path))
    .flatMap((path) => [...nested, ...places].map((keys) => ({ path, keys })))
    .find((catalog) =>
      swapInCatalog(catalog, readTextFile(catalog.path).text, true)
    );
}
