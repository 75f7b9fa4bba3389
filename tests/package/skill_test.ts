// The skill for coding agents is whole in each place where it is installed.
import { assertEquals, assertMatch } from "@std/assert";
import { readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { listFiles, ROOT } from "../../scripts/lib/project.ts";
import { linksOf } from "../docs/markdown.ts";
import { createProject, installPackage, once, tool } from "./install.ts";

const PACKAGE = "node_modules/@turnout/core";
const project = once(installPackage);
const read = (...path: string[]) => readFileSync(join(...path), "utf8");

/** Lists the relative links of the skill in `folder` that lead to none of its files. */
function findBrokenLinks(folder: string): string[] {
  const files = ["SKILL.md", ...listFiles(folder, "references")];
  return files.filter((file) => file.endsWith(".md")).flatMap((page) =>
    linksOf(read(folder, page))
      .filter((link) => !/^([a-z]+:|#)/.test(link))
      .filter((link) => {
        const [target] = link.split("#");
        return !files.includes(posix.join(posix.dirname(page), target));
      })
      .map((link) => `${page}: ${link}`)
  );
}

for (const place of [PACKAGE, `${PACKAGE}/skills/turnout`]) {
  Deno.test(`package's skill has no broken link in ${place}`, () => {
    assertEquals(findBrokenLinks(join(project().folder, place)), []);
  });
}

Deno.test("package's skill is found by skills-npm, with all that it links to", () => {
  const flags = ["--agents=claude-code", "--yes", "--no-gitignore"];
  project().output(tool("skills-npm"), ...flags);
  const found = join(
    project().folder,
    ".claude/skills/npm-turnout-core-turnout",
  );
  const skill = read(found, "SKILL.md");
  assertEquals(skill, read(ROOT, "SKILL.md"));
  assertMatch(skill, /^name: turnout$/m, "a skill is named as its folder is");
  assertEquals(findBrokenLinks(found), []);
});

Deno.test("the skill's link check reports a file that is not in the skill", () => {
  const { folder } = createProject({
    "SKILL.md": "[a](references/a.md#top) [b](references/b.md) [c](#top)",
    "references/a.md": "[a](../SKILL.md) [b](../docs/b.md) [c](https://c.test)",
    "docs/b.md": "",
  });
  assertEquals(findBrokenLinks(folder), [
    "SKILL.md: references/b.md",
    "references/a.md: ../docs/b.md",
  ]);
});
