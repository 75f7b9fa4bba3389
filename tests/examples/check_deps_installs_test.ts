// check_deps on what the real npm and pnpm install, and beside `npm ls`.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { assertEquals, assertStringIncludes } from "@std/assert";
import { capture, output } from "../../scripts/lib/process.ts";
import { readJson, ROOT } from "../../scripts/lib/project.ts";
import { tool } from "../package/install.ts";
import { CONFIG, folderOf, rowsOf, run, start } from "./run.ts";

const NAMES = [..."abcdefg", "@s/h"];
const PNPM = tool("pnpm");

/** Starts a registry, and gives clients that know no other. */
async function startRegistry() {
  const program = join(ROOT, "tests/examples/registry.ts");
  const server = start(
    [Deno.execPath(), "run", "-A", CONFIG, program, folderOf({}), ...NAMES],
    600_000,
  );
  const [, url] = await server.printed(/(http:\S+)\n/);
  const cache = folderOf({});
  const flags = [`--registry=${url}`, "--noproxy=127.0.0.1"];
  const npm = [
    "npm",
    ...flags,
    `--cache=${cache}`,
    "--no-update-notifier",
    // Without the address, `npm ls` calls whatever a tag installed invalid.
    "--omit-lockfile-registry-resolved=false",
  ];
  return {
    [Symbol.asyncDispose]: server[Symbol.asyncDispose],
    npmInstall: (cwd: string) =>
      output([...npm, "install", "--no-audit"], { cwd }),
    pnpmInstall: (cwd: string) =>
      output([
        PNPM,
        "install",
        flags[0],
        "--config.noproxy=127.0.0.1",
        `--store-dir=${cache}/store`,
        `--cache-dir=${cache}/pnpm`,
        "--config.update-notifier=false",
      ], { cwd }),
  };
}

const unique = (items: string[]) => [...new Set(items)].sort();

/** What check_deps finds, as "missing NAME" or "invalid NAME", and its table. */
function check(folder: string) {
  const { code, stdout, stderr } = run("check_deps/main.ts", folder);
  const rows = rowsOf(stdout);
  const problems = rows.filter(([mark]) => mark === "✗").map((row) =>
    `${row[5] === "missing" ? "missing" : "invalid"} ${row[1]}`
  );
  assertEquals([code, stderr], [problems.length > 0 ? 1 : 0, ""], stdout);
  const versions = rows.map((row) => `${row[1]}@${row[4]}`);
  return { problems: unique(problems), versions, stdout };
}

/** Only with `--all` does `npm ls` report what a member is missing. */
function assertBothFind(cwd: string, expected: string[]) {
  const { code, stdout } = capture([
    "npm",
    "ls",
    "--all",
    "--json",
    "--offline",
  ], {
    cwd,
  });
  const problems: string[] = JSON.parse(stdout).problems ?? [];
  const byNpm = problems
    .flatMap((text) => /^(missing|invalid): @?[^@]+/.exec(text)?.[0] ?? [])
    .map((text) => text.replace(":", ""));
  assertEquals(
    { npm: unique(byNpm), failed: code !== 0, ours: check(cwd).problems },
    { npm: expected, failed: expected.length > 0, ours: expected },
  );
}

function edit(folder: string, changes: object) {
  const manifest = { ...readJson<object>(folder, "package.json"), ...changes };
  writeFileSync(join(folder, "package.json"), JSON.stringify(manifest));
}

/** Every pair of lists shares a name, with ranges that do not overlap. */
const IN_TWO_LISTS = {
  dependencies: { a: "1", b: "1", c: "1" },
  devDependencies: { a: "2", d: "1", e: "1" },
  optionalDependencies: { b: "2", d: "2", f: "1" },
  peerDependencies: { c: "2", e: "2", f: "2" },
};

Deno.test("check_deps agrees with npm ls on a name in two lists", async () => {
  await using registry = await startRegistry();
  const root = folderOf({ "package.json": IN_TWO_LISTS });
  registry.npmInstall(root);
  assertBothFind(root, []);

  edit(root, { devDependencies: { a: "1", d: "1", e: "1" } });
  rmSync(join(root, "node_modules/d"), { recursive: true });
  rmSync(join(root, "node_modules/b"), { recursive: true });
  assertBothFind(root, ["invalid a", "missing d"]);
});

