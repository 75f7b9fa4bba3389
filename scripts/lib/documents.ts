// The files that ship beside the code.
import { cpSync, existsSync, rmSync } from "node:fs";
import { join } from "node:path";

/** The skill for coding agents: its page, and a folder of pages to look up. */
const SKILL = ["SKILL.md", "references"];

/** What lies at the top of the package, as it does in the checkout. */
export const DOCUMENTS: string[] = ["LICENSE", "README.md", ...SKILL];

/** Where tools that gather skills from npm packages look for the skill. */
export const SKILL_FOLDER = "skills/turnout";

/** Copies those of the files and folders that exist. */
export function copyPaths(paths: string[], from: string, to: string): void {
  for (const path of paths) {
    if (!existsSync(join(from, path))) continue;
    cpSync(join(from, path), join(to, path), { recursive: true });
  }
}

/** Gives the package in `folder` the documents of the checkout at `root`. */
export function addDocuments(root: string, folder: string): void {
  // For `npm pack`, the checkout itself is the package.
  if (folder !== root) copyPaths(DOCUMENTS, root, folder);

  // An earlier build may have left a page that has since been removed.
  rmSync(join(folder, SKILL_FOLDER), { recursive: true, force: true });
  copyPaths(SKILL, root, join(folder, SKILL_FOLDER));
}
