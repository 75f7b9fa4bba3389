import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { path } from "../runtimes.js";

/** Adds the entry `/policy` to the package that `build` has installed. */
export function buildPolicy() {
  const installed = path("node_modules/@turnout/core");
  mkdirSync(`${installed}/src/policy`, { recursive: true });
  for (const file of readdirSync(path("../src/policy"))) {
    const source = readFileSync(path(`../src/policy/${file}`), "utf8");
    writeFileSync(
      `${installed}/src/policy/${file.replace(/\.ts$/, ".js")}`,
      ts.transpile(source, {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ES2022,
        rewriteRelativeImportExtensions: true,
      }),
    );
  }
  const manifest = `${installed}/package.json`;
  writeFileSync(
    manifest,
    JSON.stringify({
      ...JSON.parse(readFileSync(manifest, "utf8")),
      exports: { ".": "./mod.js", "./policy": "./src/policy/mod.js" },
    }),
  );
}
