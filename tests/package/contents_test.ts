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
import { findSpecifiers } from "../../scripts/lib/specifiers.ts";
import { installPackage, once, tarball, tool } from "./install.ts";

const PACKAGE = "node_modules/@turnout/core";
const project = once(installPackage);
const read = (file: string) =>
  readFileSync(join(project().folder, file), "utf8");
const shipped = (pattern: RegExp) =>
  listFiles(project().folder, PACKAGE).filter((file) => pattern.test(file));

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
  const skill = ["SKILL.md", ...listFiles(ROOT, "references")];
  assertEquals(
    shipped(/./).filter((file) => !/\/(esm|script)\//.test(file)),
    [
      "LICENSE",
      "README.md",
      "package.json",
      ...skill,
      ...skill.map((file) => `skills/turnout/${file}`),
    ]
      .map((file) => `${PACKAGE}/${file}`).sort(),
  );
});

Deno.test("package has no script that npm would run or warn of on install", () => {
  const { scripts = {} } = readJson<{ scripts?: object }>(
    project().folder,
    PACKAGE,
    "package.json",
  );
  const events = ["preinstall", "install", "postinstall", "prepare"];
  assertEquals(events.filter((event) => event in scripts), []);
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
    // The first also finds `require`, and the second `export * as`.
    const { importedFiles } = ts.preProcessFile(read(file), true, true);
    const names = [
      ...importedFiles.map(({ fileName }) => fileName),
      ...findSpecifiers(read(file)).map(({ text }) => text),
    ];
    for (const fileName of names) {
      assertMatch(fileName, /^\..*\.js$/, file);
      // Code is joined, so a declaration may have no code beside it.
      const target = file.endsWith(".ts")
        ? fileName.replace(/js$/, "d.ts")
        : fileName;
      assert(existsSync(join(project().folder, file, "..", target)), file);
    }
  }
});

Deno.test("package's declarations name no .ts file", () => {
  // A search of the text, so that it shares no blind spot with the build.
  const sourcesIn = (file: string) =>
    read(file).replace(/\/\*\*[^]*?\*\//g, "") // an example may name one
      .match(/["'][^"'\n]*\.[cm]?ts["']/g) ?? [];
  const declarations = shipped(/\.d\.ts$/);
  assertGreater(declarations.length, 0);
  assertEquals(
    declarations.flatMap((f) => sourcesIn(f).map((name) => `${f}: ${name}`)),
    [],
  );
});

Deno.test("package's declarations mark nothing as internal", () => {
  const declarations = shipped(/\.d\.ts$/);
  assertEquals(declarations.filter((f) => read(f).includes("@internal")), []);
});

Deno.test("package keeps doc comments and pure annotations", () => {
  for (const format of ["esm", "script"]) {
    const types = shipped(new RegExp(`/${format}/.*\\.d\\.ts$`));
    assert(types.some((file) => read(file).includes("@example")), format);
  }
  assert(shipped(/\/esm\/.*\.js$/).some((f) => read(f).includes("__PURE__")));
});

/** How dnt, or anyone, would change globals or their types for every user. */
const INTRUSION =
  /\bdeclare\s+global\b|_dnt\b|\bdnt[A-Z]|\/\/\/\s*<reference\b/;

Deno.test("package has no polyfill, shim or global declaration", () => {
  for (
    const text of [
      "declare global { interface Object { hasOwn(): boolean } }",
      'import "./_dnt.polyfills.js";',
      "typeof dntShim.dntGlobalThis",
      '/// <reference lib="dom" />',
    ]
  ) assertMatch(text, INTRUSION);
  assertEquals(shipped(/polyfill|shim|_dnt/i), []);
  assertEquals(shipped(/\.[jt]s$/).filter((f) => INTRUSION.test(read(f))), []);
  // A declaration file that is no module declares globals without saying so.
  const isModule = (file: string) =>
    ts.isExternalModule(
      ts.createSourceFile(file, read(file), ts.ScriptTarget.Latest),
    );
  assertEquals(shipped(/\.d\.ts$/).filter((file) => !isModule(file)), []);
});
