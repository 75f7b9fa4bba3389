// Asks the compiler what the package exports.
import { join } from "node:path";
import ts from "typescript";
import { SOURCE_OPTIONS } from "../../scripts/lib/compile.ts";
import { readConfig, ROOT } from "../../scripts/lib/project.ts";

/** One export of an entry. */
export interface Export {
  /** The members of the value, such as `fn` of `Task`. */
  readonly statics: string[];
  /** The members of the type, such as `map` of `Task`. */
  readonly members: string[];
}

/** The public API. */
export interface Surface {
  readonly entries: string[];
  readonly exports: Map<string, Export>;
  /** The names of parameters and of the keys in any exported signature. */
  readonly parameters: Set<string>;
}

export function readSurface(): Surface {
  const config = readConfig();
  const files = Object.values(config.exports).map((file) => join(ROOT, file));
  const program = ts.createProgram(files, SOURCE_OPTIONS);
  const checker = program.getTypeChecker();
  const isOurs = (node: ts.Node) =>
    !program.isSourceFileDefaultLibrary(node.getSourceFile());

  // Symbol keys and the `~` members that exist in types only are not for use.
  const membersOf = (type: ts.Type) =>
    (type.isUnion() ? type.types : [type])
      .flatMap((variant) => variant.getProperties())
      .filter((member) => member.declarations?.some(isOurs))
      .map((member) => member.name)
      .filter((name) => !/^(__@|~)/.test(name));

  const exports = new Map<string, Export>();
  const parameters = new Set<string>();
  function collect(node: ts.Node): void {
    if (ts.isBlock(node)) return;
    if (
      (ts.isParameter(node) || ts.isPropertySignature(node)) &&
      ts.isIdentifier(node.name)
    ) parameters.add(node.name.text);
    ts.forEachChild(node, collect);
  }

  for (const file of files) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!)!;
    for (const alias of checker.getExportsOfModule(module)) {
      const symbol = alias.flags & ts.SymbolFlags.Alias
        ? checker.getAliasedSymbol(alias)
        : alias;
      exports.set(alias.name, {
        statics: membersOf(checker.getTypeOfSymbol(symbol)),
        members: membersOf(checker.getDeclaredTypeOfSymbol(symbol)),
      });
      symbol.declarations?.filter((node) => !ts.isVariableDeclaration(node))
        .forEach(collect);
    }
  }
  const entries = Object.keys(config.exports)
    .map((entry) => config.name + entry.slice(1));
  return { entries, exports, parameters };
}
