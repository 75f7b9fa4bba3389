// Runs a sample through the plugin in each of its three settings. A line of a
// sample that must be reported ends in `//! part of the message`; `//! typed:`
// and `//! untyped:` confine that to one way of reading.

import { fileURLToPath } from "node:url";
import { assertEquals } from "@std/assert";
import turnout from "@turnout/core/lint";
import { Linter } from "eslint";
import ts from "typescript";
import tseslint from "typescript-eslint";

interface Problem {
  line: number;
  message: string;
}

const root = fileURLToPath(new URL("../../", import.meta.url))
  .replaceAll("\\", "/");

/** A sample that has a closing tag is JSX; any other may use `<Type>value`. */
const pathOf = (source: string) =>
  `${root}sample.${/<\/\w*>/.test(source) ? "tsx" : "ts"}`;

export const PRELUDE = `
import {
  asInfallible, Err, Job, Jobs, None, Ok, Option, Options, Result, Results,
  Some, Task, Tasks,
} from "@turnout/core";
declare function parse(): Result<number, "bad">;
declare function save(): Task<number, "down">;
declare function plan(): Job<number, "late">;
declare function find(): Option<number>;
declare function log(value?: unknown): void;
declare const flag: boolean;
declare const signal: AbortSignal;
`;

function byDeno(source: string, rule: string): Problem[] {
  return Deno.lint.runPlugin(turnout, pathOf(source), source)
    .filter(({ id }) => id === `turnout/${rule}`)
    .map(({ range, message }) => ({
      line: source.slice(0, range[0]).split("\n").length,
      message,
    }));
}

export function byEslint(
  source: string,
  rule: string,
  languageOptions: Linter.LanguageOptions,
): Problem[] {
  return new Linter({ cwd: root }).verify(source, {
    files: ["**/*.ts", "**/*.tsx"],
    languageOptions,
    plugins: { turnout },
    rules: { [`turnout/${rule}`]: "error" },
  }, pathOf(source));
}

const options = {
  strict: true,
  noEmit: true,
  jsx: ts.JsxEmit.Preserve,
  allowImportingTsExtensions: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  types: [],
  paths: {
    "@turnout/core": [`${root}mod.ts`],
    "@turnout/core/*": [`${root}src/*/mod.ts`],
    postgres: [`${root}tests/node_modules/postgres/types/index.d.ts`],
  },
};
const host = ts.createCompilerHost(options, true);
const parsed = new Map<string, ts.SourceFile | undefined>();

/** A program of the sample and the library's source, which is parsed once. */
export function programOf(source: string): ts.Program {
  const sample = pathOf(source);
  parsed.set(sample, ts.createSourceFile(sample, source, options.target, true));
  return ts.createProgram([sample], options, {
    ...host,
    getSourceFile(name, version) {
      if (!parsed.has(name)) {
        parsed.set(name, host.getSourceFile(name, version));
      }
      return parsed.get(name);
    },
  });
}

/** The names of the methods that the type of an expression declares. */
export function methodsOf(expression: string): string[] {
  const program = programOf(`${PRELUDE}${expression};`);
  const last = program.getSourceFile(pathOf(expression))!.statements.at(-1);
  return program.getTypeChecker()
    .getTypeAtLocation((last as ts.ExpressionStatement).expression)
    .getProperties()
    .filter(({ flags }) => flags & ts.SymbolFlags.Method)
    .map(({ name }) => name)
    .filter((name) => /^[a-z]\w*$/.test(name));
}

/** Compares as text, so that a failure shows the lines that differ. */
export function assertReports(
  source: string,
  problems: Problem[],
  reading: "typed" | "untyped",
): void {
  const actual: string[] = [];
  const expected: string[] = [];
  source.split("\n").forEach((text, index) => {
    const [, only = reading, part] =
      /\/\/! (?:(typed|untyped): )?(.+)/.exec(text) ?? [];
    if (part && only === reading) expected.push(text.trim());
    for (const { line, message } of problems) {
      if (line !== index + 1) continue;
      const isRight = part && message.includes(part);
      actual.push(isRight ? text.trim() : `${text.trim()} => ${message}`);
    }
  });
  assertEquals(actual, expected);
}

/** Tests a sample in `deno lint`, and in ESLint without type information. */
export function testUntyped(rule: string, name: string, source: string): void {
  Deno.test(`${rule} ${name} (deno lint)`, () => {
    assertReports(source, byDeno(source, rule), "untyped");
  });
  Deno.test(`${rule} ${name} (ESLint)`, () => {
    const problems = byEslint(source, rule, { parser: tseslint.parser });
    assertReports(source, problems, "untyped");
  });
}

/** Tests a sample, which follows the prelude, in all three settings. */
export function testEverywhere(
  rule: string,
  name: string,
  body: string,
  directives = "",
): void {
  const source = directives + PRELUDE + body;
  testUntyped(rule, name, source);
  Deno.test(`${rule} ${name} (ESLint with types)`, () => {
    const program = programOf(source);
    const problems = byEslint(source, rule, {
      parser: tseslint.parser,
      parserOptions: { programs: [program] },
    });
    assertReports(source, problems, "typed");

    // Silence on a line that does not compile would prove nothing.
    const file = program.getSourceFile(pathOf(source))!;
    const broken = program.getSemanticDiagnostics(file).flatMap((error) => {
      const { line } = file.getLineAndCharacterOfPosition(error.start!);
      const text = source.split("\n")[line];
      return text.includes("//!") ? [] : [
        `${text}: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
      ];
    });
    assertEquals(broken, []);
  });
}
