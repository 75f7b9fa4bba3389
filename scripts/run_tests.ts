// Runs the tests, the examples in doc comments and the code blocks of the docs.
// Given paths, it runs only those, and given `--quick`, only the unit and type
// tests. `--coverage` records into coverage/, and other flags (as
// `--flag=value`) go to `deno test`.
// Were this file named test.ts, `deno test` would take it for a test and run it.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import {
  findManifests,
  HEAVY_FOLDERS,
  HEAVY_SUITES,
  installStale,
} from "./lib/dependencies.ts";
import { countCases } from "./lib/junit.ts";
import { conclude, deno, routeFlags } from "./lib/process.ts";
import { listFiles, ROOT } from "./lib/project.ts";
import { findOrPack, TARBALL_VARIABLE } from "./lib/tarball.ts";

const PACKED = ["tests/package", "tests/lint", ...Object.keys(HEAVY_SUITES)];
/** The projects that an interrupted run may have left. */
const SCRATCH = "tests/integrations/scratch_*";
/** Unit tests that take seconds: they work at scale, or start processes. */
const SLOW = /\/(\w+_)?(scale|process|http|copies)_test\.ts$/;

const paths = Deno.args.filter((arg) => !arg.startsWith("-"));
const flags = Deno.args.filter((arg) =>
  arg.startsWith("-") && arg !== "--coverage" && arg !== "--quick"
);
const isQuick = Deno.args.includes("--quick");
const isWhole = paths.length === 0 && !isQuick;
const isAskedFor = (folder: string) => paths.some((p) => p.includes(folder));
const present = (...all: string[]) =>
  all.filter((path) => existsSync(join(ROOT, path)));

/** The type tests, and those that mirror src/ and need no tarball. */
function listQuickTests(): string[] {
  return ["types", ...readdirSync(join(ROOT, "src"))]
    .map((name) => `tests/${name}`)
    .filter((folder) => !PACKED.includes(folder))
    .flatMap((folder) => listFiles(ROOT, folder))
    .filter((file) => file.endsWith("_test.ts") && !SLOW.test(file));
}

if (isQuick && paths.length > 0) {
  conclude([`Cannot run tests as --quick takes no path: received ${paths[0]}`]);
}

const heavy = Object.entries(HEAVY_SUITES)
  .flatMap(([suite, folders]) => isAskedFor(suite) ? present(...folders) : []);
installStale(
  isQuick ? ["tests"] : [...findManifests("tests", "examples"), ...heavy],
);

// As globs, since Deno ignores a plain path only under its first argument.
const ignored = [...HEAVY_FOLDERS, SCRATCH]
  .filter((folder) => !heavy.includes(folder))
  .map((folder) => `**/${folder}`);
const testFlags = [`--ignore=${ignored.join(",")}`];
if (Deno.args.includes("--coverage")) {
  rmSync(join(ROOT, "coverage"), { recursive: true, force: true });
  testFlags.push("--coverage=coverage", "--coverage-raw-data-only");
}
const pages = [...listFiles(ROOT, "docs"), ...listFiles(ROOT, "references")]
  .filter((file) => file.endsWith(".md"));
// Doc examples run apart, so that they do not count towards coverage.
const runs = isWhole
  ? [
    [...testFlags, ...present("tests", "examples", "scripts")],
    ["--doc", "mod.ts", "src", ...present("README.md", "SKILL.md"), ...pages],
  ]
  : [[...testFlags, ...isQuick ? listQuickTests() : ["--doc", ...paths]]];

const scratch = Deno.makeTempDirSync({ prefix: "turnout_test_" });
const total = { passed: 0, failed: 0, skipped: 0 };
try {
  const env: Record<string, string> = isWhole || PACKED.some(isAskedFor)
    ? { [TARBALL_VARIABLE]: findOrPack(scratch) }
    : {};
  for (const [index, args] of runs.entries()) {
    const report = join(scratch, `${index}.xml`);
    const common = ["-A", "--parallel", `--junit-path=${report}`];
    const code = deno(
      ["test", ...common, ...routeFlags(), ...flags, ...args],
      { env },
    );
    const { passed, failed, skipped } = countCases(
      existsSync(report) ? readFileSync(report, "utf8") : "",
    );
    total.passed += passed;
    total.skipped += skipped;
    // A run that breaks outside any test, as on a type error, counts as one.
    total.failed += code === 0 ? failed : Math.max(failed, 1);
  }
} finally {
  rmSync(scratch, { recursive: true });
}

const skipped = total.skipped > 0 ? `, ${total.skipped} skipped` : "";
console.log(`${total.passed} passed, ${total.failed} failed${skipped}`);
Deno.exit(total.failed > 0 || total.passed === 0 ? 1 : 0);
