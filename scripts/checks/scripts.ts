// Type-checks the programs that no test imports. The dnt script needs JSR, so
// the npm-only route leaves it out. A heavy folder is checked by its own suite.
import { HEAVY_FOLDERS } from "../lib/dependencies.ts";
import { deno, routeFlags } from "../lib/process.ts";
import { listFiles, ROOT } from "../lib/project.ts";

const flags = routeFlags();
const files = ["scripts", "examples"]
  .flatMap((folder) => listFiles(ROOT, folder))
  .filter((file) => file.endsWith(".ts"))
  .filter((file) => !HEAVY_FOLDERS.some((at) => file.startsWith(`${at}/`)))
  .filter((file) => flags.length === 0 || file !== "scripts/build_npm.ts");

Deno.exit(deno(["check", "--quiet", ...flags, ...files]));
