import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { addDocuments } from "./documents.ts";
import { withoutInternalTags } from "./internal_tags.ts";
import { joinModules } from "./join_modules.ts";
import { writeJson } from "./npm_manifest.ts";
import { listFiles, readConfig, ROOT } from "./project.ts";
import { rewriteSpecifiers } from "./specifiers.ts";

/**
 * All that is done to a package after compiling. Both builds call it, so what
 * CI tests is what is released. `esm/` and `script/` lie in `base`.
 */
export async function finishPackage(
  folder: string,
  base: "." | "./dist",
): Promise<void> {
  const built = join(folder, base);
  await joinModules(built, readConfig().exports);

  for (const [format, type] of [["esm", "module"], ["script", "commonjs"]]) {
    for (const file of listFiles(built, format)) {
      if (!file.endsWith(".d.ts")) continue;
      const path = join(built, file);
      const declarations = rewriteSpecifiers(readFileSync(path, "utf8"));
      // The tags are meant for the reference, and an editor would show them.
      writeFileSync(path, withoutInternalTags(declarations));
    }
    // Bundlers read `sideEffects` from the nearest package.json.
    const marker = { type, sideEffects: false };
    writeJson(join(built, format, "package.json"), marker);
  }

  addDocuments(ROOT, resolve(folder));
}
