// The fixture passes its type check and its tests before the move, and after.
import assert from "node:assert/strict";
import { cpSync } from "node:fs";
import { test } from "node:test";
import { TSC_6 } from "../scripts/steps.js";
import { Project, SILENT } from "./support/project.js";

function assertWorks(project) {
  assert.deepEqual(project.tsc("--build", "--force"), SILENT);
  const { status, stdout } = project.node(
    "--test",
    "--test-reporter=tap",
    "app/dist/test/library_test.js",
    "scripts/fees_test.cjs",
  );
  assert.equal(status, 0, stdout);
  assert.match(stdout, /^# pass 13$/m);
}

test("an application works on neverthrow, and then on Turnout alone", () => {
  const project = new Project();
  cpSync(new URL("fixture", import.meta.url), project.path, {
    recursive: true,
  });
  project.install("neverthrow", "@types/node", "undici-types");
  project.link("@tools/domain", "domain");
  assertWorks(project);

  const { status, stdout, stderr } = project.migrate();
  assert.deepEqual([status, stderr], [0, ""]);
  assert.match(stdout, /^Rewrote \d+ uses of neverthrow in 12 files\.\n/);
  assert.match(stdout, /\nNo place needs a look\.\n$/);

  const moved = project.snapshot();
  assert.equal(project.migrate().stdout, "Found nothing to change.\n");
  assert.deepEqual(project.snapshot(), moved);

  project.uninstall("neverthrow");
  assertWorks(project.install("@turnout/core"));
  assert.deepEqual(project.node(TSC_6, "--build", "--force"), SILENT);
});
