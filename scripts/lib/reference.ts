// Runs `deno doc`. It leaves an `@internal` type out of its lists, as is wanted.
// But it also gives that type no page and no link, and does not lint it. So those
// are done on a copy of the source that has no such tags.
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { copyPaths } from "./documents.ts";
import { withoutInternalTags } from "./internal_tags.ts";
import { output } from "./process.ts";
import { listFiles, listSources, readConfig } from "./project.ts";

function denoDoc(cwd: string, ...flags: string[]): void {
  const entries = Object.values(readConfig(cwd).exports);
  output([Deno.execPath(), "doc", ...flags, ...entries], { cwd });
}

function inUntaggedCopy(root: string, use: (copy: string) => void): void {
  const copy = Deno.makeTempDirSync({ prefix: "turnout_doc_" });
  try {
    const sources = listSources(root);
    copyPaths(["deno.json", ...sources], root, copy);
    for (const file of sources) {
      const path = join(copy, file);
      writeFileSync(path, withoutInternalTags(readFileSync(path, "utf8")));
    }
    use(copy);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

/** Throws if an export lacks its doc comment, or mentions a type that is not exported. */
export function lintReference(root: string): void {
  inUntaggedCopy(root, (copy) => denoDoc(copy, "--lint"));
}

/** Builds HTML in which every export has a page, and no list has an `@internal` one. */
export function buildReference(root: string, folder: string): void {
  const html = ["--html", "--name=Turnout"];
  denoDoc(root, ...html, `--output=${resolve(folder)}`);

  inUntaggedCopy(root, (copy) => {
    denoDoc(copy, ...html, "--output=html");
    const complete = join(copy, "html");
    // The page of a symbol lies in a folder named "~". Lists lie outside those.
    const pages = listFiles(complete, ".").filter((f) => f.includes("/~/"));
    copyPaths(pages, complete, folder);
  });
}
