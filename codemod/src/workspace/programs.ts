import { existsSync } from "node:fs";
import { posix } from "node:path";
import { Project as Morph, ts } from "../compiler.cts";
import type { Change } from "../plan.ts";
import { readTextFile } from "../text/text_file.ts";
import { CORE, NEVERTHROW } from "../vocabulary.ts";
import { directoryExists, onDisk } from "./bundled_core.ts";
import { ancestorsOf } from "./folder.ts";
import type { Project } from "./projects.ts";

/** Where ts-morph keeps the compiler's libraries, in memory. */
const LIBRARIES = "/node_modules/typescript/lib";

/** The name of the types for `require` in a program. No such file is written. */
const TYPED_REQUIRE_FILE = "turnout_require.d.ts";

/** TypeScript files see `require` as `any`. This gives them a library's types. */
function typedRequire(library: string): string {
  return `
declare namespace NodeJS {
  interface Require { (id: "${library}"): typeof import("${library}") }
}
declare var require: NodeJS.Require;
`;
}

/** Whether a file of a program is none of the project's, but the command's. */
export function isMadeUp(path: string): boolean {
  return path.endsWith(`/${TYPED_REQUIRE_FILE}`);
}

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

/** Before version 6, the compiler was strict only when it was told to be. */
function isStrictByDefault(configPath: string): boolean {
  const installed = ancestorsOf(configPath)
    .map((folder) => posix.join(folder, "node_modules/typescript/package.json"))
    .find((path) => existsSync(path));
  return !installed ||
    !/"version":\s*"[0-5]\./.test(readTextFile(installed).text);
}

function optionsOf({ path, config }: Project): ts.CompilerOptions {
  return {
    // Before version 6, the compiler took every @types package by default.
    types: ["*"],
    strict: isStrictByDefault(path),
    ...config.options,
    ...lenientResolution(config.options),
    allowJs: true,
    jsx: config.options.jsx ?? ts.JsxEmit.Preserve,
    maxNodeModuleJsDepth: 0,
    noCheck: false,
    // Real paths tell a package of the workspace from an installed one.
    preserveSymlinks: false,
    disableSourceOfProjectReferenceRedirect: false,
  };
}

/** Makes the programs of a run, and parses what they share only once. */
export class Programs {
  readonly #memory = new Morph().getModuleResolutionHost();
  readonly #parsed = new Map<string, ts.SourceFile | undefined>();
  readonly #resolutions = new Map<Project, ts.ModuleResolutionCache>();

  /** A project as it is on disk. */
  before(project: Project): ts.Program {
    return this.#create(project, NEVERTHROW, new Map());
  }

  /** A project as it would be with some files changed. */
  after(project: Project, changes: ReadonlyMap<string, Change>): ts.Program {
    return this.#create(project, CORE, changes);
  }

  #create(
    project: Project,
    library: string,
    changes: ReadonlyMap<string, Change>,
  ): ts.Program {
    const { path, config, files } = project;
    const options = optionsOf(project);
    const host = this.#hostFor(options);
    this.#shareResolutions(host, project, options);
    const parse = host.getSourceFile;
    host.getSourceFile = (file, how) => {
      if (isMadeUp(file)) {
        return ts.createSourceFile(file, typedRequire(library), how);
      }
      const change = changes.get(file);
      const isChanged = !!change && change.after !== change.before;
      const key = JSON.stringify([
        file,
        isChanged,
        typeof how === "object" && how.impliedNodeFormat,
        !file.includes("/node_modules/") && parsingOptions(options),
      ]);
      if (isChanged && this.#parsed.get(key)?.text !== change.after) {
        this.#parsed.set(key, ts.createSourceFile(file, change.after, how));
      } else if (!this.#parsed.has(key)) {
        this.#parsed.set(key, parse(file, how));
      }
      return this.#parsed.get(key);
    };

    const madeUp = posix.join(path, "..", TYPED_REQUIRE_FILE);
    return ts.createProgram({
      rootNames: [...new Set([...config.fileNames, ...files]), madeUp],
      options,
      host,
      projectReferences: config.projectReferences,
    });
  }

  /** The programs of a project differ in text alone, so each import is resolved once. */
  #shareResolutions(
    host: ts.CompilerHost,
    project: Project,
    options: ts.CompilerOptions,
  ): void {
    const folder = posix.dirname(project.path);
    const cache = this.#resolutions.get(project) ??
      ts.createModuleResolutionCache(folder, (name) => name, options);
    this.#resolutions.set(project, cache);
    host.getModuleResolutionCache = () => cache;
    host.resolveModuleNameLiterals = (names, from, redirect, _, file) =>
      names.map((name) => {
        const own = redirect?.commandLine.options ?? options;
        const mode = ts.getModeForUsageLocation(file, name, own);
        return ts.resolveModuleName(
          name.text,
          from,
          options,
          host,
          cache,
          redirect,
          mode,
        );
      });
  }

  #hostFor(options: ts.CompilerOptions): ts.CompilerHost {
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => {
      if (file.startsWith(`${LIBRARIES}/`)) return this.#memory.readFile(file);
      const path = onDisk(file);
      return existsSync(path) ? readTextFile(path).text : undefined;
    };
    host.fileExists = (file) => ts.sys.fileExists(onDisk(file));
    host.directoryExists = directoryExists;
    host.getDefaultLibLocation = () => LIBRARIES;
    host.getDefaultLibFileName = () =>
      `${LIBRARIES}/${ts.getDefaultLibFileName(options)}`;
    // Comments in TypeScript count too: a name in a `{@link}` is not unused.
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
    // As in an editor, a referenced project is read from its source, unbuilt.
    return Object.assign(host, {
      useSourceOfProjectReferenceRedirect: () => true,
    });
  }
}

/** The options under which one text gives another tree. */
function parsingOptions(options: ts.CompilerOptions): unknown[] {
  return [
    "allowUnreachableCode",
    "allowUnusedLabels",
    "alwaysStrict",
    "importHelpers",
    "jsx",
    "jsxImportSource",
    "moduleDetection",
    "strict",
    "target",
  ].map((name) => options[name]);
}
