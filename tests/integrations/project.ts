// Makes the projects in which the packed package meets real libraries, and runs
// their cases on Node.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { assert, assertEquals, assertGreater } from "@std/assert";
import { capture, output, type RunOptions } from "../../scripts/lib/process.ts";
import { ROOT } from "../../scripts/lib/project.ts";
import { filesOf, readPage } from "../docs/markdown.ts";
import { tarball } from "../package/install.ts";

const HERE = import.meta.dirname!;

/** The path of a file that this folder's manifest installs. */
export function installed(path: string): string {
  return join(HERE, "node_modules", path);
}

/**
 * Copies a folder of the checkout, and unpacks the tarball in it. The copy lies
 * in this folder, so relative imports hold, and it finds the libraries with no
 * link for Turbopack to refuse. It is removed when the test file ends.
 */
export function copyProject(from: string): string {
  const folder = mkdtempSync(join(HERE, `scratch_${basename(from)}_`));
  addEventListener("unload", () => rmSync(folder, { recursive: true }));
  cpSync(join(ROOT, from), folder, {
    recursive: true,
    filter: (path) => basename(path) !== "node_modules",
  });

  const library = join(folder, "node_modules/@turnout/core");
  mkdirSync(library, { recursive: true });
  output(["tar", "-xzf", tarball(), "--strip-components=1"], { cwd: library });
  return folder;
}

/** Writes the blocks of pages in docs/integrations/, each to the file that it names. */
export function addSnippets(folder: string, pages: string[]): void {
  for (const page of pages) {
    const { text } = readPage(`docs/integrations/${page}.md`);
    for (const [file, code] of filesOf(text)) {
      mkdirSync(dirname(join(folder, file)), { recursive: true });
      writeFileSync(join(folder, file), code, { flag: "wx" });
    }
  }
}

/** Fails with what the compiler says of the project, if it says anything. */
export function typeCheck(cwd: string): void {
  const { code, stdout } = capture(["node", installed("typescript/bin/tsc")], {
    cwd,
  });
  assert(code === 0, stdout);
}

/** Runs a file of `node:test` cases on Node, and reports each as a step. */
export async function runCases(
  test: Deno.TestContext,
  file: string,
  options: RunOptions,
): Promise<void> {
  // Node 20 does not run TypeScript.
  const compiled = `out/${basename(file, ".ts")}.mjs`;
  output([
    installed(".bin/esbuild"),
    file,
    ...["--bundle", "--packages=external", "--format=esm", "--target=node20"],
    `--outfile=${compiled}`,
  ], options);

  const { code, stdout, stderr } = capture(
    [
      "node",
      "--test",
      "--test-timeout=300000",
      "--test-reporter=tap",
      compiled,
    ],
    options,
  );
  const reports = [...stdout.matchAll(/^(not )?ok \d+ - (.*)\n(?: .*\n)*/gm)];
  for (const [report, failed, name] of reports) {
    await test.step(name, () => assert(!failed, report));
  }
  assertEquals(code, 0, stdout.match(/^#.*/gm)?.join("\n") + stderr);
  // Node reports a file that has no case as one that passed.
  assertGreater(reports.filter(([text]) => !text.includes(compiled)).length, 0);
}
