// Without types, a run would move the imports and miss the methods, and no
// second run could mend that. These checks stop it first.
import { readFileSync } from "node:fs";
import { ts } from "./compiler.cts";
import { findMentions, isSpecifier } from "./imports/specifiers.ts";
import { lineAt } from "./place.ts";
import { Refusal } from "./refusal.ts";
import { isInNeverthrow } from "./syntax/types.ts";
import { NEVERTHROW } from "./vocabulary.ts";
import { shown } from "./workspace/folder.ts";
import { manifestsAbove } from "./workspace/manifests.ts";

function where(file: ts.SourceFile, offset: number): string {
  return `${shown(file.fileName)}:${lineAt(file.text, offset)}`;
}

function checkVersion(library: string): void {
  const [path] = manifestsAbove(library);
  const { version } = JSON.parse(readFileSync(path, "utf8"));
  if (version.startsWith("8.")) return;
  throw new Refusal(
    `This command knows neverthrow 8, and ${
      shown(path)
    } is version ${version}. ` +
      "Run npm install neverthrow@8, get your type check to pass, and run the command again",
  );
}

/** `packages` names the packages of the workspace that use neverthrow. */
export function checkImports(
  file: ts.SourceFile,
  checker: ts.TypeChecker,
  packages: ReadonlySet<string>,
): void {
  const isResolved = (specifier: ts.Node): boolean =>
    !!checker.getSymbolAtLocation(specifier);
  for (const node of findMentions(file)) {
    if (node.text !== NEVERTHROW || !isSpecifier(node)) continue;
    // The compiler does not follow `require` in a TypeScript file.
    const symbol = checker.getSymbolAtLocation(node) ??
      checker.getTypeAtLocation(node.parent).getProperty("okAsync");
    const library = symbol?.declarations?.find(isInNeverthrow);
    if (library) {
      checkVersion(library.getSourceFile().fileName);
      continue;
    }
    throw new Refusal(
      `${
        where(file, node.getStart())
      } imports neverthrow, which is not installed in node_modules. ` +
        "The command needs its types: install your dependencies, as with npm install, and run it again",
    );
  }
  for (const statement of file.statements) {
    if (!ts.isImportDeclaration(statement)) continue;
    const specifier = statement.moduleSpecifier;
    const name = specifier.getText().match(/^.((@[^/]+\/)?[^/"']+)/)?.[1] ?? "";
    if (
      !statement.importClause || !packages.has(name) || isResolved(specifier)
    ) {
      continue;
    }
    throw new Refusal(
      `${
        where(file, specifier.getStart())
      } imports ${name}, which uses neverthrow and whose types are missing. ` +
        "Install your dependencies and build that package, then run the command again",
    );
  }
}

export function checkSyntax(file: ts.SourceFile, program: ts.Program): void {
  const [error] = program.getSyntacticDiagnostics(file);
  if (!error) return;
  throw new Refusal(
    `Cannot parse ${where(file, error.start)}: ${
      ts.flattenDiagnosticMessageText(error.messageText, " ")
    }\nMend it, or leave it out with --skip`,
  );
}
