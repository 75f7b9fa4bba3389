import { assertEquals, assertThrows } from "@std/assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../lib/compile.ts";
import { sample } from "./sample.ts";

Deno.test("compile rewrites specifiers in declarations, and no other text", () => {
  const source = [
    '/** import "./b.ts"; */',
    'export type A = import("./b.ts").B | "./b.ts";',
    'export type { B } from "./b.ts";',
  ];
  const { folder } = sample({
    "src/a.ts": source.join("\n"),
    "src/b.ts": "export type B = 1;",
  });
  compile(folder, { outDir: join(folder, "out") });
  assertEquals(
    readFileSync(join(folder, "out/src/a.d.ts"), "utf8").split("\n"),
    [
      source[0],
      'export type A = import("./b.js").B | "./b.ts";',
      'export type { B } from "./b.js";',
      "",
    ],
  );
});

Deno.test("compile refuses what is newer than ES2022", () => {
  const { folder } = sample({
    "src/a.ts": "export const a = [1].findLast(Boolean);",
  });
  const outDir = join(folder, "out");
  assertThrows(() => compile(folder, { outDir }), Error, "findLast");
});
