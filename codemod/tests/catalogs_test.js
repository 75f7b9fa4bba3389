// A version of neverthrow that a catalog holds. No source is needed to plan that.
import assert from "node:assert/strict";
import { join, relative } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { planDependencies } from "../dist/dependencies.js";
import { CORE_RANGE } from "../dist/version.js";
import { Folder } from "../dist/workspace/folder.js";
import { Manifest } from "../dist/workspace/manifests.js";
import { Project } from "./support/project.js";

const json = (value) => JSON.stringify(value, null, 2);
const using = (version) => json({ dependencies: { neverthrow: version } });
const moved = (version) => json({ dependencies: { "@turnout/core": version } });
const YAML = "pnpm-workspace.yaml";

/** The files that change if a run on a folder rewrites some code, and the reasons given. */
function plan(files, { path = ".", skip = [] } = {}) {
  const project = new Project(files);
  process.chdir(project.path);
  const folder = new Folder(path, skip);
  const code = { path: join(folder.path, "a.ts"), before: "a", after: "b" };
  const planned = { changes: [code], places: [] };
  planDependencies(planned, folder, {
    manifests: folder.files.filter((file) => file.endsWith("package.json"))
      .map((file) => new Manifest(file)),
    holdouts: [],
  });
  const changes = planned.changes.slice(1)
    .map(({ path, after }) => [relative(project.path, path), after]);
  return {
    changed: Object.fromEntries(changes),
    reasons: planned.places.map(({ reason }) => reason),
  };
}

test("the command swaps the entry of pnpm's catalog, and keeps its bytes", () => {
  const yaml = (entry) =>
    `\uFEFFpackages:\r\n  - 'apps/*'\r\n\r\n# Versions\r\ncatalog:\r\n  ${entry} # Results\r\n  zod: ^4.0.0\r\n`;
  const project = Project.with({
    [YAML]: yaml("neverthrow: ^8.2.0"),
    "apps/a/package.json": using("catalog:"),
    "apps/a/a.ts": 'export { ok } from "neverthrow";\n',
  });
  assert.match(project.migrate().stdout, /\nNo place needs a look\.\n$/);
  assert.equal(project.read(YAML), yaml(`'@turnout/core': ${CORE_RANGE}`));
  assert.equal(project.read("apps/a/package.json"), moved("catalog:"));
  assert.equal(project.migrate().stdout, "Found nothing to change.\n");
});

const CORE = `"@turnout/core": ${CORE_RANGE}`;
const FORMS = {
  "a named catalog": [
    "catalog:fp",
    "catalog:\n  neverthrow: ^7\ncatalogs:\n  fp:\n    neverthrow: ^8\n",
    `catalog:\n  neverthrow: ^7\ncatalogs:\n  fp:\n    ${CORE}\n`,
  ],
  "the default catalog, by its name": [
    "catalog:default",
    "catalog:\n  neverthrow: ^8",
    `catalog:\n  ${CORE}`,
  ],
  "the default catalog, among the named": [
    "catalog:",
    "catalogs:\n  default:\n    neverthrow: 8.2.0\n",
    `catalogs:\n  default:\n    ${CORE}\n`,
  ],
  "lines that end in CR": [
    "catalog:",
    "catalog:\r  neverthrow: ^8\r",
    `catalog:\r  ${CORE}\r`,
  ],
  "quotes and braces": [
    "catalog:",
    'catalog: { "neverthrow": "^8", zod: ^4 }\n',
    `catalog: { "@turnout/core": "${CORE_RANGE}", zod: ^4 }\n`,
  ],
  "an anchor that another entry uses": [
    "catalog:",
    "catalog:\n  neverthrow: &v ^8\n  other: *v\n",
    `catalog:\n  ${CORE}\n  neverthrow: &v ^8\n  other: *v\n`,
  ],
  "an override that uses the entry": [
    "catalog:",
    "catalog:\n  neverthrow: ^8\noverrides:\n  neverthrow: 'catalog:'\n",
    `catalog:\n  ${CORE}\n  neverthrow: ^8\noverrides:\n  neverthrow: 'catalog:'\n`,
  ],
  "a catalog that has Turnout already": [
    "catalog:",
    `catalog:\n  ${CORE}\n  neverthrow: ^8\n  zod: ^4\n`,
    `catalog:\n  ${CORE}\n  zod: ^4\n`,
  ],
};

for (const [name, [version, before, after]] of Object.entries(FORMS)) {
  test(`pnpm: ${name}`, () => {
    assert.deepEqual(
      plan({ [YAML]: before, "a/package.json": using(version) }),
      {
        changed: { [YAML]: after, "a/package.json": moved(version) },
        reasons: [],
      },
    );
  });
}

test("Yarn's catalog is swapped", () => {
  const { changed } = plan({
    ".yarnrc.yml": "catalog:\n  neverthrow: ^8\n",
    "package.json": using("catalog:"),
  });
  assert.deepEqual(changed, {
    ".yarnrc.yml": `catalog:\n  ${CORE}\n`,
    "package.json": moved("catalog:"),
  });
});

test("Bun's catalogs are swapped, under workspaces and at the top", () => {
  const root = (name, version) =>
    json({
      workspaces: { packages: ["*"], catalog: { [name]: version } },
      catalogs: { fp: { [name]: version } },
      devDependencies: { [name]: "catalog:" },
    });
  const { changed } = plan({
    "package.json": root("neverthrow", "^8"),
    "a/package.json": using("catalog:fp"),
  });
  assert.deepEqual(changed, {
    "package.json": root("@turnout/core", CORE_RANGE),
    "a/package.json": moved("catalog:fp"),
  });
});

const TWO_USERS = {
  [YAML]: "catalog:\n  neverthrow: ^8\n",
  "a/package.json": using("catalog:"),
  "b/package.json": using("catalog:"),
};

test("the entry stays for a package that does not move", () => {
  for (const options of [{ path: "a" }, { skip: ["b"] }]) {
    assert.deepEqual(plan(TWO_USERS, options).changed, {
      [YAML]: `catalog:\n  ${CORE}\n  neverthrow: ^8\n`,
      "a/package.json": moved("catalog:"),
    });
  }
});

test("a catalog that is skipped is left, and that is reported", () => {
  const { changed, reasons } = plan(TWO_USERS, { skip: [YAML, "b"] });
  assert.deepEqual(changed, { "a/package.json": moved(CORE_RANGE) });
  assert.match(reasons.join(), /^No catalog that this run may edit/);
});

test("a catalog that cannot be parsed is named", () => {
  assert.throws(
    () => plan({ ...TWO_USERS, [YAML]: "catalog:\n  @a/b: 1\n" }),
    /Cannot read pnpm-workspace\.yaml:2: /,
  );
});
