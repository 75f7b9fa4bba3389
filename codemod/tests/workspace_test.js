// Several packages: moved together, one at a time, or around a library that stays.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newErrorsIn, OPTIONS, Project, SILENT } from "./support/project.js";

const json = (value) => JSON.stringify(value, null, 2);

const STOCK = `import { err, ok, okAsync, type Result } from "neverthrow";
export { ok } from "neverthrow";
export const count = (n: number): Result<number, string> => n ? ok(n) : err("none");
export const load = (n: number) => okAsync(n).andThen(count);
export const fetchCount = async (n: number) => count(n);
export const first = <T>(items: T[]) => items[0];
`;
const SHOP = `import { count, fetchCount, first, load, ok } from "stock";
const total = await first([ok(2)])
  .andThen((n) => count(n + 1))
  .asyncAndThen((n) => load(n + 1))
  .match(async (n) => (await fetchCount(n + 1)).match(String, String), String);
const failure = await load(0).match(String, String);
if (total + failure !== "5none") throw new Error(total + failure);
`;

function workspace({ references }) {
  const files = { "package.json": json({ workspaces: ["*"] }) };
  for (const [name, text] of Object.entries({ stock: STOCK, shop: SHOP })) {
    files[`${name}/src/mod.ts`] = text;
    files[`${name}/package.json`] = json({
      name,
      type: "module",
      exports: "./dist/mod.js",
      dependencies: name === "stock"
        ? { neverthrow: "^8.2.0" }
        : { stock: "*" },
    });
    files[`${name}/tsconfig.json`] = json({
      compilerOptions: {
        ...OPTIONS,
        noEmit: false,
        composite: true,
        rootDir: "src",
        outDir: "dist",
      },
      references: references && name === "shop" ? [{ path: "../stock" }] : [],
    });
  }
  const project = new Project(files).install("neverthrow", "@turnout/core");
  project.link("stock", "stock");
  return project;
}

function assertWorks(project) {
  for (const name of ["stock", "shop"]) {
    assert.deepEqual(project.tsc("--build", "--force", name), SILENT);
  }
  assert.deepEqual(project.node("shop/dist/mod.js"), SILENT);
}

test("referenced packages move together, unbuilt", () => {
  const project = workspace({ references: true });
  assert.match(project.migrate().stdout, /\nshop\/package\.json:1: .* Add it/);
  project.uninstall("neverthrow");
  assertWorks(project);
});

test("a package that is read from its build has to be built", () => {
  const project = workspace({ references: false });
  assert.match(
    project.migrate().stderr,
    /^shop\/src\/mod\.ts:1 imports stock, .* build that package/,
  );
  assert.deepEqual(project.tsc("--build", "stock"), SILENT);
  // The old build still has neverthrow's types, which must not count as errors.
  const { status, stdout } = project.migrate();
  assert.deepEqual([status, newErrorsIn(stdout)], [0, []]);
  project.uninstall("neverthrow");
  assertWorks(project);
});

test("packages move one at a time, the user before what it uses", () => {
  const project = workspace({ references: true });
  const first = project.migrate("shop");
  assert.deepEqual([first.status, newErrorsIn(first.stdout)], [0, []]);
  assert.equal(project.read("stock/src/mod.ts"), STOCK);
  assertWorks(project);
  assert.equal(project.migrate("shop").stdout, "Found nothing to change.\n");

  const { stdout } = project.migrate();
  assert.equal(stdout.match(/the conversion can go/g).length, 4);
  project.uninstall("neverthrow");
  assertWorks(project);
});

test("a package that moves before its user is warned of", () => {
  const project = workspace({ references: true });
  assert.match(
    project.migrate("stock").stdout,
    /\nshop\/package\.json:6: This package stays behind, and stock has moved/,
  );
  assert.match(
    project.migrate("shop").stdout,
    /\nshop\/src\/mod\.ts:\d+: This value is Turnout's already/,
  );
});

test("what cannot be converted at a library that stays is reported", () => {
  const project = Project.with({
    "package.json": json({
      dependencies: { neverthrow: "^8.2.0" },
      devDependencies: { "eslint-plugin-neverthrow": "1" },
    }),
    "node_modules/sdk/index.d.ts": `import type { Result } from "neverthrow";
export const latest: Result<1, 2>;
export function one(): Result<1, 2>;
export function many(): Result<1, 2>[];
export function show(result: Result<1, 2>): void;
export function retry(step: () => Result<1, 2>): void;
export function connect(): { one(): Result<1, 2>; latest: Result<1, 2> };
`,
    "a.ts": `import { ok } from "neverthrow";
import { connect, latest, many, one, retry, show } from "sdk";
export const a = latest;
export const b = many();
show(ok(1));
retry(() => ok(1));
export const c = ok(1).andThen(one);
export const d = connect().latest;
export const e = connect().one();
one();
`,
  });
  const { stdout } = project.migrate();
  assert.deepEqual(stdout.match(/^a\.ts:\d+: This \w+/gm), [
    "a.ts:3: This gives",
    "a.ts:4: This gives",
    "a.ts:5: This is",
    "a.ts:6: This is",
    "a.ts:7: This gives",
    "a.ts:8: This gives",
  ]);
  assert.match(stdout, /^package\.json:4: neverthrow stays listed/m);
  assert.match(stdout, /^package\.json:7: This plugin is for neverthrow/m);
  assert.match(
    project.read("a.ts"),
    /\.one\(\)\.match\(Ok, Err\);\none\(\);\n$/,
  );
  assert.deepEqual(
    Object.keys(JSON.parse(project.read("package.json")).dependencies),
    ["@turnout/core", "neverthrow"],
  );
});
