import { assertEquals, assertMatch } from "@std/assert";
import { BUN } from "../package/programs.ts";
import { installed, NODES, project } from "./tools.ts";

/** Runs fixtures/suite.cjs, and sees that all four of its tests passed. */
function assertSuitePasses(summary: RegExp, ...command: string[]) {
  const { code, stdout, stderr } = project().run(...command);
  assertEquals(code, 0, stdout + stderr);
  assertMatch(stdout + stderr, summary);
}

const node = NODES["the newest Node"];

Deno.test("Jest compares and prints values", () => {
  const jest = installed("jest/bin/jest.js");
  const only = ["--testRegex=/jest\\.cjs$", "--no-cache"];
  assertSuitePasses(/Tests: +4 passed/, node, jest, ...only);
});

Deno.test("Vitest compares and prints values", () => {
  project().link("vitest", "tests/matrix");
  project().write({
    "vitest.config.js": 'export default { test: { include: ["vitest.mjs"] } }',
  });
  const vitest = installed("vitest/vitest.mjs");
  assertSuitePasses(/Tests +4 passed/, node, vitest, "run");
});

Deno.test("Bun's runner compares and prints values", () => {
  assertSuitePasses(/\b4 pass/, BUN, "test", "./bun.mjs");
});

for (const [name, path] of Object.entries(NODES)) {
  Deno.test(`node:assert on ${name} compares and prints values`, () => {
    assertSuitePasses(/# pass 4\b/, path, "--test-reporter=tap", "node.mjs");
  });
}
