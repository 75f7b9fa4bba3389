// The check of the output. Turnout is not installed here, as it is not before a move.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newErrorsIn, OPTIONS, Project, SILENT } from "./support/project.js";

test("each new error is reported at its new line, and no old one", () => {
  const project = Project.with({
    "a.ts": `import {
  errAsync,
  okAsync,
} from "neverthrow";
export const task = okAsync(1).andThen(() => errAsync("no"));
export const old: string = okAsync(1);
export const both = [task.absent, task["andTee" as const]];
`,
    "unchanged.ts": `import type { task } from "./a";
export type Tee = typeof task["orTee"];
`,
    "skipped.ts": `import { task } from "./a";
task.match(String, String);
`,
  });
  const before = project.snapshot();
  const { status, stdout } = project.migrate(
    "--dry-run",
    "--skip",
    "skipped.ts",
  );
  assert.equal(status, 0);
  assert.deepEqual(newErrorsIn(stdout), [
    "a.ts:6 TS7053",
    "skipped.ts:2 TS2554",
    "unchanged.ts:2 TS2339",
  ]);
  assert.match(
    stdout,
    /^skipped\.ts:2: New type error TS2554: Expected 1 arguments, but got 2$/m,
  );
  assert.deepEqual(project.snapshot(), before);
});

test("a cast stays for a user in another project, and for declarations", () => {
  const config = (options) =>
    JSON.stringify({ compilerOptions: { ...OPTIONS, ...options } });
  const library = `import { okAsync } from "neverthrow";
export const load = () => okAsync<1, Error>(1);
export const save = () => okAsync<2, Error>(2);
export const drop = (): void => void okAsync<3, Error>(3);
`;
  const project = new Project({
    "shop/tsconfig.json": config({}),
    "shop/a.ts": `import { load } from "../stock/a";
load().mapErr((error) => error.message);
`,
    "stock/tsconfig.json": config({}),
    "stock/a.ts": library,
    "sdk/tsconfig.json": config({ declaration: true }),
    "sdk/a.ts": library,
  }).install("neverthrow");
  assert.match(project.migrate().stdout, /\nNo place needs a look\.\n$/);
  const casts = (path) => project.read(path).match(/as Task<\d/g);
  assert.deepEqual(casts("stock/a.ts"), ["as Task<1"]);
  assert.deepEqual(casts("sdk/a.ts"), ["as Task<1", "as Task<2"]);
  project.install("@turnout/core");
  assert.deepEqual(project.tsc("--project", "shop"), SILENT);
});

test("calls on any are rewritten by a later run, and then work", () => {
  const project = Project.with({
    "a.mjs": `import { ok } from "neverthrow";
const show = (deps) => deps.load().match(String, () => "failed");
console.log(show({ load: () => ok(1) }));
`,
  });
  assert.match(
    project.migrate().stdout,
    /^a\.mjs:2: .* as match\(\{ Ok, Err \}\), or run again with --untyped$/m,
  );
  project.uninstall("neverthrow");
  project.install("@turnout/core");
  assert.match(project.node("a.mjs").stderr, /Panic/);
  assert.match(project.migrate("--untyped").stdout, /\nNo place needs a look/);
  assert.deepEqual(project.node("a.mjs"), { ...SILENT, stdout: "1\n" });
});
