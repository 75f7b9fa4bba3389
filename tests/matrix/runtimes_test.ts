import { assertEquals } from "@std/assert";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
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

function findChromium(): string {
  const found = Deno.env.get("CHROMIUM") ??
    (Deno.env.get("PATH") ?? "").split(delimiter)
      .flatMap((at) => [join(at, "chromium"), join(at, "chromium-browser")])
      .find((path) => existsSync(path));
  if (found) return found;
  throw new Error("Cannot find Chromium: put it on PATH or set CHROMIUM");
}

Deno.test("Chromium runs the package without a bundler", () => {
  project().link("playwright-core", "tests/matrix");
  const node = NODES["the newest Node"];
  const logged = project().output(node, "browser.mjs", findChromium());
  assertEquals(lines(logged), TOUR);
});
