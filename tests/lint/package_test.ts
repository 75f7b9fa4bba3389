// Sets the linters up with the very blocks of docs/lint.md, in a project that
// has installed the tarball.

import { cpSync } from "node:fs";
import { join } from "node:path";
import {
  assert,
  assertEquals,
  assertExists,
  assertStringIncludes,
} from "@std/assert";
import {
  createProject,
  installPackage,
  once,
  type Project,
} from "../package/install.ts";
import { assertReports } from "./linters.ts";

const page = Deno.readTextFileSync(
  new URL("../../docs/lint.md", import.meta.url),
);

/** The code block that follows the mention of a file. */
function documented(file: string): Record<string, string> {
  const block = page.split(`\`${file}\`:`)[1]?.match(/```.*\n([^`]+)```/)?.[1];
  assertExists(block, `docs/lint.md has no block for ${file}`);
  return { [file]: block };
}

const MAIN = `
import { Job, Ok, type Result, Task, Tasks } from "@turnout/core";
import postgres from "postgres";
import { load, Many } from "./store.ts";

const save = Task.liftFallible((id: string) => Promise.resolve(id));

declare function transaction(work: () => unknown): void;

export async function act() {
  "use server";
  return await save("d"); //! A server function cannot send
}

const db = postgres();
const both = Task.fn(function* () {
  return Ok(yield* Tasks.all([save("e"), save("f")]));
});

export const writes = [
  db.begin("read write", async (tx) => {
    await tx.savepoint(() => save("g")).then(String); //! The transaction commits
    return save("h"); //! The transaction commits
  }),
  Task.within((enter) => db.begin(() => enter(Tasks.any([save("i")])))), //! use \`Jobs.any\`
  Task.within((enter) => db.begin(() => enter(both()))), //! \`both\` uses \`Tasks.all\`
  Task.within((enter) => db.begin(() => enter(Many.race([save("j")])))), //! typed: use \`Jobs.race\`
];

export class Cache {
  last?: Result<string, Error>;
  async refresh(result: Result<string, Error>) {
    await save("a"); //! This Result is dropped
    this.last = await save("b");
    void result;
    await Job.sleep(1); //! This Job is never run
    await Job.sleep(1).run();
    await load(); //! typed: This Result is dropped
    transaction(() => save("c")); //! The transaction commits
    return Ok(1).map(async (n) => await n); //! \`Result.map\` does not wait
  }
}
`;

const PLAIN = `
const { Result } = require("@turnout/core");
Result.fromFallible(() => JSON.parse("{")); //! This Result is dropped
void Result.fromFallible(async () => {}); //! use \`Task.fromFallible\`
`;

const project = once(() => {
  const project = installPackage();
  project.link("eslint", "tests");
  project.link("typescript-eslint", "tests");
  project.link("typescript", "tests");
  project.link("postgres", "tests");
  project.link("oxlint", "tests/lint");
  project.write({
    ...documented(".oxlintrc.json"),
    ...documented("turnout_lint.ts"),
    ...documented("deno.json"),
    ...documented("eslint.config.mjs"),
    ...documented("eslint.config.cjs"),
    "main.ts": MAIN,
    "plain.cjs": PLAIN,
    "store.ts": `
      import { Task } from "@turnout/core";
      export { Tasks as Many } from "@turnout/core";
      export const load = () => Task.fail("down");
    `,
    "tsconfig.json": JSON.stringify({
      compilerOptions: {
        strict: true,
        noEmit: true,
        module: "nodenext",
        allowImportingTsExtensions: true,
        checkJs: true,
        skipLibCheck: true,
        types: [],
      },
      include: ["*.ts", "*.cts", "eslint.config.mjs"],
    }),
    "config.cts": `
      import turnout from "@turnout/core/lint";
      import { defineConfig } from "eslint/config";
      export default defineConfig({
        plugins: { turnout },
        extends: ["turnout/recommended"],
      });
    `,
  });
  return project;
});

function eslint(config: string, file: string) {
  const { code, stdout, stderr } = project().run(
    ...["node", "node_modules/eslint/bin/eslint.js", "--format=json"],
    ...["--config", config, file],
  );
  assertEquals(code, 1, stderr);
  return JSON.parse(stdout)[0].messages;
}

function denoLint(where: Project) {
  const { stdout, stderr } = where
    .run(Deno.execPath(), "lint", "--json", "main.ts");
  assert(stdout, stderr);
  return JSON.parse(stdout).diagnostics.map(
    (each: { message: string; range: { start: { line: number } } }) => ({
      line: each.range.start.line,
      message: each.message,
    }),
  );
}

const oxlint = (...args: string[]) =>
  project().run("node", "node_modules/oxlint/bin/oxlint", ...args);

function byOxlint(file: string) {
  const { stdout, stderr } = oxlint("--format=json", file);
  assert(stdout.startsWith("{"), stdout + stderr);
  const diagnostics: {
    code: string;
    message: string;
    labels: { span: { line: number } }[];
  }[] = JSON.parse(stdout).diagnostics;
  return diagnostics
    .filter(({ code }) => code.startsWith("turnout("))
    .map(({ message, labels }) => ({ line: labels[0].span.line, message }));
}

Deno.test("oxlint runs the plugin from the tarball", () => {
  assertReports(MAIN, byOxlint("main.ts"), "untyped");
  const page = `
    import { Some } from "@turnout/core";
    export const page = <p>{Some(1)}</p>; //! React cannot render this Option
  `;
  project().write({ "page.tsx": page });
  assertReports(page, byOxlint("page.tsx"), "untyped");
});

Deno.test("oxlint does not find the rules by the specifier alone", () => {
  const config = JSON.parse(documented(".oxlintrc.json")[".oxlintrc.json"]);
  const jsPlugins = [config.jsPlugins[0].specifier];
  project().write({ "bare.json": JSON.stringify({ ...config, jsPlugins }) });
  const { code, stdout } = oxlint("--config=bare.json", "main.ts");
  assertEquals(code, 1);
  assertStringIncludes(stdout, "Plugin 'turnout' not found");
});

Deno.test("deno lint runs the plugin from the tarball", () => {
  assertReports(MAIN, denoLint(project()), "untyped");
});

Deno.test("deno lint finds the plugin by its npm specifier", () => {
  const versioned = createProject({
    "package.json": JSON.stringify({ dependencies: { "@turnout/core": "*" } }),
    "deno.json": JSON.stringify({
      lint: { plugins: ["npm:@turnout/core/lint"] },
    }),
    "main.ts": MAIN,
  });
  const installed = "node_modules/@turnout";
  cpSync(join(project().folder, installed), join(versioned.folder, installed), {
    recursive: true,
  });
  assertReports(MAIN, denoLint(versioned), "untyped");
});

Deno.test("ESLint imports the plugin from the tarball, and goes by types", () => {
  assertReports(MAIN, eslint("eslint.config.mjs", "main.ts"), "typed");
});

Deno.test("ESLint requires the plugin from the tarball", () => {
  assertReports(PLAIN, eslint("eslint.config.cjs", "plain.cjs"), "untyped");
});

Deno.test("defineConfig accepts the plugin's type and its preset's", () => {
  const { code, stdout } = project()
    .run("node", "node_modules/typescript/bin/tsc");
  assertEquals({ code, stdout }, { code: 0, stdout: "" });
});
