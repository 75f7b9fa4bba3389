// The cases of one folder are one project, which compiles before the move and after it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { readCases } from "./support/cases.js";
import { newErrorsIn, OPTIONS, Project, SILENT } from "./support/project.js";

const TSCONFIG = JSON.stringify({
  compilerOptions: {
    ...OPTIONS,
    lib: ["es2022", "esnext.disposable"],
    types: ["node"],
    jsx: "preserve",
    allowJs: true,
    isolatedModules: true,
    noUnusedLocals: true,
  },
});

function testCases(folder, { args = [], manifest = {} }) {
  const cases = readCases(folder);
  const project = Project.with({
    "tsconfig.json": TSCONFIG,
    "package.json": JSON.stringify(manifest),
    ...Object.fromEntries(cases.map(({ path, before }) => [path, before])),
  }).install("@types/node", "undici-types", "@turnout/core");

  const checkBefore = project.tsc();
  const run = project.migrate(...args);

  test(`${folder} compile on neverthrow, and the command takes them`, () => {
    assert.deepEqual(checkBefore, SILENT);
    assert.equal(run.status, 0, run.stderr);
  });

  for (const { path, after, places } of cases) {
    test(path, () => {
      assert.equal(project.read(path), after);
      const reported = run.stdout.split("\n")
        .filter((line) => line.startsWith(`${path}:`))
        .filter((line) => !newErrorsIn(line).length)
        .map((line) => line.slice(path.length + 1))
        .map((line, index) => line.slice(0, places[index]?.length));
      assert.deepEqual(reported, places);
    });
  }

  test(`${folder} compile on Turnout, but for reported ones marked so`, () => {
    const { stdout } = project.tsc();
    const failing = new Set(stdout.match(/^[^\s(]+/gm));
    const marked = cases.filter(({ fails }) => fails);
    assert.deepEqual(failing, new Set(marked.map(({ path }) => path)), stdout);
    for (const { path, places } of marked) assert.ok(places.length, path);

    const errors = [...stdout.matchAll(/^(\S+)\((\d+),\d+\): error (TS\d+)/gm)]
      .map(([, path, line, code]) => `${path}:${line} ${code}`);
    assert.deepEqual(new Set(newErrorsIn(run.stdout)), new Set(errors));
  });

  test(`a second run changes none of ${folder}`, () => {
    const moved = project.snapshot();
    const { stdout } = project.migrate(...args);
    assert.match(stdout, /^Found nothing to change\.\n/);
    assert.deepEqual(project.snapshot(), moved);
  });
}

// The exports of a package that has types keep their casts, so each form shows.
// The cases in casts.txt are a package that has none.
testCases("cases", { manifest: { types: "index.d.ts" } });
testCases("cases/idiomatic", { args: ["--idiomatic"] });
testCases("cases/untyped", { args: ["--untyped"] });
