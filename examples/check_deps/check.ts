// Compares what a project asks for with what is installed.
import { realpath } from "node:fs/promises";
import { join } from "node:path";
import semver from "semver";
import { Err, Ok, Option, Result, Results, Task, Tasks } from "@turnout/core";
import { FileError } from "../common/read_text.ts";
import { messageOf, show } from "../common/values.ts";
import {
  dependenciesIn,
  type Dependency,
  FIELDS,
  findInstalled,
  type Manifest,
  readManifest,
} from "./manifest.ts";
import { parseSpec, type Wanted } from "./spec.ts";

export interface Row extends Dependency {
  version: Option<string>;
  /** A remark if all is well, else the problem. */
  verdict: Result<string, string>;
}

const PACKAGE_NAME = /^(@[^\s/\\]+\/)?[^\s./\\@][^\s/\\]*$/;

const isText = (value: unknown) => typeof value === "string";

const followLinks = Task.liftFallible(realpath, messageOf);
const parseVersion = Result.liftFallible(
  (text: string) => new semver.SemVer(text, { loose: true }),
);

const compare = Result.fn(function* (wanted: Wanted, found: Manifest) {
  const { name, range, source } = wanted;
  if (name && name !== found.name) {
    return Err(`wrong package: ${show(found.name)} is installed`);
  }
  if (!range) return Ok(source ? `ok (${source}, not compared)` : "ok");

  const version = yield* parseVersion(
    isText(found.version) ? found.version : "",
  )
    .mapErr(() => `invalid installed version: ${show(found.version)}`);
  if (range.test(version)) return Ok("ok");
  const options = { loose: true, includePrerelease: true };
  return semver.satisfies(version, range.raw, options)
    ? Err("out of range: the range does not admit this prerelease")
    : Err("out of range");
});

function wantedBy({ name, spec }: Dependency) {
  if (!PACKAGE_NAME.test(name)) return Err("invalid package name");
  if (!isText(spec)) {
    return Err("invalid range: it must be a string");
  }
  return parseSpec(spec.trim())
    .mapErr(() => "invalid range: it is no range, tag, path or URL");
}

const checkOne = Task.fn(async (dependency: Dependency, folder: string) => {
  const row = (verdict: Row["verdict"], version?: unknown) =>
    Ok({ ...dependency, verdict, version: Option(version).filter(isText) });

  const wanted = wantedBy(dependency);
  if (!wanted.ok) return row(wanted);
  return await findInstalled(dependency.name, folder).matchTag({
    Ok: (found) => row(compare(wanted.value, found), found.version),
    None: () =>
      row(dependency.optional ? Ok("ok (optional, absent)") : Err("missing")),
    FileError: (error) => row(Err(error.message)),
  });
});

/** Fails only if the project's own package.json cannot be read. */
export const checkProject = Task.fn(function* (folder: string) {
  const file = join(folder, "package.json");
  const manifest = yield* readManifest(folder);
  // Node searches above the real folder, not above a link to it.
  const real = yield* followLinks(folder)
    .mapErr((reason) => new FileError(file, reason));

  const [lists, malformed] = Results.partition(
    Object.entries(FIELDS)
      .map(([field, type]) => dependenciesIn(manifest, field, type)),
  );
  const rows = yield* Tasks.all(lists.flat().map((d) => checkOne(d, real)));
  return Ok({ file, rows, malformed });
});
