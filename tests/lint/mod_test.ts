import { assertEquals } from "@std/assert";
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
