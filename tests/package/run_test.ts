import { assertEquals, assertGreater } from "@std/assert";
import { readConfig } from "../../scripts/lib/project.ts";
import { once } from "./install.ts";
import {
  BUN,
  installWithFixtures,
  lines,
  NODENEXT_FILES,
  TOUR_WITH_FILES,
  typeCheck,
} from "./programs.ts";

const project = once(installWithFixtures);
const { name, version, exports } = readConfig();

for (
  const [runtime, ...command] of [
    ["Node by import", "node", "import.mjs"],
    ["Node by require", "node", "require.cjs"],
    ["Bun", BUN, "--no-install", "import.mjs"],
    ["Deno", Deno.execPath(), "run", "--allow-read", "import.mjs"],
  ]
) {
  Deno.test(`package runs a lifting program on ${runtime}`, () => {
    assertEquals(lines(project().output(...command)), TOUR_WITH_FILES);
  });
}

for (const [entry, source] of Object.entries(exports)) {
  const specifier = name + entry.slice(1);
  Deno.test(`package gives the source's exports at ${specifier}`, async () => {
    const names = Object.keys(await import(`../../${source}`)).sort();
    assertGreater(names.length, 0);
    assertEquals(
      JSON.parse(project().output("node", "exports.mjs", specifier)),
      { [specifier]: { imported: names, required: names } },
    );
  });
}

Deno.test("package exports its package.json to import and require", () => {
  const path = JSON.stringify(`${name}/package.json`);
  project().write({
    "version.cjs": `console.log(require(${path}).version)`,
    "version.mjs": `import manifest from ${path} with { type: "json" };
      console.log(manifest.version)`,
  });
  assertEquals(lines(project().output("node", "version.cjs")), [version]);
  assertEquals(lines(project().output("node", "version.mjs")), [version]);
});

Deno.test("package mixes values of its CommonJS and ESM builds", () => {
  assertEquals(lines(project().output("node", "mixed.mjs")), ["mixed"]);
});

Deno.test("package has types for Deno", () => {
  project().output(Deno.execPath(), "check", "--quiet", "types/consumer.ts");
});

Deno.test("package has types for import and require, and they mix", () => {
  const tsc = "node_modules/typescript";
  typeCheck(project(), { tsc, files: NODENEXT_FILES, options: {} });
});
