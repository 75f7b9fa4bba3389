// Builds one Next.js app of next/ and the snippets of the manual, serves it, and
// visits it with Chromium.
import { output } from "../../scripts/lib/process.ts";
import { findChromium } from "./chromium.ts";
import {
  addSnippets,
  copyProject,
  installed,
  runCases,
  typeCheck,
} from "./project.ts";

Deno.test("Next.js", async (test) => {
  const env = { NEXT_TELEMETRY_DISABLED: "1", CHROMIUM: findChromium() };
  const cwd = copyProject("tests/integrations/next");
  addSnippets(cwd, ["README", "nextjs"]);

  const isBuilt = await test.step("builds", () => {
    output(["node", installed("next/dist/bin/next"), "build"], { cwd, env });
  });
  await test.step("type-checks", () => typeCheck(cwd));
  if (isBuilt) await runCases(test, "cases.ts", { cwd, env });
});
