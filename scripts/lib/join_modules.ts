// Node pays for each file that it imports, so the package ships few. This joins
// the compiled modules: those of the main entry into one file that every entry
// shares, and the rest into a file for each entry.
import { readFileSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { type OutputOptions, type Plugin, rollup } from "rollup";
import ts from "typescript";
import { listFiles } from "./project.ts";
import {
  dropDocComments,
  markClassesPure,
  parse,
  restoreNames,
} from "./rewrites.ts";

const OUTPUT: OutputOptions = {
  chunkFileNames: "[name].js",
  esModule: true,
  exports: "named",
  externalLiveBindings: false,
  generatedCode: { constBindings: true },
  hoistTransitiveImports: false,
  interop: "esModule",
  minifyInternalExports: false,
};

const read = (file: string) => readFileSync(file, "utf8");

/** The modules that `file` imports or exports from, and which of them whole. */
function linksOf(file: string) {
  return parse(read(file)).statements.flatMap((node) => {
    const isImport = ts.isImportDeclaration(node);
    if (!isImport && !ts.isExportDeclaration(node)) return [];
    const { moduleSpecifier: from } = node;
    if (!from || !ts.isStringLiteral(from)) return [];
    if (!from.text.startsWith(".")) return []; // Rollup will refuse it
    const names = isImport ? undefined : node.exportClause;
    return [{
      target: resolve(dirname(file), from.text),
      isNamespace: names !== undefined && ts.isNamespaceExport(names),
    }];
  });
}

function reachedFrom(files: string[]): Set<string> {
  const reached = new Set(files);
  for (const file of reached) {
    for (const { target } of linksOf(file)) reached.add(target);
  }
  return reached;
}

/**
 * Replaces the code under `esm/` and `script/` of `folder` with that of `esm/`
 * joined. The entries, given as in deno.json, and declarations stay in place.
 */
export async function joinModules(
  folder: string,
  exports: Record<string, string>,
): Promise<void> {
  const esm = resolve(folder, "esm");
  const compiled = (source: string) => join(esm, source.replace(/ts$/, "js"));
  const entries = Object.values(exports).map(compiled);
  const core = reachedFrom([compiled(exports["."])]);
  core.delete(compiled(exports["."]));
  // Joined, `export * as name` would become an object, which bundlers keep whole.
  const namespaces = entries.flatMap(linksOf)
    .filter(({ isNamespace }) => isNamespace).map(({ target }) => target);

  const plugin: Plugin = {
    name: "join",
    load: (file) => markClassesPure(dropDocComments(read(file))),
    renderChunk: (code) => restoreNames(code),
  };
  const bundle = await rollup({
    input: Object.fromEntries(
      [...entries, ...namespaces]
        .map((file) => [file.slice(esm.length + 1, -".js".length), file]),
    ),
    external: (path, importer) =>
      importer !== undefined && entries.includes(importer) &&
      path.startsWith(".") &&
      namespaces.includes(resolve(dirname(importer), path)),
    makeAbsoluteExternalsRelative: false,
    treeshake: false,
    plugins: [plugin],
    onwarn({ message }) {
      throw new Error(`Cannot join the modules: ${message}`);
    },
  });

  for (const [name, format] of [["esm", "es"], ["script", "cjs"]] as const) {
    for (const file of listFiles(folder, name)) {
      if (file.endsWith(".js")) rmSync(join(folder, file));
    }
    await bundle.write({
      ...OUTPUT,
      dir: join(folder, name),
      format,
      manualChunks: (file) => core.has(file) ? "core" : undefined,
    });
  }
}
