import {
  assert,
  assertEquals,
  assertGreater,
  assertMatch,
  assertStringIncludes,
} from "@std/assert";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { listFiles, readJson, ROOT } from "../../scripts/lib/project.ts";
import { installPackage, once, tarball } from "./install.ts";

const PACKAGE = "node_modules/@turnout/core";
const project = once(installPackage);
const read = (file: string) =>
  readFileSync(join(project().folder, file), "utf8");
const shipped = (pattern: RegExp) =>
  listFiles(project().folder, PACKAGE).filter((file) => pattern.test(file));
const tool = (name: string) =>
  join(ROOT, "tests/package/node_modules/.bin", name);

/** Bundles a program, and lists what was read and what was kept. */
function bundle(program: string) {
  project().write({ "entry.js": program });
  project().output(
    tool("esbuild"),
    "entry.js",
    "--bundle",
    "--format=esm",
    "--outfile=out.js",
    "--metafile=meta.json",
  );
  const { inputs, outputs } = JSON.parse(read("meta.json"));
  const shares: Record<string, { bytesInOutput: number }> =
    outputs["out.js"].inputs;
  return {
    loaded: Object.keys(inputs),
    kept: Object.keys(shares).filter((file) => shares[file].bytesInOutput > 0),
  };
}

function hasAsyncIteration(code: string): boolean {
  const isFound = (node: ts.Node): boolean =>
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isFunctionLike(node) && "asteriskToken" in node &&
      node.asteriskToken !== undefined &&
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0) ||
    (ts.forEachChild(node, isFound) ?? false);
  return isFound(
    ts.createSourceFile("a.js", code, ts.ScriptTarget.Latest, true),
  );
}

Deno.test("package passes publint with no suggestion", () => {
  const report = project().output(tool("publint"), "--strict", tarball());
  assertStringIncludes(report, "All good");
});

Deno.test("package passes arethetypeswrong, node10 included", () => {
  const report = project().output(
    tool("attw"),
    "--no-definitely-typed",
    tarball(),
  );
  assertStringIncludes(report, "No problems found");
});

Deno.test("package ships its documents beside the code, and nothing else", () => {
  assertEquals(
    shipped(/./).filter((file) => !/\/(esm|script)\//.test(file)),
    ["LICENSE", "README.md", "SKILL.md", "package.json"]
      .map((file) => `${PACKAGE}/${file}`),
  );
});

Deno.test("package has no dependencies", () => {
  const manifest = readJson<object>(project().folder, PACKAGE, "package.json");
  const kinds = ["dependencies", "peerDependencies", "optionalDependencies"];
  assertEquals(kinds.filter((kind) => kind in manifest), []);
});

Deno.test("package has no source map or declaration map to dangle", () => {
  assertEquals(shipped(/\.map$/), []);
  const code = shipped(/\.[jt]s$/);
  assertGreater(code.length, 0);
  assertEquals(code.filter((f) => read(f).includes("sourceMappingURL")), []);
});

Deno.test("package's code and declarations import only files that ship", () => {
  for (const file of shipped(/\.[jt]s$/)) {
    const { importedFiles } = ts.preProcessFile(read(file), true, true);
    for (const { fileName } of importedFiles) {
      assertMatch(fileName, /^\..*\.js$/, file);
      assert(existsSync(join(project().folder, file, "..", fileName)), file);
    }
  }
});

Deno.test("package keeps doc comments and pure annotations", () => {
  for (const format of ["esm", "script"]) {
    const types = shipped(new RegExp(`/${format}/.*\\.d\\.ts$`));
    assert(types.some((file) => read(file).includes("@example")), format);
  }
  assert(shipped(/\/esm\/.*\.js$/).some((f) => read(f).includes("__PURE__")));
});

Deno.test("package adds no Task or Job code to a bundle that imports only Ok", () => {
  const asyncParts = (name: string) =>
    bundle(`import { ${name} } from "@turnout/core"; console.log(${name});`)
      .kept.filter((file) => /\/src\/(task|job)\//.test(file));
  assertGreater(asyncParts("Job").length, 0);
  assertEquals(asyncParts("Ok"), []);
});

Deno.test("package adds nothing to a bundle that imports nothing from it", () => {
  assertEquals(bundle('import "@turnout/core";').kept, []);
});

Deno.test("package's main entry has no syntax for async iteration, which Hermes lacks", () => {
  assert(hasAsyncIteration("({ async *[Symbol.asyncIterator]() {} })"));
  assert(hasAsyncIteration("async () => { for await (const a of b); }"));
  for (
    const program of [
      'export * from "@turnout/core";',
      'require("@turnout/core");',
    ]
  ) {
    const { loaded } = bundle(program);
    assert(loaded.some((file) => file.includes("/src/job/")));
    assertEquals(loaded.filter((file) => hasAsyncIteration(read(file))), []);
  }
});
