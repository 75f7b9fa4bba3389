// What comes from a module that the compiler cannot find has no type, so its
// methods are missed.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { ts } from "../compiler.cts";
import type { Source } from "../source.ts";
import { specifiersOf } from "../syntax/nodes.ts";
import { isExport, successorOf } from "../vocabulary.ts";
import {
  ancestorsOf,
  canonical,
  type Folder,
  shown,
} from "../workspace/folder.ts";

/** A relative path, or a start that no package's name has. */
const LOCAL = /^([./#~]|@\/)/;
const CODE = /\.[cm]?[jt]sx?$/;
/** What a bundler loads, and holds no Result. */
const ASSET =
  /\?|\.(s?css|sass|less|svg|png|jpe?g|gif|webp|avif|ico|woff2?|json|ya?ml|html|mdx?|txt|wasm|vue|svelte|astro)$/;

function matches(pattern: string, name: string): boolean {
  const [start, end] = pattern.split("*");
  if (end === undefined) return name === pattern;
  // A bare star matches the installed packages too.
  return pattern !== "*" && name.startsWith(start) && name.endsWith(end);
}

function isLocalCode({ file, setting }: Source, name: string): boolean {
  const isOtherFile = name.startsWith(".") && !CODE.test(name) &&
    ts.sys.fileExists(posix.join(file.fileName, "..", name));
  if (ASSET.test(name) || isOtherFile) return false;
  return LOCAL.test(name) ||
    Object.keys(setting.project.config.options.paths ?? {}).some((pattern) =>
      matches(pattern, name)
    ) ||
    isWorkspaceLink(file.fileName, name, setting.folder);
}

/** Whether a name is that of an installed package whose files are in the folder. */
function isWorkspaceLink(from: string, name: string, folder: Folder): boolean {
  const [packageName] = name.match(/^(@[^/]+\/)?[^/]*/) ?? [""];
  const installed = ancestorsOf(from)
    .map((above) => posix.join(above, "node_modules", packageName))
    .find((path) => existsSync(path));
  return !!installed && folder.moves(canonical(installed));
}

/** A name of neverthrow's that an import takes, which may be a re-export. */
function suspectIn(statement: ts.Node): string | undefined {
  if (!ts.isImportDeclaration(statement)) return undefined;
  const list = statement.importClause?.namedBindings;
  if (!list || !ts.isNamedImports(list)) return undefined;
  return list.elements.map((each) => (each.propertyName ?? each.name).text)
    .find((name) => isExport(name) && name !== successorOf(name));
}

export function reportUnresolved(source: Source): void {
  for (const specifier of specifiersOf(source.file)) {
    const { parent, text } = specifier;
    const takesNothing = ts.isImportDeclaration(parent)
      ? !parent.importClause
      : ts.isExpressionStatement(parent.parent);
    if (takesNothing || source.types.targetOf(specifier)) continue;
    const suspect = !/^(node:)?assert/.test(text) && suspectIn(parent);
    if (suspect) {
      source.report(
        specifier,
        `The compiler cannot find this module. If its ${suspect} is neverthrow's, move this file by hand, or undo the run and add the path to your tsconfig`,
      );
    } else if (isLocalCode(source, text)) {
      source.report(
        specifier,
        `The compiler cannot find this module with ${
          shown(source.setting.project.path)
        }. If it gives Results, their uses were missed: undo the run, build the module or mend its path, and run again`,
      );
    }
  }
}
