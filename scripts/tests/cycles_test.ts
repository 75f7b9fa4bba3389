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
