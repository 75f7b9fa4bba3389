// All cases are one project, which compiles before the move and after it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readCases } from "./support/cases.js";
import { OPTIONS, Project, SILENT } from "./support/project.js";

const cases = readCases();
const project = Project.with({
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      ...OPTIONS,
      lib: ["es2022", "esnext.disposable"],
      types: ["node"],
      jsx: "preserve",
      allowJs: true,
      isolatedModules: true,
      noUnusedLocals: true,
    },
  }),
  ...Object.fromEntries(cases.map(({ path, before }) => [path, before])),
}).install("@types/node", "undici-types", "@turnout/core");

const checkBefore = project.tsc();
const run = project.migrate();

test("the cases compile on neverthrow, and the command takes them", () => {
  assert.deepEqual(checkBefore, SILENT);
  assert.equal(run.status, 0, run.stderr);
});

for (const { path, after, places } of cases) {
  test(path, () => {
    assert.equal(project.read(path), after);
    const reported = run.stdout.split("\n")
      .filter((line) => line.startsWith(`${path}:`))
      .map((line) => line.slice(path.length + 1))
      .map((line, index) => line.slice(0, places[index]?.length));
    assert.deepEqual(reported, places);
  });
}

test("the cases compile on Turnout, but for reported ones marked so", () => {
  const { stdout } = project.tsc();
  const failing = new Set(stdout.match(/^[^\s(]+/gm));
  const marked = cases.filter(({ fails }) => fails);
  assert.deepEqual(failing, new Set(marked.map(({ path }) => path)), stdout);
  for (const { path, places } of marked) assert.ok(places.length, path);
});

test("a second run changes no case", () => {
  const moved = project.snapshot();
  assert.match(project.migrate().stdout, /^Found nothing to change\.\n/);
  assert.deepEqual(project.snapshot(), moved);
});
