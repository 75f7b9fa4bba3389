// Reads package.json files: a project's own, and those of what it installed.
import { dirname, join } from "node:path";
import { Err, None, Ok, Result, Task } from "@turnout/core";
import { FileError, readText } from "../common/read_text.ts";
import { isRecord, messageOf, show } from "../common/values.ts";

export type Manifest = Record<string, unknown>;

export interface Dependency {
  name: string;
  type: string;
  spec: unknown;
  optional: boolean;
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

/** Looks where Node does, in `folder` and above it. None if it is nowhere. */
export function findInstalled(
  name: string,
  folder: string,
): Task<Manifest, FileError | None> {
  return readManifest(join(folder, "node_modules", name)).orElse((error) => {
    if (error.code !== "ENOENT" && error.code !== "ENOTDIR") return Err(error);
    const parent = dirname(folder);
    return parent === folder ? Err(None) : findInstalled(name, parent);
  });
}

// `bundleDependencies` is absent as it only repeats names from these.
export const FIELDS = {
  dependencies: "prod",
  devDependencies: "dev",
  optionalDependencies: "optional",
  peerDependencies: "peer",
};

/** The dependencies in one field of a manifest, or what is wrong with it. */
export function dependenciesIn(
  manifest: Manifest,
  field: string,
  type: string,
) {
  const specs = manifest[field] ?? {};
  if (!isRecord(specs)) {
    return Err(`"${field}" must be an object, not ${show(specs)}`);
  }
  const isOptionalPeer = (name: string) =>
    Object(manifest.peerDependenciesMeta)[name]?.optional === true;
  // For npm, an entry in `optionalDependencies` replaces one in `dependencies`.
  const isReplaced = (name: string) =>
    type === "prod" &&
    Object.hasOwn(Object(manifest.optionalDependencies), name);

  return Ok(
    Object.entries(specs)
      .filter(([name]) => !isReplaced(name))
      .map(([name, spec]): Dependency => ({
        name,
        type,
        spec,
        optional: type === "optional" ||
          (type === "peer" && isOptionalPeer(name)),
      })),
  );
}
