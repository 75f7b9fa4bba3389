// The command that is suggested for tidying the changed files.
import assert from "node:assert/strict";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { formatCommands } from "../dist/workspace/formatters.js";
import { Project } from "./support/project.js";

const PRETTIER = "npx prettier --write";
const listing = (name) => JSON.stringify({ devDependencies: { [name]: "*" } });

function commandsFor(files, changed = ["a.ts"]) {
  const { path } = new Project(files);
  process.chdir(path);
  return formatCommands(changed.map((name) => join(path, name)));
}

test("a run names the formatter's command, for the changed code alone", () => {
  const project = Project.with({
    ".prettierrc": "{}",
    "my app/a.ts": 'export { ok } from "neverthrow";\n',
    "b.ts": "export {};\n",
  });
  assert.equal(
    project.migrate().stdout.split("\n")[2],
    `To format the changed files: ${PRETTIER} 'my app/a.ts'`,
  );
});

test("a formatter is known by its config, or else as a dependency", () => {
  const biome = "npx @biomejs/biome format --write a.ts";
  for (
    const [files, commands] of [
      [{ "package.json": listing("zod") }, []],
      [{ "package.json": listing("prettier") }, [`${PRETTIER} a.ts`]],
      [{ "package.json": '{ "prettier": {} }' }, [`${PRETTIER} a.ts`]],
      [{ "package.json": listing("@biomejs/biome") }, [biome]],
      [{ "package.json": listing("prettier"), "biome.jsonc": "{}" }, [biome]],
      [{ "dprint.json": "{}" }, ["npx dprint fmt a.ts"]],
    ]
  ) assert.deepEqual(commandsFor(files), commands);
});

test("a package with another formatter gets a command of its own", () => {
  const files = { ".prettierrc": "", "a/.prettierrc": "", "b/dprint.json": "" };
  assert.deepEqual(commandsFor(files, ["a/x.ts", "b/y.ts", "z.ts"]), [
    `${PRETTIER} a/x.ts z.ts`,
    "(cd b && npx dprint fmt y.ts)",
  ]);
});

test("many files are left to git to list", () => {
  const changed = Array.from({ length: 11 }, (_, n) => `${n}.ts`);
  assert.deepEqual(commandsFor({ ".prettierrc": "" }, changed), [
    `git diff -z --name-only --relative -- '*.ts' | xargs -0 ${PRETTIER}`,
  ]);
});
