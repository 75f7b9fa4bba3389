// Reads package.json files: a project's own, and those of what it installed.
import { dirname, join } from "node:path";
import { Err, None, Ok, Result, Results, Task } from "@turnout/core";
import { FileError, readText } from "../common/read_text.ts";
import { isRecord, messageOf, show } from "../common/values.ts";
import type { Manager } from "./workspace.ts";

export type Manifest = Record<string, unknown>;

export interface Dependency {
  name: string;
  type: string;
  spec: unknown;
  optional: boolean;
}

export interface Installed {
  path: string;
  manifest: Manifest;
}

const parseJson = Result.liftFallible(JSON.parse, messageOf);

export const readManifest = Task.fn(function* (folder: string) {
  const file = join(folder, "package.json");
  // Lossy, as npm is: names and versions are ASCII in every code page.
  const text = yield* readText(file, { lossy: true });
  const data: unknown = yield* parseJson(text)
    .mapErr((why) => `it is not valid JSON (${why})`)
    // In Shift JIS, the second byte of a letter can be that of a backslash.
    .mapErr((why) => text.includes("\uFFFD") ? `${why}; save it as UTF-8` : why)
    .mapErr((why) => new FileError(file, why));
  return isRecord(data)
    ? Ok(data)
    : Err(new FileError(file, `it must hold an object, not ${show(data)}`));
});

/** Looks where Node does, from `folder` up to `top`. None if it is nowhere. */
export function findInstalled(
  name: string,
  folder: string,
  top: string,
): Task<Installed, FileError | None> {
  const path = join(folder, "node_modules", name);
  return readManifest(path)
    .map((manifest) => ({ path, manifest }))
    .orElse((error) => {
      if (error.code !== "ENOENT" && error.code !== "ENOTDIR") {
        return Err(error);
      }
      const parent = dirname(folder);
      const isLast = folder === top || parent === folder;
      return isLast ? Err(None) : findInstalled(name, parent, top);
    });
}

// `bundleDependencies` is absent as it only repeats names from these.
const FIELDS = {
  dependencies: "prod",
  devDependencies: "dev",
  optionalDependencies: "optional",
  peerDependencies: "peer",
};

/** When a name is in several lists, the first of these is the one installed. */
const PRECEDENCE: Record<Manager, string[]> = {
  npm: ["dev", "optional", "prod", "peer"],
  pnpm: ["optional", "prod", "dev", "peer"],
  other: ["dev", "optional", "prod", "peer"],
};

function dependenciesIn(manifest: Manifest, field: string, type: string) {
  const specs = manifest[field] ?? {};
  if (!isRecord(specs)) {
    return Err(`"${field}" must be an object, not ${show(specs)}`);
  }
  const isOptionalPeer = (name: string) =>
    Object(manifest.peerDependenciesMeta)[name]?.optional === true;

  return Ok(
    Object.entries(specs).map(([name, spec]): Dependency => ({
      name,
      type,
      spec,
      optional: type === "optional" ||
        (type === "peer" && isOptionalPeer(name)),
    })),
  );
}

/** What a package depends on, each name once, and its malformed fields. */
export function dependenciesOf(manifest: Manifest, manager: Manager) {
  const [lists, malformed] = Results.partition(
    Object.entries(FIELDS)
      .map(([field, type]) => dependenciesIn(manifest, field, type)),
  );
  const all = lists.flat();
  const rank = ({ type }: Dependency) => PRECEDENCE[manager].indexOf(type);
  const dependencies = all.filter((one) =>
    !all.some((other) => other.name === one.name && rank(other) < rank(one))
  );
  return { dependencies, malformed };
}
