import { Buffer } from "node:buffer";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { capture } from "../../scripts/lib/process.ts";
import { listFiles, readJson, ROOT } from "../../scripts/lib/project.ts";
import { folderOf, rowsOf, run, SAVED_AS } from "./run.ts";

const check = (...args: string[]) => run("check_deps/main.ts", ...args);

/** The files of installed packages, from their versions or whole manifests. */
const installed = (packages: Record<string, string | object>) =>
  Object.fromEntries(
    Object.entries(packages).map(([name, found]) => [
      `node_modules/${name}/package.json`,
      typeof found === "string" ? { name, version: found } : found,
    ]),
  );

const statusesOf = (stdout: string) =>
  rowsOf(stdout).map(([, name, type, , , status]) => [name, type, status]);

/** Checks rows of a spec, what is installed for it, and the right status. */
function assertStatuses(cases: [unknown, string | object, string][]) {
  const column = (i: number) =>
    Object.fromEntries(cases.map((row, n) => [`p${n}`, row[i] as string]));
  const { code, stdout } = check(folderOf({
    "package.json": { dependencies: column(0) },
    ...installed(column(1)),
  }));
  assertEquals(
    rowsOf(stdout).map((row, n) => [cases[n][0], row.at(-1)]),
    cases.map(([spec, , status]) => [spec, status]),
  );
  assertEquals(code, cases.every((row) => row[2].startsWith("ok")) ? 0 : 1);
}

function assertRefused(folder: string, reason: string, name = "package.json") {
  const { code, stdout, stderr } = check(folder);
  const file = join(folder, name);
  assertStringIncludes(stderr, `Cannot read ${file}: ${reason}`);
  assertEquals([code, stdout, stderr.split("\n").length], [2, "", 2]);
}

const START = [Deno.execPath(), "run", "-A", "scripts/start.ts"];

Deno.test("check_deps checks this repository by default", () => {
  const { code, stdout } = capture(START, { env: { INIT_CWD: folderOf({}) } });
  const { devDependencies } = readJson<{ devDependencies: object }>(
    ROOT,
    "package.json",
  );
  assertEquals(
    statusesOf(stdout),
    Object.keys(devDependencies).map((name) => [name, "dev", "ok"]),
  );
  assertEquals(code, 0);
});

Deno.test("check_deps finds a folder from where the command was typed", () => {
  const INIT_CWD = folderOf({ "my app/package.json": {} });
  const { code, stdout } = capture([...START, "my app"], { env: { INIT_CWD } });
  const file = join(INIT_CWD, "my app/package.json");
  assertEquals(stdout, `Checking ${file}\n\n0 dependencies, 0 problems\n`);
  assertEquals(code, 0);
});

Deno.test("check_deps prints a table with every problem", () => {
  const folder = folderOf({
    "package.json": {
      dependencies: { old: "^2.0.0", "@scope/fine": "~1.2" },
      devDependencies: { gone: "1" },
      optionalDependencies: { native: "1" },
      peerDependencies: { host: ">=3" },
    },
    ...installed({ old: "1.9.0", "@scope/fine": "1.2.7" }),
  });
  assertEquals(check(folder), {
    code: 1,
    stderr: "",
    stdout: `Checking ${join(folder, "package.json")}

   Package      Type      Wanted  Installed  Status
-  -----------  --------  ------  ---------  ------
✗  old          prod      ^2.0.0  1.9.0      out of range
✓  @scope/fine  prod      ~1.2    1.2.7      ok
✗  gone         dev       1       -          missing
✓  native       optional  1       -          ok (optional, absent)
✗  host         peer      >=3     -          missing

5 dependencies, 3 problems
`,
  });
});

Deno.test("check_deps lets an optional package be absent, but not wrong", () => {
  const { stdout } = check(folderOf({
    "package.json": {
      dependencies: { both: "1" },
      optionalDependencies: { both: "2", wrong: "2" },
      peerDependencies: { absent: "1", needed: "1", old: "2" },
      peerDependenciesMeta: {
        absent: { optional: true },
        needed: { optional: false },
        old: { optional: true },
      },
    },
    ...installed({ wrong: "1.0.0", old: "1.0.0" }),
  }));
  assertEquals(statusesOf(stdout), [
    ["both", "optional", "ok (optional, absent)"],
    ["wrong", "optional", "out of range"],
    ["absent", "peer", "ok (optional, absent)"],
    ["needed", "peer", "missing"],
    ["old", "peer", "out of range"],
  ]);
});

