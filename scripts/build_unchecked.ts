// Builds the package into a new folder, for the benchmarks, whose job is not to
// check types: `build_unchecked.ts FOLDER [--declaration]`.
import { join } from "node:path";
import { compile } from "./lib/compile.ts";
import { finishPackage } from "./lib/finish.ts";
import { npmManifest, writeJson } from "./lib/npm_manifest.ts";
import { readConfig, ROOT } from "./lib/project.ts";

const [folder] = Deno.args;
const declaration = Deno.args.includes("--declaration");

compile(ROOT, { outDir: join(folder, "esm"), noCheck: true, declaration });
writeJson(join(folder, "package.json"), npmManifest(readConfig(), "."));
await finishPackage(folder, ".");
