import { fileURLToPath } from "node:url";
import ts from "typescript";

const ENTRY = fileURLToPath(new URL("../../mod.ts", import.meta.url));

/** Compiles each source as a module, and gives what the compiler says of it. */
export function diagnose(sources: string[], extra: ts.CompilerOptions = {}) {
  const options = {
    strict: true,
    noEmit: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Preserve,
    allowImportingTsExtensions: true,
    types: [],
    paths: { "@turnout/core": [ENTRY] },
    ...extra,
  };
  const files = new Map(sources.map((text, i) => [`/virtual/${i}.ts`, text]));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  return [...files.keys()].map((name) => {
    const file = program.getSourceFile(name)!;
    return [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
      ...options.declaration ? program.getDeclarationDiagnostics(file) : [],
    ].map((d) => ts.flattenDiagnosticMessageText(d.messageText, "\n"))
      .join("\n");
  });
}
