import { writeFileSync } from "node:fs";
import { DOCUMENTS, SKILL_FOLDER } from "./documents.ts";
import type { Config } from "./project.ts";

/** Derives the public fields of package.json for builds that lie in `base`. */
export function npmManifest(config: Config, base: "." | "./dist"): object {
  const { name, version, description, keywords, license } = config;
  const built = (format: string, source: string, extension: string) =>
    `${base}/${format}/${source.slice("./".length, -".ts".length)}${extension}`;
  const target = (format: string, source: string) => ({
    types: built(format, source, ".d.ts"),
    default: built(format, source, ".js"),
  });
  const entries = Object.entries(config.exports);
  const main = config.exports["."];

  return {
    name,
    version,
    description,
    keywords,
    license,
    type: "module",
    sideEffects: false,
    engines: { node: ">=20" },
    files: [`${base}/esm`, `${base}/script`, ...DOCUMENTS, SKILL_FOLDER]
      .map((path) => path.replace(/^\.\//, "")),
    main: built("script", main, ".js"),
    module: built("esm", main, ".js"),
    types: built("script", main, ".d.ts"),
    exports: {
      ...Object.fromEntries(entries.map(([entry, source]) => [entry, {
        import: target("esm", source),
        require: target("script", source),
      }])),
      "./package.json": "./package.json",
    },
    // For `moduleResolution: node10`, which does not read `exports`.
    typesVersions: {
      "*": Object.fromEntries(
        entries.filter(([entry]) => entry !== ".").map(([entry, source]) => [
          entry.slice("./".length),
          [built("script", source, ".d.ts")],
        ]),
      ),
    },
  };
}

/** Writes JSON as npm and `deno fmt` would. */
export function writeJson(path: string, value: unknown): void {
  writeFileSync(path, JSON.stringify(value, null, 2) + "\n");
}