Deno.test("check_deps takes the nearest node_modules above the real folder", () => {
  const root = folderOf({
    "package.json": { workspaces: ["packages/*"] },
    "packages/app/package.json": { dependencies: { hoisted: "1", own: "2" } },
    "packages/app/node_modules/own/package.json": { version: "2.0.0" },
    ...installed({ hoisted: "1.0.0", own: "1.0.0" }),
  });
  const link = join(folderOf({}), "link");
  symlinkSync(join(root, "packages/app"), link, "junction");
  for (const folder of [join(root, "packages/app"), link]) {
    const { code, stdout } = check(folder);
    assertEquals(rowsOf(stdout).map((row) => row[4]), ["1.0.0", "2.0.0"]);
    assertEquals(code, 0);
  }
});

Deno.test("check_deps goes on after a member that it cannot read", () => {
  const folder = folderOf({
    "package.json": {},
    "pnpm-workspace.yaml": "packages: ['*']",
    "a/package.json": "{",
    "b/package.json": { dependencies: { gone: "1" } },
  });
  const { code, stdout } = check(folder);
  const file = join(folder, "a/package.json");
  assertStringIncludes(stdout, `✗ Cannot read ${file}: it is not valid JSON`);
  assertStringIncludes(stdout, "\n1 dependency, 2 problems\n");
  assertEquals(code, 1);
});

Deno.test("check_deps refuses a workspace whose settings are malformed", () => {
  for (const workspaces of ["packages/*", [1], {}]) {
    const folder = folderOf({ "package.json": { workspaces } });
    assertRefused(folder, '"workspaces" must be a list of folders');
  }
  for (
    const [text, reason] of Object.entries({
      "packages: a": '"packages" must be a list of folders',
      "packages: [": "it is not valid YAML (",
      "overrides: a": '"overrides" must be an object, not "a"',
      "- a": "it must hold keys, not a list",
    })
  ) {
    const file = "pnpm-workspace.yaml";
    assertRefused(folderOf({ "package.json": {}, [file]: text }), reason, file);
  }
});

Deno.test("check_deps takes an empty pnpm-workspace.yaml for no settings", () => {
  for (const text of ["", "# none yet\n"]) {
    const files = { "package.json": {}, "pnpm-workspace.yaml": text };
    assertEquals(check(folderOf(files)).code, 0);
  }
});

Deno.test("check_deps reads pnpm's overrides in package.json only up to pnpm 10", () => {
  const wantedOn = (version: string) =>
    rowsOf(
      check(folderOf({
        "package.json": {
          dependencies: { a: "1" },
          pnpm: { overrides: { a: "2" } },
        },
        "node_modules/.modules.yaml": { packageManager: `pnpm@${version}` },
      })).stdout,
    )[0][3];
  assertEquals(["10.34.10", "11.0.0"].map(wantedOn), ["2 (overrides 1)", "1"]);
});

Deno.test("check_deps does not compare under Yarn's resolutions", () => {
  const { stdout } = check(folderOf({
    "package.json": {
      dependencies: { a: "1", b: "1" },
      resolutions: { "**/a": "2", ab: "2" },
    },
    "yarn.lock": "",
    ...installed({ a: "2.0.0", b: "2.0.0" }),
  }));
  assertEquals(statusesOf(stdout), [
    ["a", "prod", "ok (resolutions, not compared)"],
    ["b", "prod", "out of range"],
  ]);
});

