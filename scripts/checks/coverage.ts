// Demands every line and branch of the source, from what the last
// `test --coverage` recorded.
import { existsSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";
import ts from "typescript";
import { conclude, output } from "../lib/process.ts";
import { listSources, ROOT } from "../lib/project.ts";

/** A module of types and re-exports has nothing to cover. */
function hasCode(source: string): boolean {
  const target = ts.ScriptTarget.ESNext;
  const code = ts.transpile(source, { target, module: ts.ModuleKind.ESNext });
  return ts.createSourceFile("module.js", code, target).statements
    .some((s) => !ts.isImportDeclaration(s) && !ts.isExportDeclaration(s));
}

function readRecords(root: string): Map<string, string> {
  const lcov = output(
    [
      Deno.execPath(),
      "coverage",
      "--lcov",
      "--exclude=_test\\.ts$",
      "coverage",
    ],
    { cwd: root },
  );
  return new Map(
    lcov.split(/^SF:/m).slice(1).map((record) => {
      const path = record.slice(0, record.indexOf("\n"));
      return [relative(root, path).replaceAll("\\", "/"), record];
    }),
  );
}

const MISSES = {
  lines: /^DA:(\d+),0$/gm,
  branches: /^BRDA:(\d+),\d+,\d+,[-0]$/gm,
};

/** Describes all that the tests did not reach. */
export function checkCoverage(root: string): string[] {
  if (!existsSync(join(root, "coverage"))) {
    return ["Cannot check coverage as none was recorded: run test --coverage"];
  }
  const records = readRecords(root);
  return listSources(root).flatMap((file) => {
    const source = readFileSync(join(root, file), "utf8");
    if (source.includes("deno-coverage-ignore")) {
      return [`${file}: hides code from coverage`];
    }
    const record = records.get(file);
    if (!record) return hasCode(source) ? [`${file}: no test loads it`] : [];
    return Object.entries(MISSES).flatMap(([kind, pattern]) => {
      const at = new Set([...record.matchAll(pattern)].map(([, line]) => line));
      return at.size
        ? [`${file}: ${kind} missed at ${[...at].join(", ")}`]
        : [];
    });
  });
}

if (import.meta.main) conclude(checkCoverage(ROOT));
