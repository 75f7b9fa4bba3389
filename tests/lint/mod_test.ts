import { assertEquals, assertMatch } from "@std/assert";
import turnout from "@turnout/core/lint";
import { Linter } from "eslint";
import { defineConfig } from "eslint/config";
import manifest from "../../deno.json" with { type: "json" };

Deno.test("recommended turns every rule on, beside the plugin's own entry", () => {
  const source = `
    "use server";
    import { Err, Task, Tasks } from "@turnout/core";
    Err(1).map(async () => {});
    export const act = async () => Err(1);
    transaction(() => Err(1));
    void Task.within((enter) => lock(() => enter(Tasks.all([]))));
  `;
  const config = defineConfig(turnout.configs.recommended, {
    plugins: { turnout },
  });
  assertEquals(
    new Linter().verify(source, config).map((m) => [m.ruleId, m.severity]),
    [
      ["turnout/must-use", 2],
      ["turnout/no-async-callback", 2],
      [
        "turnout/no-result-to-react",
        2,
      ],
      ["turnout/no-result-to-transaction", 2],
      ["turnout/no-task-left-behind", 2],
    ],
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

Deno.test("the plugin gives ESLint its names, its version and each rule's kind", () => {
  const { meta, configs, rules } = JSON.parse(JSON.stringify(
    turnout,
    (key, value) => key === "plugins" ? undefined : value,
  ));
  assertEquals(meta, {
    name: "@turnout/core/lint",
    namespace: "turnout",
    version: manifest.version,
  });
  assertEquals(configs.recommended.name, "turnout/recommended");
  for (const name of Object.keys(rules)) {
    assertEquals(rules[name].meta.type, "problem");
    assertMatch(rules[name].meta.docs.description, /^[A-Z]/);
  }
});
