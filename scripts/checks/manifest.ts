// npm needs the name, version and entries in package.json too. This keeps that
// copy equal to deno.json, and the codemod's version too, since one tag releases
// both packages. `--update` rewrites them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { npmManifest, writeJson } from "../lib/npm_manifest.ts";
import { conclude, output } from "../lib/process.ts";
import { readConfig, readJson, ROOT } from "../lib/project.ts";

/** Names each field of package.json that does not follow from deno.json. */
export function checkManifest(root: string): string[] {
  const actual = readJson<Record<string, unknown>>(root, "package.json");
  return Object.entries(npmManifest(readConfig(root), "./dist"))
    // Compared as text, since the order of export conditions matters.
    .filter(([key, want]) =>
      JSON.stringify(actual[key]) !== JSON.stringify(want)
    )
    .map(([key]) =>
      `"${key}" in package.json does not follow deno.json: run the task update:manifest`
    );
}

const CODEMOD = "codemod/package.json";

/** Names the codemod's version if it is not that of deno.json. */
export function checkCodemod(root: string): string[] {
  if (!existsSync(join(root, CODEMOD))) return [];
  const { version } = readJson<{ version: string }>(root, CODEMOD);
  return version === readConfig(root).version ? [] : [
    `"version" in ${CODEMOD} does not follow deno.json: run the task update:manifest`,
  ];
}

if (import.meta.main) {
  if (Deno.args.includes("--update")) {
    const derived = npmManifest(readConfig(), "./dist");
    const current = readJson<object>(ROOT, "package.json");
    // The first spread sets the order of the fields, the last their values.
    const updated = { ...derived, ...current, ...derived };
    writeJson(join(ROOT, "package.json"), updated);
    output(["npm", "install", "--package-lock-only", "--ignore-scripts"]);
    if (checkCodemod(ROOT).length > 0) {
      const flags = ["--no-git-tag-version", "--ignore-scripts"];
      output(["npm", "version", readConfig().version, ...flags], {
        cwd: join(ROOT, "codemod"),
      });
    }
  }
  conclude([...checkManifest(ROOT), ...checkCodemod(ROOT)]);
}
