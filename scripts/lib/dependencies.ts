import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { output } from "./process.ts";
import { listFiles, readJson, ROOT } from "./project.ts";

interface Lock {
  packages: Record<string, { version?: string; optional?: boolean }>;
}

/** Tells whether a folder's lock file names something that is not installed. */
export function isStale(folder: string): boolean {
  const { packages } = readJson<Lock>(folder, "package-lock.json");
  return Object.entries(packages).some(([path, { version, optional }]) => {
    if (!path.startsWith("node_modules/")) return false;
    const manifest = join(folder, path, "package.json");
    // An optional package is absent on the platforms that it is not for.
    if (!existsSync(manifest)) return !optional;
    const found = readJson<{ version: string }>(manifest).version;
    return version !== undefined && found.replace(/^v/, "") !== version;
  });
}

/** Only its own command installs this one. */
const MUTATION = "tests/mutation";

/**
 * The suites that run only when they are named, each with the folders that
 * nothing else installs or tests.
 */
export const HEAVY_SUITES: Record<string, string[]> = {
  "tests/matrix": ["tests/matrix"],
  "tests/integrations": ["tests/integrations", "examples/service"],
};

/** The folders of every heavy suite. */
export const HEAVY_FOLDERS: string[] = Object.values(HEAVY_SUITES).flat();

/** Lists the folders at or under `parents` that everyday tasks need installed. */
export function findManifests(...parents: string[]): string[] {
  return parents
    .flatMap((parent) => listFiles(ROOT, parent))
    .filter((file) => file.endsWith("/package-lock.json"))
    .map((file) => dirname(file))
    .filter((folder) => ![MUTATION, ...HEAVY_FOLDERS].includes(folder));
}

/** Installs the root's dependencies and those of `folders`, where stale. */
export function installStale(folders: string[] = []): void {
  for (const folder of [".", ...folders]) {
    const cwd = join(ROOT, folder);
    if (!isStale(cwd)) continue;
    console.error(`Installing the dependencies of ${folder}/package.json`);
    // Not `npm ci`, which would first delete the Deno that may be running this.
    // At the root, the only script that would run builds dist/, which no task needs.
    const flags = folder === "." ? ["--ignore-scripts"] : [];
    output(["npm", "install", "--no-save", "--include=dev", ...flags], { cwd });
  }
}
