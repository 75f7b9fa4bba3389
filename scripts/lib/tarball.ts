import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { copyPaths, DOCUMENTS } from "./documents.ts";
import { output } from "./process.ts";
import { ROOT } from "./project.ts";

/** The variable that names a tarball to test in place of a fresh one. */
export const TARBALL_VARIABLE = "TURNOUT_TARBALL";

/** Copies all that a build reads, committed or not, into a new folder. */
export function copyPackageSource(folder: string): void {
  mkdirSync(folder);
  const manifests = ["deno.json", "package.json", "package-lock.json"];
  const code = ["mod.ts", "src", "scripts"];
  copyPaths([...manifests, ...code, ...DOCUMENTS, ".gitignore"], ROOT, folder);
}

/** Gives the tarball under test: the one named, or one packed into `folder`. */
export function findOrPack(folder: string): string {
  const named = Deno.env.get(TARBALL_VARIABLE);
  if (named) return resolve(ROOT, named);

  // Packing a copy keeps two runs from writing the same dist/.
  const cwd = join(folder, "source");
  copyPackageSource(cwd);
  const modules = "node_modules";
  symlinkSync(join(ROOT, modules), join(cwd, modules), "junction");
  const printed = output(["npm", "pack", "--pack-destination", folder], {
    cwd,
  });
  rmSync(cwd, { recursive: true });
  return join(folder, printed.trim().split("\n").at(-1)!);
}