Deno.test("check_deps agrees with npm ls on a workspace", async () => {
  await using registry = await startRegistry();
  const root = folderOf({
    "package.json": {
      workspaces: ["./packages/*", "!packages/old", "tools/**/", "{x,y}"],
      dependencies: { a: "1", lib: "9" },
    },
    "packages/app/package.json": {
      name: "@s/app",
      dependencies: { a: "2", lib: "1", alias: "npm:c@2" },
      devDependencies: { "@s/h": "latest" },
    },
    "packages/lib/package.json": { version: "1.0.0", dependencies: { b: "1" } },
    "packages/old/package.json": { dependencies: { d: "1" } },
    "packages/notes/README": "No package",
    "tools/deep/down/package.json": { name: "down" },
    "y/package.json": { name: "y" },
  });
  const app = join(root, "packages/app");
  assertEquals(check(root).problems.length, 8);
  assertEquals(capture(["npm", "ls", "--offline"], { cwd: root }).code, 1);

  registry.npmInstall(root);
  assertBothFind(root, []);
  assertBothFind(app, []);
  assertBothFind(join(root, "packages/old"), ["missing d"]);

  rmSync(join(app, "node_modules"), { recursive: true });
  rmSync(join(root, "node_modules/alias"), { recursive: true });
  rmSync(join(root, "node_modules/down"));
  rmSync(join(root, "node_modules/y"));
  mkdirSync(join(root, "node_modules/y"));
  writeFileSync(join(root, "node_modules/y/package.json"), '{"name":"y"}');
  assertBothFind(root, [
    "invalid a",
    "invalid y",
    "missing alias",
    "missing down",
  ]);
  assertBothFind(app, ["invalid a", "missing alias"]);
});

Deno.test("check_deps agrees with npm ls on overrides", async () => {
  await using registry = await startRegistry();
  const overrides = {
    "a": "2.0.0",
    "b@1": "2",
    "c@3": "2",
    "d": { ".": "2", "a": "3" },
    "e": "$e",
    "f": { g: "3" },
    "@s/h@^1": "3",
  };
  const root = folderOf({
    "package.json": {
      workspaces: ["app"],
      dependencies: { e: "2" },
      overrides,
    },
    "app/package.json": {
      name: "app",
      dependencies: Object.fromEntries(NAMES.map((name) => [name, "1"])),
    },
  });
  registry.npmInstall(root);
  assertBothFind(root, []);
  assertBothFind(join(root, "app"), []);
  assertStringIncludes(check(root).stdout, "2.0.0 (overrides 1)  2.0.0");

  edit(root, { overrides: { ...overrides, "a": "3", "b@1": undefined } });
  assertBothFind(root, ["invalid a", "invalid b"]);
});

Deno.test("check_deps agrees with npm ls on overrides for one member", async () => {
  await using registry = await startRegistry();
  const root = folderOf({
    "package.json": {
      workspaces: ["app", "lib"],
      overrides: { app: { a: "2" } },
    },
    "app/package.json": { name: "app", dependencies: { a: "1" } },
    "lib/package.json": { name: "lib", dependencies: { a: "1" } },
  });
  registry.npmInstall(root);
  assertBothFind(root, []);
});

Deno.test("check_deps agrees with npm ls on a package above the project", async () => {
  await using registry = await startRegistry();
  const manifest = { dependencies: { a: "1" } };
  const root = folderOf({
    "package.json": manifest,
    "app/package.json": manifest,
  });
  registry.npmInstall(root);
  assertBothFind(join(root, "app"), ["missing a"]);
});

Deno.test("check_deps accepts what pnpm installs for a name in two lists", async () => {
  await using registry = await startRegistry();
  const root = folderOf({ "package.json": IN_TWO_LISTS });
  registry.pnpmInstall(root);
  const { problems, versions } = check(root);
  assertEquals([problems, versions.length], [[], 6]);
});

const PNPM_OVERRIDES = {
  "a": "2.0.0",
  "b@>=1 <2": "2",
  "c@3": "2",
  "d": "2",
  "app@1>d": "3",
  "e": "$e",
  "other>f": "3",
  "g": "-",
  "@s/h": "npm:a@3",
};
for (
  const [place, manifest, settings] of [
    ["package.json", { pnpm: { overrides: PNPM_OVERRIDES } }, {
      overrides: { f: "3" },
    }],
    ["pnpm-workspace.yaml", {}, { overrides: PNPM_OVERRIDES }],
  ] as const
) {
  Deno.test(`check_deps accepts what pnpm installs for overrides in ${place}`, async () => {
    await using registry = await startRegistry();
    const root = folderOf({
      // pnpm does not read npm's `overrides`.
      "package.json": {
        dependencies: { a: "1", e: "2" },
        overrides: { c: "3" },
        ...manifest,
      },
      "pnpm-workspace.yaml": { packages: ["packages/*"], ...settings },
      "packages/app/package.json": {
        name: "app",
        version: "1.0.0",
        dependencies: Object.fromEntries(NAMES.map((name) => [name, "1"])),
      },
    });
    const app = join(root, "packages/app");
    assertEquals(check(root).problems.length, NAMES.length - 1);

    registry.pnpmInstall(root);
    assertEquals(check(root).problems, []);
    assertEquals(
      check(app).versions.join(" "),
      "a@2.0.0 b@2.0.0 c@1.0.0 d@3.0.0 e@2.0.0 f@1.0.0 g@- @s/h@3.0.0",
    );

    rmSync(join(app, "node_modules/b"));
    renameSync(join(app, "node_modules/c"), join(app, "node_modules/b"));
    assertEquals(check(root).problems, ["invalid b", "missing c"]);
  });
}
