// Builds dist/ with the TypeScript compiler, for `npm pack` and git installs.
//
// package.json has no "prepare" script, as npm warns of one to whoever installs
// the tarball. It runs this as "prepack", for `npm pack`, and as "postprepare",
// which ends an install in the checkout. For an install from git, npm does not
// run "prepack", but it does such an install in its clone before it packs that.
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
