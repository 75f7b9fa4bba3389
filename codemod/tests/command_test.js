// What the command prints, and when it refuses.
import assert from "node:assert/strict";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { COMMAND, Project, TSCONFIG } from "./support/project.js";

const BEFORE = `import { ok } from "neverthrow";
export const a = ok(1).match(String, String);
`;
const AFTER = `import { Ok } from "@turnout/core";
export const a = Ok(1).match({ Ok: String, Err: String });
`;

function assertRefuses(project, args, message) {
  const before = project.snapshot();
  const { status, stdout, stderr } = project.migrate(...args);
  assert.deepEqual([status, stdout], [1, ""]);
  assert.match(stderr, message);
  assert.match(stderr, /\nNo file was changed\.\n$/);
  assert.deepEqual(project.snapshot(), before);
}

test("a dry run prints the diff that a real run applies", () => {
  const project = Project.with({ "src/a.ts": BEFORE });
  const { status, stdout, stderr } = project.migrate("--dry-run");
  assert.deepEqual([status, stderr], [0, ""]);
  assert.equal(
    stdout,
    `--- a/src/a.ts
+++ b/src/a.ts
@@ -1,2 +1,2 @@
${BEFORE.replace(/^./gm, "-$&")}${AFTER.replace(/^./gm, "+$&")}
Would rewrite 3 uses of neverthrow in 1 file.
No place needs a look.
`,
  );
  assert.equal(project.read("src/a.ts"), BEFORE);
  spawnSync("git", ["apply"], { cwd: project.path, input: stdout });
  assert.equal(project.read("src/a.ts"), AFTER);
});

test("a run ends with a count, and each place by its new line", () => {
  const project = Project.with({
    "src/a.ts": `import {
  okAsync,
  errAsync,
} from "neverthrow";
export const a = JSON.stringify([await okAsync(1), await errAsync(1)]);
`,
  });
  assert.deepEqual(project.migrate("src"), {
    status: 0,
    stderr: "",
    stdout: `Rewrote 3 uses of neverthrow in 1 file.
Next, install your dependencies, then run your formatter, type check and tests.

1 place to look at:
src/a.ts:4: A Result now has the field ok beside value or error, and the JSON of an Err holds the name and message of its Error. Check who reads this
`,
  });
});

test("a large project shows its progress", () => {
  const files = Array.from({ length: 200 }, (_, n) => [`${n}.ts`, BEFORE]);
  const { stdout, stderr } = Project.with(Object.fromEntries(files)).migrate();
  assert.deepEqual(
    stderr.trim().split("\n"),
    ["Read", "Checked"].flatMap((verb) =>
      Array.from({ length: 11 }, (_, n) => `${verb} ${n * 20} of 200 files`)
    ),
  );
  assert.match(stdout, /^Rewrote 600 uses of neverthrow in 200 files\./);
});

test("a run that is stopped writes nothing afterwards", async () => {
  const files = Array.from({ length: 200 }, (_, n) => [`${n}.ts`, BEFORE]);
  const project = Project.with(Object.fromEntries(files));
  const run = spawn(COMMAND, { cwd: project.path });
  run.stderr.once("data", () => run.kill());
  // The streams close only when every process that holds them has ended.
  await once(run, "close");
  assert.equal(project.read("0.ts"), BEFORE);
});

test("without a tsconfig, it says what to add, and that works", () => {
  const project = new Project({ "a.js": BEFORE }).install("neverthrow");
  assertRefuses(project, [], /^Found no tsconfig\.json .* jsconfig\.json/);
  project.write({ "jsconfig.json": "{}" });
  project.migrate();
  assert.equal(project.read("a.js"), AFTER);
});

test("without neverthrow 8, it says what to install", () => {
  const project = new Project({ "tsconfig.json": TSCONFIG, "a.ts": BEFORE });
  assertRefuses(project, [], /^a\.ts:1 .* not installed.* npm install/);

  const manifest = "node_modules/neverthrow/package.json";
  const text = project.install("neverthrow").read(manifest);
  project.write({ [manifest]: text.replace(/"8\.[\d.]+"/, '"6.2.2"') });
  assertRefuses(project, [], /version 6\.2\.2\. Run npm install neverthrow@8/);
});

test("one file that cannot be parsed keeps all from being written", () => {
  const project = Project.with({ "a.ts": BEFORE, "z.ts": `${BEFORE}if (` });
  assertRefuses(project, [], /^Cannot parse z\.ts:3: Expression expected/);
  project.migrate("--skip", "z.ts");
  assert.equal(project.read("a.ts"), AFTER);
  assert.equal(project.read("z.ts"), `${BEFORE}if (`);
});

test("a tsconfig that cannot be read is named", () => {
  const project = Project.with({ "a.ts": BEFORE, "tsconfig.json": "{ a" });
  assertRefuses(project, [], /^Cannot read tsconfig\.json: /);
  project.write({ "tsconfig.json": '{ "extends": "./base.json" }' });
  assertRefuses(project, [], /^Cannot read tsconfig\.json: .*base\.json/);
});

test("bad arguments are named", () => {
  const project = new Project();
  assertRefuses(project, ["absent"], /^absent is not a folder/);
  assertRefuses(project, ["--skip", "absent"], /^Cannot skip absent /);
  assertRefuses(project, ["a", "b"], /^Give one folder/);
  const { status, stderr } = project.migrate("--dryrun");
  assert.equal(status, 2);
  assert.match(stderr, /^Unknown option '--dryrun'[^]*Usage: turnout-migrate/);
  assert.match(project.migrate("--help").stdout, /^Usage: turnout-migrate/);
});

test("its version is that of the core that it writes for", () => {
  const core = readFileSync(new URL("../../deno.json", import.meta.url));
  const { stdout } = new Project().migrate("--version");
  assert.equal(stdout, `${JSON.parse(core).version}\n`);
});
