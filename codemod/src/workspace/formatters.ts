// Finds the project's formatter, and the command that runs it on what changed.
import { existsSync } from "node:fs";
import { posix } from "node:path";
import { ancestorsOf, canonical, isInside, shown } from "./folder.ts";
import { Manifest } from "./manifests.ts";

interface Formatter {
  readonly package: string;
  readonly configs: string[];
  readonly command: string;
}

const FORMATTERS: Formatter[] = [
  {
    package: "prettier",
    configs: ["json", "json5", "yaml", "yml", "toml", "js", "cjs", "mjs", "ts"]
      .flatMap((type) => [`.prettierrc.${type}`, `prettier.config.${type}`])
      .concat(".prettierrc"),
    command: "prettier --write",
  },
  {
    package: "dprint",
    configs: ["dprint.json", "dprint.jsonc", ".dprint.json", ".dprint.jsonc"],
    command: "dprint fmt",
  },
  // Last, as a project that has it beside another tends to lint with it.
  {
    package: "@biomejs/biome",
    configs: ["biome.json", "biome.jsonc"],
    command: "@biomejs/biome format --write",
  },
];

/** More names than this make a line too long to read, so git lists them. */
const MOST_NAMES = 10;

/** A config says more than a dependency, which another tool may have asked for. */
function formatterIn(folder: string): Formatter | undefined {
  const has = (name: string): boolean => existsSync(posix.join(folder, name));
  const manifest = has("package.json")
    ? new Manifest(posix.join(folder, "package.json"))
    : undefined;
  return FORMATTERS.find((each) =>
    each.configs.some(has) || manifest?.hasField(each.package)
  ) ?? FORMATTERS.find((each) => manifest?.entriesOf(each.package).length);
}

function quoted(path: string): string {
  return /^[\w@./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

function commandFor(
  { command }: Formatter,
  home: string,
  paths: string[],
): string {
  const here = canonical(".");
  // A formatter that is set up further down has to be run from there.
  const start = isInside(here, home) ? here : home;
  const names = paths.map((path) => quoted(posix.relative(start, path)));
  // By then a lock file has changed too, which is not for a formatter.
  const patterns = new Set(paths.map((path) => `'*${posix.extname(path)}'`));
  const run = names.length > MOST_NAMES
    ? `git diff -z --name-only --relative -- ${
      [...patterns].join(" ")
    } | xargs -0 npx ${command}`
    : `npx ${command} ${names.join(" ")}`;
  return start === here ? run : `(cd ${quoted(shown(start))} && ${run})`;
}

/** One command for each formatter that is the nearest to some of the files. */
export function formatCommands(paths: string[]): string[] {
  const folders = new Set(paths.flatMap(ancestorsOf));
  const homes = new Map(
    [...folders].flatMap((folder) => {
      const formatter = formatterIn(folder);
      return formatter ? [[folder, formatter] as const] : [];
    }),
  );
  const homeOf = (path: string): string | undefined => {
    const above = ancestorsOf(path).filter((folder) => homes.has(folder));
    // One run from the top also serves the packages that use the same formatter.
    return above.findLast((folder) =>
      homes.get(folder) === homes.get(above[0])
    );
  };
  return [...homes].flatMap(([home, formatter]) => {
    const own = paths.filter((path) => homeOf(path) === home);
    return own.length ? commandFor(formatter, home, own) : [];
  });
}
