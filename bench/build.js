import { readFileSync, rmSync, writeFileSync } from "node:fs";
import ts from "typescript";
import { path } from "./runtimes.js";

/**
 * Compiles the main entry as the package's ESM build is compiled, and installs it beside the
 * peers. Type errors do not stop it: checking is not the benchmark's job.
 */
export function build({ declaration }) {
  const outDir = path("node_modules/@turnout/core");
  rmSync(outDir, { recursive: true, force: true });
  const program = ts.createProgram([path("../mod.ts")], {
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ES2022,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    types: [],
    strict: true,
    noCheck: true,
    rewriteRelativeImportExtensions: true,
    declaration,
    rootDir: path(".."),
    outDir,
  });
  const faults = [
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.emit().diagnostics,
  ];
  if (faults.length > 0) {
    throw new Error(`Cannot build Turnout:\n${formatFaults(faults)}`);
  }

  const { name, version, sideEffects } = JSON.parse(
    readFileSync(path("../package.json"), "utf8"),
  );
  writeFileSync(
    `${outDir}/package.json`,
    JSON.stringify({
      name,
      version,
      sideEffects,
      type: "module",
      exports: "./mod.js",
    }),
  );
}

/** The first few diagnostics, as the compiler prints them. */
export const formatFaults = (diagnostics) =>
  ts.formatDiagnostics(diagnostics.slice(0, 5), ts.createCompilerHost({}));
