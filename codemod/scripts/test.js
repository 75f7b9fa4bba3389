// Packs this package and the core, installs both outside the checkout, and runs
// the tests against them. Arguments name test files; by default all run.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import process from "node:process";
import { HOME, install, run } from "./steps.js";

const ROOT = join(HOME, "..");
const scratch = mkdtempSync(join(tmpdir(), "turnout_migrate_"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));

async function packCore() {
  const named = process.env.TURNOUT_TARBALL;
  if (named) return resolve(ROOT, named);
  await install(ROOT);
  return run([
    join(ROOT, "node_modules/.bin/deno"),
    "eval",
    `import { findOrPack } from "./scripts/lib/tarball.ts";
    console.log(findOrPack(${JSON.stringify(scratch)}));`,
  ], ROOT);
}

const [command, core] = await Promise.all([
  run(["npm", "pack", "--pack-destination", scratch], HOME),
  packCore(),
]);
writeFileSync(join(scratch, "package.json"), "{}");
await run([
  "npm",
  "install",
  "--prefer-offline",
  "--ignore-scripts",
  `./${command}`,
  core,
], scratch);

const named = process.argv.slice(2);
const files = named.length ? named : readdirSync(join(HOME, "tests"))
  .filter((name) => name.endsWith("_test.js"))
  .map((name) => join("tests", name));
process.exitCode = spawnSync(
  process.execPath,
  ["--test", "--test-concurrency=2", "--test-reporter=spec", ...files],
  {
    cwd: HOME,
    env: { ...process.env, TURNOUT_INSTALLED: join(scratch, "node_modules") },
    stdio: "inherit",
  },
).status ?? 1;
