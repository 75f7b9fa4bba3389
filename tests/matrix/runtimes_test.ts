import { assertEquals } from "@std/assert";
import { findChromium } from "../integrations/chromium.ts";
import { BUN, lines, TOUR, TOUR_WITH_FILES } from "../package/programs.ts";
import { NODES, project } from "./tools.ts";

const runtimes = [
  ...Object.entries(NODES),
  ["Bun", BUN, "--no-install"],
  ["Deno", Deno.execPath(), "run", "--allow-read"],
];

for (const [runtime, ...command] of runtimes) {
  const printed = (file: string) => lines(project().output(...command, file));

  Deno.test(`${runtime} runs the package by import and by require`, () => {
    assertEquals(printed("import.mjs"), TOUR_WITH_FILES);
    assertEquals(printed("require.cjs"), TOUR_WITH_FILES);
  });

  Deno.test(`${runtime} mixes the two builds`, () => {
    assertEquals(printed("mixed.mjs"), ["mixed"]);
  });

  Deno.test(`${runtime} prints values in its console as they are written`, () => {
    assertEquals(
      printed("print.mjs"),
      ["Ok(1)", 'Err("x")', "Some(1)", "None", "Ok(Some(1))"],
    );
  });
}

Deno.test("Chromium runs the package without a bundler", () => {
  project().link("playwright-core", "tests/matrix");
  const node = NODES["the newest Node"];
  const logged = project().output(node, "browser.mjs", findChromium());
  assertEquals(lines(logged), TOUR);
});
