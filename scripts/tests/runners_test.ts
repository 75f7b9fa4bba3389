import { assertEquals, assertStringIncludes } from "@std/assert";
import { join } from "node:path";
import { createProject } from "../../tests/package/install.ts";
import { findManifests, isStale } from "../lib/dependencies.ts";
import { capture } from "../lib/process.ts";

const EMPTY_LOCK = '{ "packages": {} }';
const PASSES = 'Deno.test("passes", () => {});';
const FAILS = 'Deno.test("fails", () => { throw new Error("Ran"); });';

/** Runs one of the scripts in a checkout that holds only the given files. */
function run(script: string, files: Record<string, string>, ...args: string[]) {
  const project = createProject({
    "deno.json": "{}",
    "package-lock.json": EMPTY_LOCK,
    ...files,
  });
  project.copy("scripts/lib", "scripts/lib");
  project.copy(`scripts/${script}`, `scripts/${script}`);
  const { folder } = project;
  const outcome = capture(
    [Deno.execPath(), "run", "-A", `scripts/${script}`, ...args],
    {
      cwd: folder,
      env: {
        TURNOUT_IMPORT_MAP: "",
        TURNOUT_TARBALL: "named.tgz",
        INIT_CWD: join(folder, "typed/in"),
      },
    },
  );
  const last = outcome.stdout.trimEnd().split("\n").at(-1);
  return { ...outcome, folder, last };
}

Deno.test("run_tests.ts counts each outcome, and fails with a test", () => {
  const { code, last } = run("run_tests.ts", {
    "a_test.ts": `Deno.test("<failure", () => {}); Deno.test("b", () => {});
      Deno.test("c", () => { throw new Error("<testcase "); });
      Deno.test.ignore("d", () => {});`,
  }, "a_test.ts");
  assertEquals([code, last], [1, "2 passed, 1 failed, 1 skipped"]);
});

Deno.test("run_tests.ts fails on a type error, and when no test ran", () => {
  const wrong = run(
    "run_tests.ts",
    { "a_test.ts": "const a: 1 = 2;" },
    "a_test.ts",
  );
  assertEquals([wrong.code, wrong.last], [1, "0 passed, 1 failed"]);
  assertEquals(run("run_tests.ts", { "a_test.ts": "" }, "a_test.ts").code, 1);
});

Deno.test("run_tests.ts neither installs nor runs a heavy suite that is not named", () => {
  const { code, last } = run(
    "run_tests.ts",
    {
      "tests/a_test.ts": PASSES,
      "tests/matrix/a_test.ts": FAILS,
      "tests/matrix/package-lock.json": "unreadable",
      "tests/integrations/a_test.ts": FAILS,
      "tests/integrations/package-lock.json": "unreadable",
      "examples/service/a.test.ts": FAILS,
      "examples/service/package-lock.json": "unreadable",
    },
    "tests",
    "examples",
  );
  assertEquals([code, last], [0, "1 passed, 0 failed"]);
});

Deno.test("run_tests.ts installs and runs the heavy suite that is named", () => {
  const files = {
    "tests/matrix/package-lock.json": "unreadable",
    "tests/integrations/a_test.ts": PASSES,
    "tests/integrations/package-lock.json": EMPTY_LOCK,
  };
  const { code, last } = run("run_tests.ts", files, "tests/integrations");
  assertEquals([code, last], [0, "1 passed, 0 failed"]);

  const broken = { ...files, "examples/service/package-lock.json": "service" };
  const { stderr } = run("run_tests.ts", broken, "tests/integrations");
  assertStringIncludes(stderr, '"service" is not valid JSON');
});

Deno.test("run_tests.ts --quick runs only the unit and type tests", () => {
  const files = {
    "src/job/mod.ts": "",
    "src/lint/mod.ts": "",
    "tests/package-lock.json": EMPTY_LOCK,
    "tests/package/package-lock.json": "unreadable",
    "tests/job/a_test.ts": PASSES,
    "tests/types/a_test.ts": PASSES,
    "tests/job/scale_test.ts": FAILS,
    "tests/lint/a_test.ts": FAILS,
    "tests/docs/a_test.ts": FAILS,
  };
  const { code, last } = run("run_tests.ts", files, "--quick");
  assertEquals([code, last], [0, "2 passed, 0 failed"]);

  const refused = run("run_tests.ts", files, "--quick", "tests/job");
  assertEquals([refused.code, refused.stderr], [
    1,
    "Cannot run tests as --quick takes no path: received tests/job\n",
  ]);
});

Deno.test("ok.ts runs every check and fails with any that is not skipped", () => {
  const tasks = { setup: "true", "check:a": "false", "check:b": "echo ran b" };
  const files = { "deno.json": JSON.stringify({ tasks }) };
  const { code, stdout, stderr } = run("ok.ts", files);
  assertEquals([code, stderr], [1, "Failed: check:a\n"]);
  assertStringIncludes(stdout, "ran b");
  assertEquals(run("ok.ts", files, "--skip=a").code, 0);
  assertStringIncludes(run("ok.ts", files, "--skip=z").stderr, "--skip=z");
});

Deno.test("start.ts resolves a folder from where it was typed, and hands on the exit code", () => {
  const { code, last, folder } = run("start.ts", {
    "examples/package-lock.json": EMPTY_LOCK,
    "examples/check_deps/main.ts": "console.log(Deno.args[0]); Deno.exit(3);",
  }, "../my app");
  assertEquals([code, last], [3, join(folder, "typed/my app")]);
});

Deno.test("isStale sees a missing or outdated package, but not an optional one", () => {
  const packages = {
    "": {},
    "node_modules/a": { version: "2.0.0" },
    "node_modules/b": { version: "1.0.0", optional: true },
  };
  const project = createProject({
    "package-lock.json": JSON.stringify({ packages }),
  });
  assertEquals(isStale(project.folder), true);
  for (const [version, stale] of [["1.0.0", true], ["2.0.0", false]] as const) {
    project.write({
      "node_modules/a/package.json": JSON.stringify({ version }),
    });
    assertEquals(isStale(project.folder), stale);
  }
});

Deno.test("findManifests leaves out the mutation run and the heavy suites", () => {
  const found = findManifests("tests");
  assertEquals(found.includes("tests/package"), true);
  for (const folder of ["mutation", "matrix", "integrations"]) {
    assertEquals(found.includes(`tests/${folder}`), false);
  }
});
