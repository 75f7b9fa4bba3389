// Which files change, and that their bytes change no more than they must.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { test } from "node:test";
import { writeChanges } from "../dist/write.js";
import { OPTIONS, Project } from "./support/project.js";

const BEFORE = `// Café
import { ok } from "neverthrow";
export const a = ok("é").asyncAndThen(
  () => null!,
);
export const b = () => {
  ok("é").match(() => {
    b();
  }, String);
};
`;
const AFTER = `// Café
import { Ok, Task } from "@turnout/core";
export const a = Ok("é").match({
  Ok: () => null!,
  Err: Task.fail,
}).into(Task.of);
export const b = () => {
  Ok("é").match({
    Ok: () => {
      b();
    },
    Err: String,
  });
};
`;

const FORMS = {
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  mixed_line_ends: (text) => text.replace(/\n$/, "\r\n"),
  no_last_line_end: (text) => text.trimEnd(),
  tabs: (text) => text.replaceAll("  ", "\t"),
  single_quotes: (text) => text.replaceAll('"', "'"),
  tight_braces: (text) => text.replace(/\{ (.*) \} from/, "{$1} from"),
  bom: (text) => `\uFEFF${text}`,
  astral: (text) => text.replaceAll("é", "🚂"),
  latin1: (text) => Buffer.from(text, "latin1"),
  utf16le: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

test("encodings, line ends, quotes, indentation and modes stay", () => {
  const config = JSON.stringify({ compilerOptions: OPTIONS }, null, 1);
  const manifest = (names) =>
    `\uFEFF{\r\n\t"dependencies": {\r\n${
      names.map((name) => `\t\t"${name}": "^0.1.0"`).join(",\r\n")
    }\r\n\t}\r\n}`;
  const project = Project.with({
    "tsconfig.json": FORMS.utf16le(
      `// Ours\r\n${config.replace(/\n}$/, ",}")}`,
    ),
    "package.json": manifest(["express", "neverthrow", "zod"]),
    ...Object.fromEntries(
      Object.entries(FORMS).map(([name, form]) => [`${name}.ts`, form(BEFORE)]),
    ),
  });
  fs.chmodSync(join(project.path, "tabs.ts"), 0o750);
  assert.equal(project.migrate().stderr, "");

  for (const [name, form] of Object.entries(FORMS)) {
    const expected = Buffer.from(form(AFTER)).toString("latin1");
    assert.equal(project.read(`${name}.ts`, "latin1"), expected, name);
  }
  assert.equal(
    project.read("package.json"),
    manifest(["@turnout/core", "express", "zod"]),
  );
  assert.equal(fs.statSync(join(project.path, "tabs.ts")).mode & 0o777, 0o750);
});

test("files outside the tsconfig move, and built or ignored ones do not", () => {
  const moving = [
    "src/a.ts",
    "src/a.test.ts",
    "src/build/a.ts",
    ".config/a.mts",
  ];
  const staying = ["lib/a.ts", "cache/a.ts", "src/a.js", "src/a.d.ts"];
  const project = Project.with({
    "tsconfig.json": JSON.stringify({
      // Settings of older compilers, and one of a newer.
      compilerOptions: {
        lib: ["es2022"],
        outDir: "lib",
        moduleResolution: "node",
        importsNotUsedAsValues: "error",
        notYetInvented: true,
      },
      include: ["src"],
      exclude: ["**/*.test.ts"],
    }),
    ".gitignore": "node_modules\ncache\n",
    ...Object.fromEntries(
      [...moving, ...staying].map((name) => [name, BEFORE]),
    ),
  });
  execFileSync("git", ["init", "--quiet"], { cwd: project.path });
  assert.equal(project.migrate().stderr, "");
  for (const name of moving) assert.equal(project.read(name), AFTER, name);
  for (const name of staying) assert.equal(project.read(name), BEFORE, name);
});

test("an excluded test may leave out the extensions that Node asks for", () => {
  const project = Project.with({
    "package.json": '{ "type": "module" }',
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...OPTIONS, module: "nodenext" },
      include: ["src"],
    }),
    "src/a.ts": BEFORE,
    "test/a.ts": 'import { a } from "../src/a";\n(await a)._unsafeUnwrap();\n',
  });
  project.migrate();
  assert.match(project.read("test/a.ts"), /\(await a\)\.unwrap\(\)/);
});

function twoChanges() {
  const project = new Project({ a: "old", b: "old" });
  const changes = ["a", "b"].map((name) => (
    { path: join(project.path, name), before: "old", after: "new" }
  ));
  return { project, changes };
}

test("a file that was edited during the run keeps all from being written", () => {
  const { project, changes } = twoChanges();
  project.write({ b: "edited" });
  assert.throws(() => writeChanges(changes), /b: it changed while the command/);
  assert.deepEqual([project.read("a"), project.read("b")], ["old", "edited"]);
});

test("a write that fails half way is undone", (t) => {
  const { project, changes } = twoChanges();
  const write = fs.writeFileSync;
  t.mock.method(fs, "writeFileSync").mock.mockImplementationOnce((path) => {
    write(path, "n");
    throw new Error("ENOSPC");
  }, 1);
  syncBuiltinESMExports();
  assert.throws(() => writeChanges(changes), /Cannot write .*b: ENOSPC/);
  assert.deepEqual([project.read("a"), project.read("b")], ["old", "old"]);
});
