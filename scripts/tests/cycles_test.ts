import { assertEquals } from "@std/assert";
import { checkCycles } from "../checks/cycles.ts";
import { sample } from "./sample.ts";

const problemsWith = (b: string) =>
  checkCycles(
    sample({ "src/a.ts": 'import "./deep/b.ts";', "src/deep/b.ts": b }).folder,
  );

Deno.test("checkCycles names a cycle, however it is written", () => {
  for (const form of ["import { a }", "import { type A }", "export *"]) {
    assertEquals(problemsWith(`${form} from "../a.ts";`), [
      "Import cycle: src/a.ts -> src/deep/b.ts -> src/a.ts",
    ]);
  }
});

Deno.test("checkCycles allows a cycle of types", () => {
  assertEquals(problemsWith('import type { A } from "../a.ts";'), []);
  assertEquals(problemsWith('export type { A } from "../a.ts";'), []);
});

Deno.test("checkCycles refuses a dependency", () => {
  assertEquals(problemsWith('import "node:fs";'), [
    "Import of a package in src/deep/b.ts: node:fs",
  ]);
});

const problemsIn = (file: string, code: string) =>
  checkCycles(
    sample({
      "src/a.ts": "",
      "src/errors/e.ts": "",
      "src/values/v.ts": "",
      "src/task/t.ts": "",
      [file]: code,
    }).folder,
  );

Deno.test("checkCycles refuses an import from a later layer, types included", () => {
  for (
    const code of [
      'import { t } from "../../task/t.ts";',
      'import type { T } from "../../task/t.ts";',
      'export type { T } from "../../task/t.ts";',
      'type U = import("../../task/t.ts").T;',
    ]
  ) {
    assertEquals(problemsIn("src/values/api/x.ts", code), [
      "Import from a later layer in src/values/api/x.ts: src/task/t.ts",
    ]);
  }
});

Deno.test("checkCycles counts the entries as later than every layer", () => {
  assertEquals(problemsIn("src/job/x.ts", 'import "../../mod.ts";'), [
    "Import from a later layer in src/job/x.ts: mod.ts",
  ]);
  assertEquals(problemsIn("src/fn/x.ts", 'import "../../mod.ts";'), []);
});

Deno.test("checkCycles allows the same layer and earlier ones", () => {
  const code = 'import "./v.ts"; import "../errors/e.ts";';
  assertEquals(problemsIn("src/values/x.ts", code), []);
});

Deno.test("checkCycles lets Job's engine import no combinator, not even through Job", () => {
  const file = "src/job/engine/x.ts";
  const importing = (path: string) =>
    problemsIn(file, `import type { T } from "../${path}";`);
  for (const path of ["combinators/time.ts", "job_value.ts"]) {
    assertEquals(importing(path), [
      `Import from a later layer in ${file}: src/job/${path}`,
    ]);
  }
  assertEquals(importing("engine/plan.ts"), []);
  assertEquals(importing("api/job_context.ts"), []);
});