Deno.test("check_deps reads ranges and prereleases as npm does", () => {
  const prerelease = "out of range: the range does not admit this prerelease";
  assertStatuses([
    ["1.x || >=2.5.0", "2.6.0", "ok"],
    ["1.0.0 - 1.4", "1.5.0", "out of range"],
    ["v1.2.3", "1.2.3+build.5", "ok"],
    [" ^1.0.0 ", "v1.2.3", "ok"],
    ["^1.0.0-beta.1", "1.0.0-beta.2", "ok"],
    ["^1.0.0", "1.1.0-rc.1", prerelease],
    ["^1.0.0", "2.1.0-rc.1", "out of range"],
    ["*", "1.1.0-rc.1", "ok"],
    ["", "1.1.0-rc.1", "ok"],
  ]);
});

Deno.test("check_deps asks only for presence where there is no range", () => {
  const sources = {
    "workspace": [
      "workspace:*",
      "workspace:^",
      "workspace:~",
      "workspace:../a",
    ],
    "catalog": ["catalog:", "catalog:react18"],
    "link": ["link:../a", "portal:../a"],
    "local path": ["file:../a", "file:a-1.0.0.tgz", "../a", "~/a", "C:\\a"],
    "git": [
      "git+https://example.com/a/b.git#v2.0.0",
      "git+ssh://git@example.com/a/b.git",
      "git://example.com/a/b",
      "git@example.com:a/b.git",
      "github:a/b#2.0.0",
      "gitlab:a/b",
      "bitbucket:a/b",
      "gist:11081aaa281",
    ],
    "GitHub": ["a/b", "a/b#feature/c"],
    "URL": ["https://example.com/a-2.0.0.tgz"],
    "tarball": ["a-2.0.0.tgz", "vendor/a.tar.gz"],
    "tag": ["latest", "next", "v2-beta"],
    "other protocol": ["jsr:@std/path@^2", "patch:a@npm%3A2.0.0#a.patch"],
  };
  assertStatuses(
    Object.entries(sources).flatMap(([source, specs]) =>
      specs.map((spec): [string, string, string] => [
        spec,
        "1.0.0",
        `ok (${source}, not compared)`,
      ])
    ),
  );
});

Deno.test("check_deps reports a missing package whatever its source", () => {
  const { stdout } = check(folderOf({
    "package.json": { dependencies: { a: "workspace:*", b: "a/b", c: "next" } },
  }));
  assertEquals(rowsOf(stdout).map((row) => row[5]), Array(3).fill("missing"));
});

Deno.test("check_deps checks the name and range inside an alias or protocol", () => {
  const real = { name: "@scope/real", version: "1.2.0" };
  const wrong = 'wrong package: "@scope/real" is installed';
  assertStatuses([
    ["npm:@scope/real@^1.0.0", real, "ok"],
    ["npm:@scope/real@^2.0.0", real, "out of range"],
    ["npm:@scope/real", real, "ok"],
    ["npm:@scope/real@next", real, "ok (tag, not compared)"],
    ["npm:other@^1.0.0", real, wrong],
    ["npm:other", real, wrong],
    ["npm:7zip@1", { name: "7zip", version: "1.0.0" }, "ok"],
    ["npm:^1.0.0", real, "ok"],
    ["npm:2.0.0", real, "out of range"],
    ["workspace:^1.0.0", real, "ok"],
    ["workspace:2.0.0", real, "out of range"],
    ["workspace:@scope/real@*", real, "ok"],
    ["workspace:other@*", real, wrong],
    ["github:a/b#semver:^1", real, "ok"],
    ["github:a/b#semver:^2", real, "out of range"],
  ]);
});

Deno.test("check_deps reports ranges and versions that are malformed", () => {
  const invalid = "invalid range: it is no range, tag, path or URL";
  assertStatuses([
    ["^^1", "1.0.0", invalid],
    ["not a range", "1.0.0", invalid],
    ["npm:", "1.0.0", invalid],
    ["npm:real@^^1", "1.0.0", invalid],
    [1, "1.0.0", "invalid range: it must be a string"],
    [null, "1.0.0", "invalid range: it must be a string"],
    [{ version: "1" }, "1.0.0", "invalid range: it must be a string"],
    ["^1", "one", 'invalid installed version: "one"'],
    ["^1", {}, "invalid installed version: nothing"],
    ["^1", { version: ["1.0.0"] }, "invalid installed version: a list"],
    [
      "^1",
      { version: { toString: 1 } },
      "invalid installed version: an object",
    ],
    ["workspace:*", {}, "ok (workspace, not compared)"],
  ]);
});

