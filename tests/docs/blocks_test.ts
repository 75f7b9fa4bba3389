// Every fenced block of the manual is run by CI, one way or another.
import { basename } from "node:path";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";
import { blocksOf, type Page, readManual, readPage } from "./markdown.ts";

const words = (command: string) => command.trim().split(/\s+/);
const CI_STEPS = readPage(".ci/run").text.split("\n").map(words);
const TEST_SCRIPT = readPage("scripts/run_tests.ts").text;
const LINT_TEST = readPage("tests/lint/package_test.ts").text;
const INTEGRATIONS = "docs/integrations/";
const INTEGRATION_FIXTURES = ["libraries", "next", "postgres", "redis"]
  .flatMap((folder) => listFiles(ROOT, `tests/integrations/${folder}`))
  .map((path) => readPage(path).text);

/** Whether a step of CI is this command, at most with further flags. */
function isCiStep(command: string): boolean {
  const typed = words(command);
  return CI_STEPS.some((step) =>
    typed.every((word, index) => word === step[index]) &&
    step.slice(typed.length).every((word) => word.startsWith("--"))
  );
}

function findUnrun({ path, text }: Page): string[] {
  const isDocTested = /^(docs|references)\//.test(path) ||
    TEST_SCRIPT.includes(`"${path}"`);
  return blocksOf(text).flatMap(({ info, code, file }) => {
    // The integration tests write each block to its file, for others to import.
    if (path.startsWith(INTEGRATIONS) && file) {
      const isImported = [text, ...INTEGRATION_FIXTURES]
        .some((source) => source.includes(`./${basename(file)}"`));
      return isImported ? [] : [`${path}: nothing imports ${file}`];
    }
    // The lint tests set a project up with the block that follows a file name.
    if (
      path === "docs/lint.md" && LINT_TEST.includes(`documented("${file}")`)
    ) {
      return [];
    }
    if (info === "sh") {
      return code.replace(/#.*/g, "").split(/&&|\n/).map((part) => part.trim())
        .filter((command) => command && !isCiStep(command))
        .map((command) => `${path}: CI does not run ${command}`);
    }
    if (info !== "ts" || !isDocTested) {
      return [`${path}: nothing runs the block "${info}"`];
    }
    return /^(?!import).*\bassert[\w.]*\(/m.test(code)
      ? []
      : [`${path}: a block asserts nothing`];
  });
}

Deno.test("every block of the manual is run in CI", () => {
  for (const folder of ["docs", "references"]) {
    assertStringIncludes(TEST_SCRIPT, `listFiles(ROOT, "${folder}")`);
  }
  assertEquals(readManual().flatMap(findUnrun), []);
});

Deno.test("the block check reports each kind of block that is not run", () => {
  const check = (info: string, code: string, path = "docs/a.md") =>
    findUnrun({
      path,
      text: `In \`a.js\`:\n\n\`\`\`${info}\n${code}\n\`\`\`\n`,
    });

  assertEquals(check("ts", "assert(1);"), []);
  for (const info of ["ts ignore", "js ignore", "json", ""]) {
    assertEquals(check(info, "assert(1);", "docs/lint.md"), [
      `docs/lint.md: nothing runs the block "${info}"`,
    ]);
  }
  assertEquals(check("ts", "assert(1);", "bench/a.md"), [
    'bench/a.md: nothing runs the block "ts"',
  ]);
  assertEquals(check("ts ignore", "f();", `${INTEGRATIONS}a.md`), [
    "docs/integrations/a.md: nothing imports a.js",
  ]);
  assertEquals(check("ts", "f();"), ["docs/a.md: a block asserts nothing"]);
  assertEquals(check("sh", "npm ci && npm run # a comment\nnpm test"), [
    "docs/a.md: CI does not run npm run",
  ]);
});
