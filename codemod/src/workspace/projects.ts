// Finds the tsconfig files, and gives each source file to exactly one.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { ts } from "../compiler.cts";
import { Refusal } from "../refusal.ts";
import { readTextFile } from "../text/text_file.ts";
import {
  ancestorsOf,
  canonical,
  type Folder,
  isInside,
  shown,
} from "./folder.ts";

export interface Project {
  /** The path of the tsconfig file. */
  readonly path: string;
  readonly config: ts.ParsedCommandLine;
  /** The files that are rewritten with this project's types. */
  readonly files: string[];
}

const CONFIG = /\/(tsconfig(\.[^/]+)?|jsconfig)\.json$/;
const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;

/**
 * Errors that leave the files or their types unknown: bad syntax, and a file
 * that cannot be read. An option of another compiler version does no harm.
 */
function isFatal({ code }: ts.Diagnostic): boolean {
  return code < 2000 || [5083, 5092, 6053, 18000].includes(code);
}

function readConfig(path: string): ts.ParsedCommandLine {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    const cause = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new Refusal(
      `Cannot read ${shown(path)}: ${cause}\n` +
        "Mend it, install what it extends, or leave its folder out with --skip",
    );
  };
  // It gives nothing only after it has called `refuse`.
  const config = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (file) => existsSync(file) ? readTextFile(file).text : undefined,
    onUnRecoverableConfigFileDiagnostic: refuse,
  })!;
  const fatal = ts.getConfigFileParsingDiagnostics(config).find(isFatal);
  return fatal ? refuse(fatal) : config;
}

function findConfigs(folder: Folder): string[] {
  const inside = folder.files.filter((path) => CONFIG.test(path));
  if (inside.some((path) => posix.dirname(path) === folder.path)) return inside;
  const above = ancestorsOf(folder.path)
    .flatMap((parent) => [`${parent}/tsconfig.json`, `${parent}/jsconfig.json`])
    .find((path) => existsSync(path));
  return above ? [...inside, above] : inside;
}

/** The nearer config first, and in one folder the one that editors use. */
function byNearness(a: Project, b: Project): number {
  const depth = ({ path }: Project): number =>
    path.split("/").length + (path.endsWith("/tsconfig.json") ? 0.5 : 0);
  return depth(b) - depth(a) || a.path.localeCompare(b.path);
}

/** Whether a path is where one of the projects puts what it builds. */
export function isOutput(path: string, projects: Project[]): boolean {
  return projects.some(({ path: config, config: { options } }) =>
    [options.outDir, options.declarationDir].some((output) =>
      output && isInside(path, output) && !isInside(config, output)
    )
  );
}

export function findProjects(folder: Folder): Project[] {
  const projects: Project[] = [];
  const paths = new Set(findConfigs(folder));
  for (const path of paths) {
    const config = readConfig(path);
    projects.push({ path, config, files: [] });
    for (const reference of config.projectReferences ?? []) {
      const target = canonical(ts.resolveProjectReferencePath(reference));
      if (folder.moves(target) || !folder.moves(path)) paths.add(target);
    }
  }
  if (!projects.length) {
    throw new Refusal(
      `Found no tsconfig.json in or above ${shown(folder.path)}. ` +
        "Run the command in your project's folder. " +
        "For plain JavaScript, add a jsconfig.json that holds {}",
    );
  }
  projects.sort(byNearness);

  const present = new Set(folder.files);
  const unowned = new Set(
    folder.files.filter((path) =>
      SOURCE.test(path) && !isOutput(path, projects)
    ),
  );
  const owned = new Set<string>();
  const give = (path: string, project: Project): void => {
    if (owned.has(path) || isCompiled(path, present)) return;
    owned.add(path);
    project.files.push(path);
  };
  for (const project of projects) {
    for (const path of project.config.fileNames.map(canonical)) {
      // An ignored TypeScript file is generated source. Others are output.
      const isGenerated = /\.[cm]?tsx?$/.test(path) &&
        !DECLARATION.test(path) &&
        folder.moves(path) && existsSync(path);
      if (unowned.has(path) || isGenerated) give(path, project);
    }
  }
  // Tests and scripts are often in no tsconfig, and have to move all the same.
  const listing = projects.filter(({ files }) => files.length);
  for (const path of unowned) {
    const holds = (each: Project): boolean =>
      isInside(path, posix.dirname(each.path));
    give(path, listing.find(holds) ?? projects.find(holds) ?? projects.at(-1)!);
  }
  return projects;
}

/** Whether the compiler wrote a file, next to its source. */
function isCompiled(path: string, present: Set<string>): boolean {
  const source = path.replace(/\.(?:d\.([cm]?)ts|([cm]?)js)$/, ".$1$2ts");
  return source !== path && (present.has(source) || present.has(`${source}x`));
}
