// Compares what a project asks for with what is installed.
import { join, relative } from "node:path";
import semver from "semver";
import { Err, None, Ok, Option, Result, Task, Tasks } from "@turnout/core";
import { FileError } from "../common/read_text.ts";
import { isText, show } from "../common/values.ts";
import {
  dependenciesOf,
  type Dependency,
  findInstalled,
  type Manifest,
  readManifest,
} from "./manifest.ts";
import { mayBeResolved, overrideOf, REMOVED } from "./overrides.ts";
import { parseSpec, type Wanted } from "./spec.ts";
import {
  findWorkspace,
  followLinks,
  type Member,
  type Workspace,
} from "./workspace.ts";

export interface Row extends Dependency {
  /** What the root of the workspace asks for in place of `spec`. */
  override: Option<NonNullable<unknown>>;
  version: Option<string>;
  /** A remark if all is well, else the problem. */
  verdict: Result<string, string>;
}

/** What was found for one package.json. */
export interface Report {
  file: string;
  rows: Row[];
  malformed: string[];
}

/** A package whose dependencies are being checked. */
interface Dependent {
  folder: string;
  manifest: Manifest;
  workspace: Workspace;
}

const PACKAGE_NAME = /^(@[^\s/\\]+\/)?[^\s./\\@][^\s/\\]*$/;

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

const checkOne = Task.fn(async (dependency: Dependency, from: Dependent) => {
  const { folder, manifest, workspace } = from;
  const override = overrideOf(dependency, manifest, workspace);
  const row = (verdict: Row["verdict"], found?: Manifest) => {
    const version = Option(found?.version).filter(isText);
    return Ok<Row>({ ...dependency, override, verdict, version });
  };

  const spec = override.unwrapOr(dependency.spec);
  if (override.isSome() && spec === REMOVED) return row(Ok("ok (removed)"));
  const wanted = mayBeResolved(dependency, workspace)
    ? Ok({ source: "resolutions" })
    : wantedBy({ ...dependency, spec });
  if (!wanted.ok) return row(wanted);
  return await findInstalled(dependency.name, folder, workspace.folder)
    .matchTag({
      Ok: ({ manifest }) => row(compare(wanted.value, manifest), manifest),
      None: () =>
        row(dependency.optional ? Ok("ok (optional, absent)") : Err("missing")),
      FileError: (error) => row(Err(error.message)),
    });
});

/** npm links each member into the root's node_modules. */
const checkLink = Task.fn(async (member: Member, root: string) => {
  const { name, folder, manifest } = member;
  const target = await followLinks(join(root, "node_modules", name));
  const verdict = target.mapErr(() => "missing").andThen((path) =>
    path === folder ? Ok("ok") : Err("wrong package: it is not the member")
  );
  return Ok<Row>({
    name,
    type: "workspace",
    spec: relative(root, folder),
    optional: false,
    override: None,
    version: verdict.and(manifest).map((found) => Option(found.version))
      .unwrapOr(None).filter(isText),
    verdict,
  });
});

const checkPackage = Task.fn(function* (from: Dependent) {
  const { folder, manifest, workspace } = from;
  const isRoot = folder === workspace.folder;
  const linked = isRoot && workspace.manager === "npm" ? workspace.members : [];
  const { dependencies, malformed } = dependenciesOf(
    manifest,
    workspace.manager,
  );
  const isMember = (name: string) =>
    linked.some((member) => member.name === name);
  const rows = yield* Tasks.all([
    ...linked.map((member) => checkLink(member, workspace.folder)),
    ...dependencies.filter(({ name }) => !isMember(name))
      .map((dependency) => checkOne(dependency, from)),
  ]);
  return Ok<Report>({ file: join(folder, "package.json"), rows, malformed });
});

function checkMember({ folder, manifest }: Member, workspace: Workspace) {
  if (manifest.ok) {
    return checkPackage({ folder, manifest: manifest.value, workspace });
  }
  const { file, message } = manifest.error;
  return Ok<Report>({ file, rows: [], malformed: [message] });
}

/**
 * Checks a project, and its members if it heads a workspace. Fails only if its
 * own package.json or the settings of its workspace cannot be read.
 */
export const checkProject = Task.fn(function* (path: string) {
  const manifest = yield* readManifest(path);
  // Node searches above the real folder, not above a link to it.
  const folder = yield* followLinks(path)
    .mapErr((reason) => new FileError(join(path, "package.json"), reason));
  const workspace = yield* findWorkspace(folder, manifest);
  const members = folder === workspace.folder ? workspace.members : [];
  return Tasks.all([
    checkPackage({ folder, manifest, workspace }),
    ...members.map((member) => checkMember(member, workspace)),
  ]);
});
