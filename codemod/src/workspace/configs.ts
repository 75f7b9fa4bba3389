// Finds and reads the tsconfig files, and ranks them by their claim to a file.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { ts } from "../compiler.cts";
import { Refusal } from "../refusal.ts";
import { readTextFile } from "../text/text_file.ts";
import { ancestorsOf, canonical, type Folder, shown } from "./folder.ts";

export interface Config {
  readonly path: string;
  readonly parsed: ts.ParsedCommandLine;
  /** The configs that it extends, at any remove. */
  readonly extended: string[];
  readonly references: string[];
  /** Whether it is there to be extended, and nothing is built with it. */
  isBase: boolean;
}

const CONFIG = /\/(tsconfig(\.[^/]+)?|jsconfig)\.json$/;
/** The names that `tsc` and editors look for. */
const DEFAULT_CONFIG = /\/[tj]sconfig\.json$/;

/**
 * Errors that leave the files or their types unknown: bad syntax, and a file
 * that cannot be read. An option of another compiler version does no harm.
 */
function isFatal({ code }: ts.Diagnostic): boolean {
  return code < 2000 || [5083, 5092, 6053, 18000].includes(code);
}

function readConfig(path: string): Config {
  const refuse = ({ messageText }: ts.Diagnostic): never => {
    const cause = ts.flattenDiagnosticMessageText(messageText, " ");
    throw new Refusal(
      `Cannot read ${shown(path)}: ${cause}\n` +
        "Mend it, install what it extends, or leave its folder out with --skip",
    );
  };
  const bases = new Map<string, ts.ExtendedConfigCacheEntry>();
  // It gives nothing only after it has called `refuse`.
  const parsed = ts.getParsedCommandLineOfConfigFile(path, undefined, {
    ...ts.sys,
    readFile: (file) => existsSync(file) ? readTextFile(file).text : undefined,
    onUnRecoverableConfigFileDiagnostic: refuse,
  }, bases)!;
  const fatal = ts.getConfigFileParsingDiagnostics(parsed).find(isFatal);
  if (fatal) refuse(fatal);
  return {
    path,
    parsed,
    extended: [...bases.values()]
      .map(({ extendedResult }) => canonical(extendedResult.fileName)),
    references: (parsed.projectReferences ?? [])
      .map((reference) => canonical(ts.resolveProjectReferencePath(reference))),
    isBase: false,
  };
}

function findPaths(folder: Folder): string[] {
  const inside = folder.files.filter((path) => CONFIG.test(path));
  if (inside.some((path) => posix.dirname(path) === folder.path)) return inside;
  const above = ancestorsOf(folder.path)
    .flatMap((parent) => [`${parent}/tsconfig.json`, `${parent}/jsconfig.json`])
    .find((path) => existsSync(path));
  return above ? [...inside, above] : inside;
}

/**
 * Of two configs that list a file, the first is the one that builds it: no base,
 * then the nearer, then one that is referenced, then the one that editors use.
 */
function rank(configs: Config[]): Config[] {
  const referenced = new Set(configs.flatMap(({ references }) => references));
  const extended = new Set(configs.flatMap(({ extended }) => extended));
  for (const config of configs) {
    const { path } = config;
    config.isBase = extended.has(path) && !referenced.has(path) &&
      !DEFAULT_CONFIG.test(path);
  }
  const isReferencedBySibling = ({ path }: Config): boolean =>
    configs.some((other) =>
      other.references.includes(path) &&
      posix.dirname(other.path) === posix.dirname(path)
    );
  const preferences: ((config: Config) => number | boolean)[] = [
    ({ isBase }) => !isBase,
    ({ path }) => path.split("/").length,
    ({ path }) => referenced.has(path),
    // A config leaves the files of those that it references to them.
    isReferencedBySibling,
    ({ path }) => path.endsWith("/tsconfig.json"),
  ];
  return configs.toSorted((a, b) =>
    preferences.map((score) => Number(score(b)) - Number(score(a)))
      .find(Boolean) ?? a.path.localeCompare(b.path)
  );
}

/** The configs of a folder, the one with the best claim to a file first. */
export function findConfigs(folder: Folder): Config[] {
  const configs: Config[] = [];
  const paths = new Set(findPaths(folder));
  for (const path of paths) {
    const config = readConfig(path);
    configs.push(config);
    for (const target of config.references) {
      if (folder.moves(target) || !folder.moves(path)) paths.add(target);
    }
  }
  if (!configs.length) {
    throw new Refusal(
      `Found no tsconfig.json in or above ${shown(folder.path)}. ` +
        "Run the command in your project's folder. " +
        "For plain JavaScript, add a jsconfig.json that holds {}",
    );
  }
  return rank(configs);
}
