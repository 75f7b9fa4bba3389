import { assertEquals, assertStringIncludes } from "@std/assert";
import { diagnose } from "./diagnose.ts";

Deno.test("a tagged error is exported under isolatedDeclarations", () => {
  const [tagged, control] = diagnose([
    `import { TaggedError } from "@turnout/core";
     export class NotFound extends TaggedError<{ id: string }> {
       override readonly name = "NotFound";
     }`,
    `declare const factory: () => typeof Error;
     export class NotFound extends factory() {}`,
  ], { declaration: true, isolatedDeclarations: true });
  assertEquals(tagged, "");
  assertStringIncludes(control, "isolatedDeclarations");
});
