import { assert, assertEquals, assertRejects } from "@std/assert";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createProject, tool } from "../../tests/package/install.ts";
import { joinModules } from "../lib/join_modules.ts";
import { listFiles } from "../lib/project.ts";

/** Joins modules, given by their paths in esm/, whose entries are the mod.js. */
async function joined(modules: Record<string, string>) {
  const project = createProject({
    "esm/package.json": '{ "type": "module", "sideEffects": false }',
    "script/package.json": "{}",
    "script/stale.js": "",
    ...Object.fromEntries(
      Object.entries(modules).map(([path, code]) => [`esm/${path}`, code]),
    ),
  });
  const exports = Object.keys(modules).filter((path) => path.endsWith("mod.js"))
    .map((path) => [join(path, ".."), `./${path.replace(/js$/, "ts")}`]);
  await joinModules(project.folder, Object.fromEntries(exports));
  const read = (file: string) =>
    readFileSync(join(project.folder, file), "utf8");
  return { ...project, read };
}

Deno.test("joinModules makes a core, and keeps each namespace a module", async () => {
  const { folder, read } = await joined({
    "mod.js": 'export { a } from "./a.js";',
    "a.js":
      'import { b } from "./b.js";\n/** Doc */\nexport const a = b + "/** */";',
    "a.d.ts": "",
    "b.js": "export const b = 1; // why",
    "x/mod.js":
      'export * as steps from "./steps.js"; export * from "./own.js";',
    "x/own.js": 'import { b } from "../b.js"; export const own = b;',
    "x/steps.js": "export const step = 1;",
  });
  const code = ["core.js", "mod.js", "package.json", "x/mod.js", "x/steps.js"];
  const list = (format: string) =>
    listFiles(join(folder, format), ".").map((f) => f.slice(2));
  assertEquals([list("esm"), list("script")], [["a.d.ts", ...code], code]);
  assertEquals(
    read("esm/core.js").split("\n").filter(Boolean),
    ["const b = 1; // why", 'const a = b + "/** */";', "export { a, b };"],
  );
  assert(read("esm/x/mod.js").includes("from './steps.js'"));
});

Deno.test("joinModules keeps names that two modules share, and hoisting", async () => {
  const twin = (id: string, head = "") =>
    `${head}
    export const early = indirect();
    function plain() { return "${id}"; }
    function indirect() { return plain(); }
    async function* slow() {}
    const arrow = () => {};
    const bare = function () {};
    class Plain {}
    class Keyed { [String("k")]() {} }
    export const all = [plain, slow, arrow, bare, Plain, Keyed];`;
  const project = await joined({
    "mod.js": `import * as a from "./a.js"; import * as b from "./b.js";
      import { wrap } from "./outer.js";
      export const found = [a.early, b.early, wrap(), wrap.name,
        ...[...a.all, ...b.all].map(({ name }) => name)].join(" ");`,
    "a.js": twin("a"),
    "b.js": twin("b"),
    "inner.js": 'export function wrap() { return "inner"; }',
    "outer.js": `import { wrap as inner } from "./inner.js";
      export function wrap() { return inner(); }`,
  });
  const names = " plain slow arrow bare Plain Keyed";
  for (const load of ['import("./esm/mod.js")', 'require("./script/mod.js")']) {
    const program = `console.log((await ${load}).found)`;
    assertEquals(
      project.output("node", "-e", `(async () => ${program})()`),
      `a b inner wrap${names}${names}\n`,
    );
  }
});

Deno.test("joinModules lets a bundler drop what is not used", async () => {
  const project = await joined({
    "mod.js": 'export * from "./a.js";',
    "a.js": `const key = /* @__PURE__ */ Symbol.for("unused");
      /** @__NO_SIDE_EFFECTS__ */
      function make() { return "unused"; }
      export const made = make();
      export class Keyed { [key]() {} }
      export class SetUp { static { Object.freeze(this); } }
      export class Field { static field = String(key); }
      export const used = 1;`,
  });
  project.write({ "entry.js": 'export { used } from "./esm/mod.js";' });
  assertEquals(
    project.output(
      tool("esbuild"),
      "entry.js",
      "--bundle",
      "--format=esm",
      "--minify",
    )
      .replace(/\b[a-z]\b/g, "_"),
    "var _=1;export{_ as used};\n",
  );
});

Deno.test("joinModules refuses an import that would not ship", async () => {
  await assertRejects(
    () => joined({ "mod.js": 'export { a } from "left-pad";' }),
    Error,
    "left-pad",
  );
});
