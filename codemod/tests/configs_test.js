// Which tsconfig a file is read under.
import assert from "node:assert/strict";
import { test } from "node:test";
import { newErrorsIn, OPTIONS, Project } from "./support/project.js";

const json = (value) => JSON.stringify(value, null, 2);

const STOCK = `import { ok } from "neverthrow";
export const count = () => ok(1);
`;
const user = (from) =>
  `import { count } from "${from}";
export const a = JSON.stringify(count());
export const b = count().match(String, String);
`;

function assertTyped(project, paths) {
  const { stdout, stderr } = project.migrate();
  assert.equal(stderr, "");
  assert.deepEqual(
    stdout.match(/^\S+\.ts:\d+: \w+ \w+/gm),
    paths.map((path) => `${path}:2: A Result`),
  );
  for (const path of paths) assert.match(project.read(path), /match\(\{ Ok/);
}

test("a referenced config wins over its base and over the root", () => {
  const project = Project.with({
    "tsconfig.json": json({ references: [{ path: "./tsconfig.lib.json" }] }),
    "tsconfig.base.json": json({ compilerOptions: OPTIONS }),
    "tsconfig.lib.json": `\uFEFF// The library\r\n${
      json({
        extends: "./tsconfig.base",
        compilerOptions: { paths: { "lib/*": ["./src/*"] } },
        include: ["src"],
      })
    }`,
    "src/stock.ts": STOCK,
    "src/user.ts": user("lib/stock"),
  });
  assertTyped(project, ["src/user.ts"]);
});

test("a base loses to the config that adds conditions, for unlisted files too", () => {
  const project = Project.with({
    "tsconfig.json": json({
      files: [],
      references: [{ path: "./tsconfig.lib.json" }],
    }),
    "packages/tsconfig.base.json": json({ compilerOptions: OPTIONS }),
    "tsconfig.lib.json": json({
      extends: ["./packages/tsconfig.base.json"],
      compilerOptions: { customConditions: ["source"] },
      include: ["packages/*/src"],
    }),
    "packages/stock/package.json": json({
      name: "stock",
      exports: { source: "./src/mod.ts", default: "./dist/mod.js" },
      dependencies: { neverthrow: "^8.2.0" },
    }),
    "packages/stock/src/mod.ts": STOCK,
    "packages/shop/src/user.ts": user("stock"),
    "packages/shop/test/user.ts": user("stock"),
  });
  project.link("stock", "packages/stock");
  assertTyped(project, [
    "packages/shop/src/user.ts",
    "packages/shop/test/user.ts",
  ]);
});

test("a path or a package of the workspace that leads nowhere is reported", () => {
  const project = Project.with({
    "tsconfig.json": json({
      compilerOptions: { ...OPTIONS, paths: { "lib/*": ["./gone/*"] } },
    }),
    "unbuilt/package.json": json({ name: "unbuilt", exports: "./dist/a.js" }),
    "a.ts": `export * from "lib/stock";
export * from "unbuilt";
export * from "not-installed";
`,
  });
  project.link("unbuilt", "unbuilt");
  assert.deepEqual(project.migrate().stdout.match(/^a\.ts:\d+: .*?\.json/gm), [
    "a.ts:1: The compiler cannot find this module with tsconfig.json",
    "a.ts:2: The compiler cannot find this module with tsconfig.json",
  ]);
});

test("a config is strict by default only if the project's compiler is", () => {
  const project = Project.with({
    "tsconfig.json": json({
      compilerOptions: { ...OPTIONS, strict: undefined },
    }),
    "a.ts": `import { ok } from "neverthrow";
const key = "andTee";
export const a = ok(1)[key];
`,
  });
  // The missing member is an implicit any, which only a strict compiler refuses.
  const errorsUnder = (version) => {
    project.write({
      "node_modules/typescript/package.json": json({ version }),
    });
    return newErrorsIn(project.migrate("--dry-run").stdout);
  };
  assert.deepEqual(errorsUnder("5.9.3"), []);
  assert.deepEqual(errorsUnder("6.0.3"), ["a.ts:3 TS7053"]);
});
