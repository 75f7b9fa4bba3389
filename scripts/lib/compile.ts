import { join } from "node:path";
import ts from "typescript";
import { readConfig } from "./project.ts";

/** What the source may rely on: ES2022 and web standards, and no runtime. */
export const SOURCE_OPTIONS: ts.CompilerOptions = {
  target: ts.ScriptTarget.ES2022,
  lib: ["lib.es2022.d.ts", "lib.dom.d.ts"],
  types: [],
  module: ts.ModuleKind.ES2022,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  strict: true,
  skipDefaultLibCheck: true,
};

/** Compiles the entries of the package at `root`, and throws on any error. */
export function compile(root: string, options: ts.CompilerOptions): void {
  const entries = Object.values(readConfig(root).exports);
  const program = ts.createProgram(entries.map((file) => join(root, file)), {
    ...SOURCE_OPTIONS,
    rootDir: root,
    declaration: true,
    rewriteRelativeImportExtensions: true,
    noEmitOnError: true,
    newLine: ts.NewLineKind.LineFeed,
    ...options,
  });
  const { diagnostics } = program.emit();
  if (diagnostics.length === 0) return;
  const report = ts.formatDiagnostics(diagnostics, {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => root,
    getNewLine: () => "\n",
  });
  throw new Error(`Cannot compile the package\n${report}`);
}
