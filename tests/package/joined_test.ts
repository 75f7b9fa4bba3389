// The package's modules are joined. None of that may show, but in import time.
import { assert, assertEquals, assertGreater, assertMatch } from "@std/assert";
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import ts from "typescript";
import { compile } from "../../scripts/lib/compile.ts";
import { listFiles, readConfig, ROOT } from "../../scripts/lib/project.ts";
import { once, tool } from "./install.ts";
import { installWithFixtures } from "./programs.ts";

const { name, exports } = readConfig();

/** The package, and in separate/ the same source compiled module by module. */
const project = once(() => {
  const made = installWithFixtures();
  const outDir = join(made.folder, "separate");
  compile(ROOT, { outDir, noCheck: true, declaration: false });
  made.write({
    "separate/package.json": '{ "type": "module", "sideEffects": false }',
  });
  return made;
});
const read = (file: string) =>
  readFileSync(join(project().folder, file), "utf8");
const joined = (entry: string) => name + entry.slice(1);
const separate = (entry: string) =>
  `./separate/${exports[entry].replace(/ts$/, "js")}`;

function parse(code: string): ts.SourceFile {
  return ts.createSourceFile("a.ts", code, ts.ScriptTarget.Latest, true);
}

/** Bundles a program, and gives the code and the files that were read. */
function bundle(program: string, ...flags: string[]) {
  project().write({ "entry.js": program });
  project().output(
    tool("esbuild"),
    "entry.js",
    "--bundle",
    "--format=esm",
    "--outfile=out.js",
    "--metafile=meta.json",
    ...flags,
  );
  const inputs = Object.keys(JSON.parse(read("meta.json")).inputs);
  return {
    code: read("out.js"),
    loaded: inputs.filter((f) => f !== "entry.js"),
  };
}

/** Programs that load an entry, by import and by require. */
const loading = (entry: string) => [
  `export * from "${joined(entry)}";`,
  `require("${joined(entry)}");`,
];

/** What a bundle keeps at its top level, by the names in the source. */
function kept(program: string): string[] {
  return parse(bundle(program).code).statements
    .filter((node) => !ts.isExportDeclaration(node))
    .flatMap((node) =>
      ts.isVariableStatement(node)
        ? node.declarationList.declarations.map(({ name }) => name.getText())
        : (node as ts.FunctionDeclaration).name?.text ?? node.getText()
    )
    .map((name) => name.replace(/[$\d]+$/, ""));
}

function hasAsyncIteration(code: string): boolean {
  const isFound = (node: ts.Node): boolean =>
    (ts.isForOfStatement(node) && node.awaitModifier !== undefined) ||
    (ts.isFunctionLike(node) && "asteriskToken" in node &&
      node.asteriskToken !== undefined &&
      (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Async) !== 0) ||
    (ts.forEachChild(node, isFound) ?? false);
  return isFound(
    parse(code),
  );
}

Deno.test("package's main entry loads two files, and no module of another entry", () => {
  const declared = (file: string) =>
    [
      ...read(file).matchAll(
        /^(?:export )?(?:async )?(?:function\*?|class|const) (\w+)/gm,
      ),
    ]
      .map(([, name]) => name);
  const own = new Set(
    bundle(`export * from "${separate(".")}";`).loaded.flatMap(declared),
  );
  for (const program of loading(".")) {
    const { loaded } = bundle(program);
    assertEquals(loaded.map((file) => basename(file)), ["core.js", "mod.js"]);
    assertGreater(declared(loaded[0]).length, 100);
    assertEquals(declared(loaded[0]).filter((name) => !own.has(name)), []);
  }
});

Deno.test("package has one copy of the core in each format", () => {
  const files = listFiles(project().folder, `node_modules/${name}`);
  const copies = files.filter((file) =>
    file.endsWith(".js") && /\bclass Panic\b/.test(read(file))
  );
  assertEquals(
    copies.map((file) => file.split("/").slice(-2).join("/")),
    ["esm/core.js", "script/core.js"],
  );
});

Deno.test("package adds nothing to a bundle that imports nothing from it", () => {
  const imports = Object.keys(exports).map((e) => `import "${joined(e)}";`);
  assertEquals(bundle(imports.join("")).code, "");
});

Deno.test("a bundle has only the policies that it imports", () => {
  const parts = {
    Limiter: ["Places", "Pacer", "QueueFullError"],
    Breaker: ["Circuit", "failingInARow", "CircuitOpenError"],
    Memo: ["SharedRuns", "KeptValues"],
  };
  for (const [policy, own] of Object.entries(parts)) {
    const names = kept(`export { ${policy} } from "${joined("./policy")}";`);
    const found = Object.values(parts).flat().filter((n) => names.includes(n));
    assertEquals(found, own);
  }
});

Deno.test("package's { Ok, Err } is no bigger than from separate modules", () => {
  const [ours, theirs] = [joined("."), separate(".")].map((from) =>
    bundle(`export { Ok, Err } from "${from}";`, "--minify").code.length
  );
  assert(ours <= theirs, `${ours} bytes joined, ${theirs} separate`);
});

// To pass, a module declares and does no more: mark a call at its top level
// `@__PURE__`, and set a class up in its `static` block.
for (const entry of Object.keys(exports)) {
  Deno.test(`package's ${joined(entry)} shakes as separate modules do`, async () => {
    for (const member of Object.keys(await import(`../../${exports[entry]}`))) {
      const [ours, theirs] = [joined(entry), separate(entry)]
        .map((from) => kept(`export { ${member} } from "${from}";`));
      assertGreater(theirs.length, 0);
      assertEquals([member, ours.filter((name) => !theirs.includes(name))], [
        member,
        [],
      ]);
    }
  });
}

Deno.test("package's functions and classes have the names of the source", () => {
  const names = (...args: string[]) =>
    JSON.parse(project().output("node", "names.mjs", ...args));
  const entries = Object.keys(exports);
  const expected = names("import", ...entries.map(separate));
  assertEquals(expected["0.Panic"], "Panic");
  assertEquals(names("import", ...entries.map(joined)), expected);
  assertEquals(names("require", ...entries.map(joined)), expected);
});

Deno.test("package's stack traces name the same functions as the source's", () => {
  const frames = (from: string) => {
    project().write({
      "stack.mjs": `import { Ok, Results } from "${from}";
        Results.all([Ok(1), 2]);`,
    });
    const { stderr } = project().run("node", "stack.mjs");
    assertMatch(stderr, /^Panic: /m);
    return [...stderr.matchAll(/^ +at (.+) \(file:/gm)].map(([, name]) => name);
  };
  assertGreater(frames(separate(".")).length, 1);
  assertEquals(frames(joined(".")), frames(separate(".")));
});

Deno.test("package's main entry has no syntax for async iteration, which Hermes lacks", () => {
  assert(hasAsyncIteration("({ async *[Symbol.asyncIterator]() {} })"));
  assert(hasAsyncIteration("async () => { for await (const a of b); }"));
  for (const program of loading(".")) {
    const { loaded } = bundle(program);
    assert(loaded.some((file) => read(file).includes("Symbol.asyncIterator")));
    assertEquals(loaded.filter((file) => hasAsyncIteration(read(file))), []);
  }
});
