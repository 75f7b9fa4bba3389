// What docs/lint.md says of the linters' own rules, tried on the real ones.

import { join } from "node:path";
import { assertEquals } from "@std/assert";
import { Linter } from "eslint";
import tseslint from "typescript-eslint";
import { ROOT } from "../../scripts/lib/project.ts";
import { createProject } from "../package/install.ts";
import { PRELUDE, programOf } from "./linters.ts";

const LINES = {
  floatingTask: "Task.succeed(1).map(log);",
  floatingPromise: "save().match({ Ok: log, Err: log });",
  noYield: "void Task.gen(function* () { return Ok(1); });",
  onlyAwait: "void Task.gen(async function* () { return Ok(await 1); });",
  from: "void Task.from(async () => Ok(await 1));",
  noAwait: "void Task.gen(async function* () { return Ok(yield* save()); });",
  sync: "void Task.gen(function* () { return Ok(yield* save()); });",
  asyncReturn: "export async function f() { return save(); }",
  awaitedReturn: "export async function g() { return await save(); }",
};
const source = PRELUDE + Object.values(LINES).join("\n");

/** The names in `LINES` of these lines of the source. */
const named = (lines: number[]) =>
  Object.keys(LINES).filter((_, index) =>
    lines.includes(PRELUDE.split("\n").length + index)
  );

function byEslint(rule: string, ...options: unknown[]): string[] {
  const problems = new Linter({ cwd: ROOT }).verify(source, {
    files: ["**/*.ts"],
    languageOptions: {
      parser: tseslint.parser,
      parserOptions: { programs: [programOf(source)] },
    },
    plugins: { "@typescript-eslint": tseslint.plugin },
    rules: { [rule]: ["error", ...options] },
  }, join(ROOT, "sample.ts"));
  return named(problems.map(({ line }) => line));
}

/** What ESLint, `deno lint` and oxlint each report under a rule's name. */
function byEachLinter(rule: string): string[][] {
  const project = createProject({ "sample.ts": source });
  const oxlint = join(ROOT, "tests/lint/node_modules/oxlint/bin/oxlint");
  const linesIn = (text: string, pattern: RegExp) =>
    named(
      text.split("\n").filter((line) => line.includes(`(${rule})`))
        .map((line) => Number(pattern.exec(line)?.[1])),
    );
  const deno = project.run(Deno.execPath(), "lint", "--compact");
  const oxc = project.run("node", oxlint, "--format=unix", `--deny=${rule}`);
  return [
    byEslint(rule),
    linesIn(deno.stderr, /line (\d+)/),
    linesIn(oxc.stdout, /\.ts:(\d+)/),
  ];
}

Deno.test("no-floating-promises sees a Task only with checkThenables", () => {
  const rule = "@typescript-eslint/no-floating-promises";
  assertEquals(byEslint(rule), ["floatingPromise"]);
  assertEquals(byEslint(rule, { checkThenables: true }), [
    "floatingTask",
    "floatingPromise",
  ]);
});

Deno.test("require-yield reports a block without a yield*, in each linter", () => {
  assertEquals(
    byEachLinter("require-yield"),
    Array(3).fill(["noYield", "onlyAwait"]),
  );
});

Deno.test("require-await reports an async function, and no block, in each linter", () => {
  assertEquals(byEachLinter("require-await"), Array(3).fill(["asyncReturn"]));
});

Deno.test("typescript-eslint's require-await reports an async block without an await", () => {
  assertEquals(byEslint("@typescript-eslint/require-await"), ["noAwait"]);
});
