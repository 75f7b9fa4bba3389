import { assertEquals } from "@std/assert";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { output } from "../../scripts/lib/process.ts";
import { copyPackageSource } from "../../scripts/lib/tarball.ts";
import { temporaryFolder } from "./install.ts";
import { installWithFixtures, lines, TOUR_WITH_FILES } from "./programs.ts";

Deno.test("package builds itself when installed from a git URL", () => {
  const cwd = join(temporaryFolder(), "turnout");
  copyPackageSource(cwd);
  const settings = [
    "user.name=test",
    "user.email=test@example.invalid",
    "commit.gpgsign=false",
  ]
    .flatMap((setting) => ["-c", setting]);
  for (const args of [["init"], ["add", "."], ["commit", "-m", "Source"]]) {
    output(["git", ...settings, ...args], { cwd });
  }

  const project = installWithFixtures(`git+${pathToFileURL(cwd)}`);

  assertEquals(lines(project.output("node", "import.mjs")), TOUR_WITH_FILES);
  assertEquals(lines(project.output("node", "require.cjs")), TOUR_WITH_FILES);
});
