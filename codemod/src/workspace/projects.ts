// Gives each source file to exactly one tsconfig.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import type { ts } from "../compiler.cts";
import { type Config, findConfigs } from "./configs.ts";
import { canonical, type Folder, isInside } from "./folder.ts";
import { Manifest, manifestsAbove } from "./manifests.ts";

export interface Project {
  /** The path of the tsconfig file. */
  readonly path: string;
  readonly config: ts.ParsedCommandLine;
  readonly listed: string[];
  /** The files that are rewritten with this project's types. */
  readonly files: string[];
  /** Those, and the files that it lists and that stay, which may use them. */
  readonly checked: string[];
}

const SOURCE = /\.([cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;

/** Whether a path is where one of the projects puts what it builds. */
export function isOutput(path: string, projects: Project[]): boolean {
  return projects.some(({ path: config, config: { options } }) =>
    [options.outDir, options.declarationDir].some((output) =>
      output && isInside(path, output) && !isInside(config, output)
    )
  );
}

/** A base that names no files lists all below it, and means none. */
function listedBy({ parsed, isBase }: Config): string[] {
  const namesFiles = "include" in parsed.raw || "files" in parsed.raw;
  return isBase && !namesFiles ? [] : parsed.fileNames.map(canonical);
}

/** The projects that have files to move. */
export function findProjects(folder: Folder): Project[] {
  const projects = findConfigs(folder).map((config): Project => ({
    path: config.path,
    config: config.parsed,
    listed: listedBy(config),
    files: [],
    checked: [],
  }));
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
    project.checked.push(path);
  };
  for (const project of projects) {
    for (const path of project.listed) {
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
  const moving = projects.filter(({ files }) => files.length);
  for (const { listed, checked } of moving) {
    for (const path of listed) {
      if (folder.moves(path) || owned.has(path)) continue;
      owned.add(path);
      checked.push(path);
    }
  }
  return moving;
}

/** Whether code that the command cannot check may use the types of a file. */
export function isPublished(path: string, { config }: Project): boolean {
  if (config.options.declaration || config.options.composite) return true;
  const [nearest] = manifestsAbove(path);
  const manifest = nearest ? new Manifest(nearest) : undefined;
  return ["exports", "types", "typings"].some((key) => manifest?.hasField(key));
}

/** Whether the compiler wrote a file, next to its source. */
function isCompiled(path: string, present: Set<string>): boolean {
  const source = path.replace(/\.(?:d\.([cm]?)ts|([cm]?)js)$/, ".$1$2ts");
  return source !== path && (present.has(source) || present.has(`${source}x`));
}
