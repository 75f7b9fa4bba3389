import { existsSync } from "node:fs";
import { posix } from "node:path";
import { Project as Morph, ts } from "../compiler.cts";
import { readTextFile } from "../text/text_file.ts";
import type { Project } from "./projects.ts";

/** Where ts-morph keeps the compiler's libraries, in memory. */
const LIBRARIES = "/node_modules/typescript/lib";

/** TypeScript files see `require` as `any`. This gives them neverthrow's types. */
const TYPED_REQUIRE = `
declare namespace NodeJS {
  interface Require { (id: "neverthrow"): typeof import("neverthrow") }
}
declare var require: NodeJS.Require;
`;
/** The name that those types have in a program. No such file is written. */
export const TYPED_REQUIRE_FILE = "turnout_require.d.ts";

/** A test that a bundler runs may leave out the extensions that Node's rules ask for. */
function lenientResolution(options: ts.CompilerOptions): ts.CompilerOptions {
  const { module = ts.ModuleKind.None, customConditions = [] } = options;
  if (module < ts.ModuleKind.Node16 || module > ts.ModuleKind.NodeNext) {
    return {};
  }
  return {
    module: ts.ModuleKind.Preserve,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    customConditions: [...customConditions, "node"],
  };
}

/** Makes the programs of a run, and parses what they share only once. */
export class Programs {
  readonly #memory = new Morph().getModuleResolutionHost();
  readonly #declarations = new Map<string, ts.SourceFile | undefined>();

  create({ path, config, files }: Project): ts.Program {
    const options: ts.CompilerOptions = {
      // Before version 6, the compiler took every @types package by default.
      types: ["*"],
      ...config.options,
      ...lenientResolution(config.options),
      allowJs: true,
      jsx: config.options.jsx ?? ts.JsxEmit.Preserve,
      maxNodeModuleJsDepth: 0,
      // Real paths tell a package of the workspace from an installed one.
      preserveSymlinks: false,
      disableSourceOfProjectReferenceRedirect: false,
    };
    const typedRequire = posix.join(path, "..", TYPED_REQUIRE_FILE);
    const host = ts.createCompilerHost(options);
    host.readFile = (file) =>
      file === typedRequire
        ? TYPED_REQUIRE
        : file.startsWith(`${LIBRARIES}/`)
        ? this.#memory.readFile(file)
        : existsSync(file)
        ? readTextFile(file).text
        : undefined;
    host.getDefaultLibLocation = () => LIBRARIES;
    host.getDefaultLibFileName = () =>
      `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`;
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;

    const parse = host.getSourceFile;
    host.getSourceFile = (file, how) => {
      if (!file.includes("/node_modules/")) return parse(file, how);
      const key = `${file} ${typeof how === "object" && how.impliedNodeFormat}`;
      if (!this.#declarations.has(key)) {
        this.#declarations.set(key, parse(file, how));
      }
      return this.#declarations.get(key);
    };
    // As in an editor, a referenced project is read from its source, unbuilt.
    Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true });

    return ts.createProgram({
      rootNames: [...new Set([...config.fileNames, ...files]), typedRequire],
      options,
      host,
      projectReferences: config.projectReferences,
    });
  }
}
