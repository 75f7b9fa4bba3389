import { assertThrows } from "@std/assert";
import { join } from "node:path";
import { compile } from "../lib/compile.ts";
import { sample } from "./sample.ts";

Deno.test("compile refuses what is newer than ES2022", () => {
  const { folder } = sample({
    "src/a.ts": "export const a = [1].findLast(Boolean);",
  });
  const outDir = join(folder, "out");
  assertThrows(() => compile(folder, { outDir }), Error, "findLast");
});
