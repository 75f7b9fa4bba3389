import { copyFileSync, mkdirSync } from "node:fs";
import { join } from "node:path";
import { joinModules } from "./join_modules.ts";
import { SKILL_FOLDER, writeJson } from "./npm_manifest.ts";
import { readConfig } from "./project.ts";

/**
 * All that is done to a package after compiling. Both builds call it, so what
 * CI tests is what is released. `esm/` and `script/` lie in `base`.
 */
export async function finishPackage(
  folder: string,
  base: "." | "./dist",
): Promise<void> {
  await joinModules(join(folder, base), readConfig().exports);

  // Bundlers read `sideEffects` from the nearest package.json.
  for (const [format, type] of [["esm", "module"], ["script", "commonjs"]]) {
    const marker = { type, sideEffects: false };
    writeJson(join(folder, base, format, "package.json"), marker);
  }

  mkdirSync(join(folder, SKILL_FOLDER), { recursive: true });
  copyFileSync(
    join(folder, "SKILL.md"),
    join(folder, SKILL_FOLDER, "SKILL.md"),
  );
}
