// Builds dist/ with the TypeScript compiler, for `npm pack` and git installs.
import { rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compile } from "./lib/compile.ts";
import { finishPackage } from "./lib/finish.ts";
import { ROOT } from "./lib/project.ts";

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });
compile(ROOT, { outDir: join(dist, "esm") });
compile(ROOT, {
  outDir: join(dist, "script"),
  module: ts.ModuleKind.CommonJS,
  emitDeclarationOnly: true, // its code is made from that of esm/
  noCheck: true, // the same source has just been checked
});
await finishPackage(ROOT, "./dist");
