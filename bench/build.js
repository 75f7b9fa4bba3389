import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import ts from "typescript";
import { path } from "./runtimes.js";

/** Builds the package as it is released, and installs it beside the peers. */
export function build({ declaration }) {
  const folder = path("node_modules/@turnout/core");
  rmSync(folder, { recursive: true, force: true });
  execFileSync(path("../node_modules/.bin/deno"), [
    "run",
    "-A",
    "scripts/build_unchecked.ts",
    folder,
    ...declaration ? ["--declaration"] : [],
  ], { cwd: path(".."), stdio: "inherit" });
}

/** The first few diagnostics, as the compiler prints them. */
export const formatFaults = (diagnostics) =>
  ts.formatDiagnostics(diagnostics.slice(0, 5), ts.createCompilerHost({}));
