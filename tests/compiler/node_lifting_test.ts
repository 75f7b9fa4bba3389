import { assertEquals } from "@std/assert";
import { Task } from "@turnout/core";
import * as fs from "node:fs/promises";
import { expectType } from "../types/helpers.ts";

Deno.test("a lifted readFile gives text with an encoding, and bytes without", async () => {
  const path = new URL("../../LICENSE", import.meta.url);
  const bytes = await fs.readFile(path);
  for (
    const readFile of [
      Task.liftFallible(fs.readFile),
      Task.liftAll(fs).readFile,
    ]
  ) {
    const text = await readFile(path, "utf8").unwrap();
    const raw = await readFile(path).unwrap();
    expectType(text).toBe<string>();
    expectType(raw).toBe<typeof bytes>();
    assertEquals(text, bytes.toString());
    assertEquals(raw, bytes);
  }
});
