import { rmSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { compile, SOURCE_OPTIONS } from "./compile.ts";
import { readConfig } from "./project.ts";

const printer = ts.createPrinter({ newLine: ts.NewLineKind.LineFeed });

/** Prints a declaration without what only says where it lives. */
function print(node: ts.Node): string {
  const text = printer
    .printNode(ts.EmitHint.Unspecified, node, node.getSourceFile())
    .replace(/^(export )?(declare )?/, "")
    .replaceAll(/import\("\.[^"]*"\)\./g, "");
  return ts.isVariableDeclaration(node) ? `const ${text};` : text;
}

function isTopLevel(node: ts.Declaration): boolean {
  const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
  return statement.parent !== undefined && ts.isSourceFile(statement.parent);
}

function describe(program: ts.Program, entries: [string, string][]): string {
  const checker = program.getTypeChecker();
  const resolve = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  const declarationsOf = (symbol: ts.Symbol) =>
    (symbol.declarations ?? []).filter((node) =>
      isTopLevel(node) &&
      !program.isSourceFileDefaultLibrary(node.getSourceFile())
    );
  const section = (title: string, symbol: ts.Symbol) =>
    [`// ${title}`, ...declarationsOf(symbol).map(print)].join("\n");

  const sections: string[] = [];
  const reached = new Set<ts.Symbol>();
  function addExports(module: ts.Symbol, prefix: string): void {
    const all = checker.getExportsOfModule(module);
    for (const exported of all.sort((a, b) => a.name < b.name ? -1 : 1)) {
      const symbol = resolve(exported);
      const title = prefix + exported.name;
      if (symbol.declarations?.some(ts.isSourceFile)) {
        addExports(symbol, `${title}.`);
        continue;
      }
      const isType = exported.declarations?.some(
        ts.isTypeOnlyExportDeclaration,
      );
      const lostValue = isType && symbol.flags & ts.SymbolFlags.Value;
      sections.push(
        section(lostValue ? `${title} (type only)` : title, symbol),
      );
      reached.add(symbol);
    }
  }
  for (const [name, file] of entries) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    addExports(module, `${name}: `);
  }

  // A type that is not exported still shapes the signatures that mention it.
  const mentioned: string[] = [];
  function visit(node: ts.Node): void {
    const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    const symbol = found && resolve(found);
    if (symbol && !reached.has(symbol) && declarationsOf(symbol).length > 0) {
      reached.add(symbol);
      mentioned.push(section(`Not exported: ${symbol.name}`, symbol));
    }
    ts.forEachChild(node, visit);
  }
  for (const symbol of reached) declarationsOf(symbol).forEach(visit);

  return [...sections, ...mentioned.sort()].join("\n\n") + "\n";
}

/** Describes every export of every entry, with its types and no comments. */
export function describePublicApi(root: string): string {
  const outDir = Deno.makeTempDirSync({ prefix: "turnout_api_" });
  try {
    compile(root, { outDir, emitDeclarationOnly: true, removeComments: true });
    const { name, exports } = readConfig(root);
    const entries = Object.entries(exports).map(([entry, source]) =>
      [
        name + entry.slice(1),
        join(outDir, source.replace(/\.ts$/, ".d.ts")),
      ] satisfies [string, string]
    );
    const files = entries.map(([, file]) => file);
    return describe(ts.createProgram(files, SOURCE_OPTIONS), entries);
  } finally {
    rmSync(outDir, { recursive: true });
  }
}
