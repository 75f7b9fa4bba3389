import { assertEquals, assertMatch } from "@std/assert";
import turnout from "@turnout/core/lint";
import { Linter } from "eslint";
import { defineConfig } from "eslint/config";

Deno.test("recommended turns both rules on, beside the plugin's own entry", () => {
  const source = `
    import { Err } from "@turnout/core";
    Err(1).map(async () => {});
  `;
  const config = defineConfig(turnout.configs.recommended, {
    plugins: { turnout },
  });
  assertEquals(
    new Linter().verify(source, config).map((m) => [m.ruleId, m.severity]),
    [["turnout/must-use", 2], ["turnout/no-async-callback", 2]],
  );
});

Deno.test("recommended needs nothing beside it", () => {
  const source = `import { Err } from "@turnout/core"; Err(1);`;
  assertEquals(
    new Linter().verify(source, [turnout.configs.recommended])
      .map(({ message }) => message),
    [
      "This Result is dropped, and its error with it: return it, handle it " +
      "with `match`, `orThrow` or `inspectErr`, or discard it with `void`",
    ],
  );
});

Deno.test("the plugin gives ESLint its names, and each rule's kind", () => {
  const { meta, configs, rules } = JSON.parse(JSON.stringify(
    turnout,
    (key, value) => key === "plugins" ? undefined : value,
  ));
  assertEquals(meta, { name: "@turnout/core/lint", namespace: "turnout" });
  assertEquals(configs.recommended.name, "turnout/recommended");
  for (const name of ["must-use", "no-async-callback"]) {
    assertEquals(rules[name].meta.type, "problem");
    assertMatch(rules[name].meta.docs.description, /^[A-Z]/);
  }
});
