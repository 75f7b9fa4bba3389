import { assert, assertEquals } from "@std/assert";
import { join } from "node:path";
import ts from "typescript";
import turnout from "@turnout/core/lint";
import { SOURCE_OPTIONS } from "../../scripts/lib/compile.ts";
import { readConfig, ROOT } from "../../scripts/lib/project.ts";

/** It restates the platform's `AbortSignal`, whose methods are not ours. */
const MIRRORS = ["BareSignal"];

/** Gives the doc comment of each value export, method and static, by name. */
function commentsOf(entries: Record<string, string>): Map<string, string> {
  const program = ts.createProgram(Object.values(entries), {
    ...SOURCE_OPTIONS,
    allowImportingTsExtensions: true,
    noEmit: true,
  });
  const checker = program.getTypeChecker();
  const comments = new Map<string, string>();
  const isShown = (node: ts.Node) =>
    !program.isSourceFileDefaultLibrary(node.getSourceFile()) &&
    !ts.getJSDocTags(node).some((tag) => tag.tagName.text === "ignore");
  const isCallable = (symbol: ts.Symbol) =>
    checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0;

  function add(name: string, node: ts.Node): void {
    const docs = ts.getJSDocCommentsAndTags(node).filter(ts.isJSDoc);
    comments.set(name, docs.at(-1)?.getText() ?? "");
  }

  function addMembers(prefix: string, type: ts.Type, wanted: number): void {
    for (const variant of type.isUnion() ? type.types : [type]) {
      for (const member of variant.getProperties()) {
        const [first, ...others] = member.declarations?.filter(isShown) ?? [];
        if (!first || !(member.flags & wanted) || !isCallable(member)) continue;
        const name = prefix + checker.symbolToString(member);
        // Editors show the first overload, and a page of `deno doc` the last.
        add(name, first);
        const last = others.findLast(ts.isMethodSignature);
        if (last) add(`${name} (last overload)`, last);
      }
    }
  }

  function addExports(prefix: string, module: ts.Symbol): void {
    for (const exported of checker.getExportsOfModule(module)) {
      if (MIRRORS.includes(exported.name)) continue;
      const { Alias, Method, Property, Type, Value } = ts.SymbolFlags;
      const name = prefix + exported.name;
      const symbol = exported.flags & Alias
        ? checker.getAliasedSymbol(exported)
        : exported;
      if (symbol.declarations?.some(ts.isSourceFile)) {
        addExports(`${name}.`, symbol);
        continue;
      }
      if (symbol.flags & Value) {
        add(name, symbol.valueDeclaration!);
        const type = checker.getTypeOfSymbol(symbol);
        addMembers(`${name}.`, type, Method | Property);
      }
      if (symbol.flags & Type) {
        addMembers(`${name}#`, checker.getDeclaredTypeOfSymbol(symbol), Method);
      }
    }
  }

  for (const [entry, file] of Object.entries(entries)) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    addExports(`${entry} `, module);
  }
  return comments;
}

/** Gives the code of the examples that `deno test --doc` runs. */
function examplesIn(comment: string): string[] {
  return comment.replace(/^ *\* ?/gm, "").split(/^@example/m).slice(1)
    .flatMap((example) => [...example.matchAll(/^```ts\n([^]*?)^```/gm)])
    .map(([, code]) => code);
}

function asserts(code: string): boolean {
  const visit = (node: ts.Node): boolean | undefined =>
    ts.isCallExpression(node) && ts.isIdentifier(node.expression) &&
      node.expression.text.startsWith("assert") || ts.forEachChild(node, visit);
  return !!visit(ts.createSourceFile("x.ts", code, ts.ScriptTarget.Latest));
}

function undocumented(comments: Map<string, string>): string[] {
  return [...comments]
    .filter(([, comment]) =>
      !/^\/\*\*[\s*]*[^\s*@]/.test(comment) ||
      !examplesIn(comment).some(asserts)
    )
    .map(([name]) => name);
}

function lintProblems(comments: Map<string, string>): string[] {
  return [...comments].flatMap(([name, comment]) =>
    examplesIn(comment)
      .flatMap((code) => Deno.lint.runPlugin(turnout, "example.ts", code))
      .map(({ id }) => `${name}: ${id}`)
  );
}

const comments = commentsOf(Object.fromEntries(
  Object.entries(readConfig().exports)
    .map(([entry, file]) => [entry, join(ROOT, file)]),
));

Deno.test("every value export, method and static has a summary and an example that asserts", () => {
  for (
    const name of [". Result", ". Result#map", ". Job.using", "./fn task.map"]
  ) assert(comments.has(name), `${name} was not looked at`);
  assertEquals(undocumented(comments), []);
});

Deno.test("the examples in doc comments pass the lint rules", () => {
  assertEquals(lintProblems(comments), []);
});

Deno.test("the checks of doc comments find each kind of gap", () => {
  const doc = (code: string, summary = "Does it.", fence = "ts") =>
    `/**\n * ${summary}\n * @example Use\n * \`\`\`${fence}\n * ${code}\n * \`\`\`\n */`;
  const good = doc("assert(true);");
  const dropped = doc(
    `import { Err } from "@turnout/core"; Err("lost"); assert(true);`,
  );
  const file = Deno.makeTempFileSync({ suffix: ".ts" });
  try {
    Deno.writeTextFileSync(
      file,
      [
        `${good} export const documented = 1;`,
        `export const bare = 1;`,
        `/** Does it. */ export const noExample = 1;`,
        `${doc("assert(true);", "")} export const noSummary = 1;`,
        `${doc("// assert(true);")} export const noAssertion = 1;`,
        `${
          doc("assert(true);", "Does it.", "ts ignore")
        } export const notRun = 1;`,
        `${dropped} export const drops = 1;`,
        `interface Base { inherited(): void }`,
        `${good} export interface Box extends Base {`,
        `${good} first(): void; first(n: number): void;`,
        `second(): void;\n${good} second(n: number): void; }`,
        `export declare const Box: { make: () => Box };`,
      ].join("\n"),
    );
    const sample = commentsOf({ ".": file });
    assertEquals(undocumented(sample), [
      ". bare",
      ". noExample",
      ". noSummary",
      ". noAssertion",
      ". notRun",
      ". Box",
      ". Box.make",
      ". Box#first (last overload)",
      ". Box#second",
      ". Box#inherited",
    ]);
    assertEquals(lintProblems(sample), [". drops: turnout/must-use"]);
  } finally {
    Deno.removeSync(file);
  }
});
