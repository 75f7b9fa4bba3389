import { assertEquals, assertMatch } from "@std/assert";
import { checkCoverage } from "../checks/coverage.ts";
import { sample } from "./sample.ts";

function problemsAfter(calls: string, files: Record<string, string> = {}) {
  const project = sample({
    "src/a.ts": `export function sign(n: number): string {
      if (n < 0) {
        return "-";
      }
      return n === 0 ? "" : "+";
    }`,
    "src/types.ts": "export interface Nothing { toRun: true }",
    "a_test.ts": `import { sign } from "./mod.ts";
      Deno.test("sign", () => { ${calls} });`,
    ...files,
  });
  const flags = [
    "--no-check",
    "--coverage=coverage",
    "--coverage-raw-data-only",
  ];
  project.output(Deno.execPath(), "test", ...flags);
  return checkCoverage(project.folder);
}

const ALL = "sign(-1); sign(0); sign(1);";

Deno.test("checkCoverage accepts full coverage", () => {
  assertEquals(problemsAfter(ALL), []);
});

Deno.test("checkCoverage names a missed line", () => {
  assertMatch(problemsAfter("sign(0); sign(1);")[0], /a\.ts: lines missed .*3/);
});

Deno.test("checkCoverage names a missed branch", () => {
  assertMatch(
    problemsAfter("sign(-1); sign(1);").join(),
    /branches missed at 5/,
  );
});

Deno.test("checkCoverage names code that is never loaded, or hidden", () => {
  const files = {
    "src/b.ts": "export const b = 1;",
    "src/c.ts": "// deno-coverage-" + "ignore-file",
  };
  assertEquals(problemsAfter(ALL, files), [
    "src/b.ts: no test loads it",
    "src/c.ts: hides code from coverage",
  ]);
});

Deno.test("checkCoverage fails when nothing was recorded", () => {
  assertMatch(checkCoverage(sample({}).folder)[0], /none was recorded/);
});
