// Refuses run-time import cycles in the source, where `import type` is free, and
// any import from a later layer, where it is not. Job's combinators count as
// later than its engine.
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import ts from "typescript";
import { conclude } from "../lib/process.ts";
import { listSources, ROOT } from "../lib/project.ts";

/** The folders of `src/`, in order. The other entries come after them all. */
const LAYERS = ["base", "errors", "values", "task", "job"];

function layerOf(file: string): number {
  const index = LAYERS.findIndex((layer) => file.startsWith(`src/${layer}/`));
  return index < 0 ? LAYERS.length : index;
}

/** Whether `file` is of Job's engine, and `target` a part of Job that is built on it. */
function isAboveEngine(file: string, target: string): boolean {
  return file.startsWith("src/job/engine/") &&
    /^src\/job\/(?!engine\/|api\/)/.test(target);
}

/** Describes each import of `file` from a later layer, in whatever form. */
function laterImports(root: string, file: string): string[] {
  return ts.preProcessFile(readFileSync(join(root, file), "utf8")).importedFiles
    .map(({ fileName }) =>
      fileName.startsWith(".") ? posix.join(file, "..", fileName) : fileName
    )
    .filter((target) =>
      layerOf(target) > layerOf(file) || isAboveEngine(file, target)
    )
    .map((target) => `Import from a later layer in ${file}: ${target}`);
}

// `import { type A }` counts: some compilers keep it as an empty import.
function runtimeSpecifier(node: ts.Statement): ts.Expression | undefined {
  if (ts.isExportDeclaration(node) && !node.isTypeOnly) {
    return node.moduleSpecifier;
  }
  if (ts.isImportDeclaration(node) && !node.importClause?.isTypeOnly) {
    return node.moduleSpecifier;
  }
}

function runtimeImports(root: string, file: string): string[] {
  const text = readFileSync(join(root, file), "utf8");
  const { statements } = ts.createSourceFile(
    file,
    text,
    ts.ScriptTarget.Latest,
  );
  return statements.flatMap((statement) => {
    const specifier = runtimeSpecifier(statement);
    return specifier && ts.isStringLiteral(specifier) ? [specifier.text] : [];
  });
}

/** Describes each cycle, and each import of a package or a later layer. */
export function checkCycles(root: string): string[] {
  const problems: string[] = [];
  const done = new Set<string>();
  function visit(file: string, trail: string[]): void {
    if (trail.includes(file)) {
      const cycle = [...trail.slice(trail.indexOf(file)), file];
      problems.push(`Import cycle: ${cycle.join(" -> ")}`);
    } else if (!done.has(file)) {
      for (const specifier of runtimeImports(root, file)) {
        if (specifier.startsWith(".")) {
          visit(posix.join(file, "..", specifier), [...trail, file]);
        } else {
          problems.push(`Import of a package in ${file}: ${specifier}`);
        }
      }
      done.add(file);
    }
  }
  for (const file of listSources(root)) {
    visit(file, []);
    problems.push(...laterImports(root, file));
  }
  return problems;
}

if (import.meta.main) conclude(checkCycles(ROOT));