Deno.test("check_deps goes on after a malformed field, name or manifest", () => {
  const folder = folderOf({
    "package.json": {
      dependencies: ["a"],
      optionalDependencies: "a",
      devDependencies: { cut: "1", list: "1", "../up": "1", "": "1", ok: "1" },
      peerDependencies: null,
      peerDependenciesMeta: null,
    },
    "node_modules/cut/package.json": '{\n"version":\n',
    ...installed({ list: [], ok: "1.0.0" }),
  });
  const { code, stdout } = check(folder);
  const file = (name: string) =>
    join(folder, "node_modules", name, "package.json");
  for (
    const part of [
      `Cannot read ${file("cut")}: it is not valid JSON (`,
      `Cannot read ${file("list")}: it must hold an object, not a list`,
      '✗ "dependencies" must be an object, not a list',
      '✗ "optionalDependencies" must be an object, not "a"',
      "5 dependencies, 6 problems",
    ]
  ) assertStringIncludes(stdout, part);
  assertEquals(
    rowsOf(stdout).slice(2).map((row) => row.at(-1)),
    ["invalid package name", "invalid package name", "ok"],
  );
  assertEquals(code, 1);
});

Deno.test("check_deps names the file and the cause when it cannot check", () => {
  const holding = (text: string | Uint8Array) =>
    folderOf({ "package.json": text });
  assertRefused(folderOf({}), "there is no such file");
  assertRefused(join(folderOf({}), "nowhere"), "there is no such file");
  assertRefused(join(holding("{}"), "package.json"), "a part of its path is");
  assertRefused(folderOf({ "package.json/a": "" }), "it is a folder");
  assertRefused(holding(" \n"), "it is empty");
  assertRefused(holding('{\n  "a": 1,\n}'), "it is not valid JSON (");
  assertRefused(holding("null"), "it must hold an object, not null");
  assertRefused(holding(Buffer.from("{\0\0\0}\0\0\0")), "it is UTF-32");
});

Deno.test("check_deps names the encoding where that breaks the JSON", () => {
  const shiftJis = Buffer.from('{"author":"\x95\x5c"}', "latin1");
  const { code, stderr } = check(folderOf({ "package.json": shiftJis }));
  assertMatch(stderr, /not valid JSON \(.*\); save it as UTF-8\n$/);
  assertEquals(code, 2);
});

const LATIN_1 = { "Latin-1": (text: string) => Buffer.from(text, "latin1") };
for (const [form, save] of Object.entries({ ...SAVED_AS, ...LATIN_1 })) {
  Deno.test(`check_deps reads ${form}`, () => {
    const saved = (data: object) =>
      save(JSON.stringify({ author: "Zoë", ...data }, null, 2));
    const { code, stdout } = check(folderOf({
      "package.json": saved({ dependencies: { a: "^1.0.0" } }),
      "pnpm-workspace.yaml": save("# Zoë\noverrides:\n  a: '2'\n"),
      "node_modules/a/package.json": saved({ version: "2.1.3" }),
    }));
    assertEquals(rowsOf(stdout), [[
      "✓",
      "a",
      "prod",
      "2 (overrides ^1.0.0)",
      "2.1.3",
      "ok",
    ]]);
    assertEquals(code, 0);
  });
}

Deno.test("check_deps explains its arguments", () => {
  assertMatch(
    check("--help").stdout,
    /^Usage: npm start \[folder\].*\nNot checked:\n/s,
  );
  for (const args of [["--all"], ["a", "b"]]) {
    const { code, stderr } = check(...args);
    assertStringIncludes(stderr, `Unexpected argument "${args.at(-1)}"\nUsage`);
    assertEquals(code, 2);
  }
});

Deno.test("check_deps has no try or catch of its own", () => {
  const catching = ["check_deps", "common"]
    .flatMap((folder) => listFiles(ROOT, `examples/${folder}`))
    .filter((file) =>
      /\btry\s*\{|\bcatch\s*[({]/.test(readFileSync(join(ROOT, file), "utf8"))
    );
  assertEquals(catching, []);
});
