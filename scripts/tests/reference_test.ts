import { assertThrows } from "@std/assert";
import { lintReference } from "../lib/reference.ts";
import { sample } from "./sample.ts";

Deno.test("lintReference looks inside a type that is tagged as internal", () => {
  const lint = (member: string) => {
    const type = `/**\n * A.\n *\n * @internal\n */\nexport interface A {`;
    lintReference(sample({ "src/a.ts": `${type}\n${member}\n}` }).folder);
  };
  lint("/** B. */ b: 1;");
  assertThrows(() => lint("b: 1;"), Error, "missing-jsdoc");
});
