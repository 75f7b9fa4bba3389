// Finds the workspace that a project heads or belongs to, and who installs it.
import { existsSync } from "node:fs";
import { realpath } from "node:fs/promises";
import { basename, dirname, join, resolve } from "node:path";
import { glob } from "tinyglobby";
import { parse } from "yaml";
import { Err, None, Ok, Result, Task, Tasks } from "@turnout/core";
import { FileError, readText } from "../common/read_text.ts";
import { isRecord, isText, messageOf, show } from "../common/values.ts";
import { type Manifest, readManifest } from "./manifest.ts";

export type Manager = "npm" | "pnpm" | "other";

export interface Member {
  name: string;
  folder: string;
  manifest: Result<Manifest, FileError>;
}

/** A project on its own is a workspace with no members. */
export interface Workspace {
  /** The real path of the root. */
  folder: string;
  manifest: Manifest;
  manager: Manager;
  /** The rules that its manager follows, in that manager's syntax. */
  overrides: Record<string, unknown>;
  members: Member[];
}

const PNPM_SETTINGS = "pnpm-workspace.yaml";
const PNPM_RECORD = "node_modules/.modules.yaml";

/** What an install left says more than a lock file, which may be a relic. */
const TRACES: [string, Manager][] = [
  [PNPM_RECORD, "pnpm"],
  ["node_modules/.package-lock.json", "npm"],
  ["pnpm-lock.yaml", "pnpm"],
  [PNPM_SETTINGS, "pnpm"],
  ["yarn.lock", "other"],
  ["bun.lock", "other"],
];

export const followLinks = Task.liftFallible(
  (path: string) => realpath(path),
  messageOf,
);
const findFiles = Task.liftFallible(
  (patterns: string[], cwd: string, ignore: string[]) =>
    glob(patterns, { cwd, ignore, expandDirectories: false }),
  messageOf,
);
const parseYaml = Result.liftFallible(
  (text: string): unknown => parse(text),
  (thrown) => `it is not valid YAML (${messageOf(thrown)})`,
);

const readSettings = Task.fn(function* (file: string) {
  if (!existsSync(file)) return Ok({});
  const text = yield* readText(file, { lossy: true, mayBeEmpty: true });
  return parseYaml(text)
    .map((data) => data ?? {})
    .andThen((data) =>
      isRecord(data) ? Ok(data) : Err(`it must hold keys, not ${show(data)}`)
    )
    .mapErr((why) => new FileError(file, why));
});

/** The folders that `patterns` name. The last pattern that matches decides. */
const findMembers = Task.fn(function* (root: string, patterns: string[]) {
  const toGlob = (pattern: string) =>
    pattern.replaceAll("\\", "/").replace(/^!?(\.?\/+)?/, "")
      .replace(/\/*$/, "/package.json");
  const excludes = (pattern: string) => pattern.startsWith("!");

  const folders = new Set<string>();
  for (const [index, pattern] of patterns.entries()) {
    if (excludes(pattern)) continue;
    const later = patterns.slice(index).filter(excludes).map(toGlob);
    const ignore = ["**/node_modules/**", ...later];
    const files = yield* findFiles([toGlob(pattern)], root, ignore);
    for (const file of files.sort()) folders.add(dirname(resolve(root, file)));
  }
  folders.delete(root);
  return Tasks.all([...folders].map(readMember));
});

const readMember = Task.fn(async (path: string) => {
  const folder = await followLinks(path).unwrapOr(path);
  const manifest = await readManifest(folder);
  const name = manifest.ok ? manifest.value.name : undefined;
  return Ok({ name: isText(name) ? name : basename(path), folder, manifest });
});

/** Up to version 10, pnpm prefers any overrides in package.json. */
const readOldPnpmOverrides = Task.fn(
  function* (folder: string, root: Manifest) {
    const record: Manifest = yield* readSettings(join(folder, PNPM_RECORD));
    const major = /^pnpm@(\d+)/.exec(`${record.packageManager}`)?.[1];
    const rules = {
      ...Object(root.resolutions),
      ...Object(Object(root.pnpm).overrides),
    };
    const isIgnored = Number(major) > 10 || Object.keys(rules).length === 0;
    return Ok(isIgnored ? undefined : rules);
  },
);

const readWorkspace = Task.fn(function* (folder: string, manifest: Manifest) {
  const [, manager = "npm"] = TRACES.find(([file]) =>
    existsSync(join(folder, file))
  ) ?? [];
  const isPnpm = manager === "pnpm";
  const file = join(folder, isPnpm ? PNPM_SETTINGS : "package.json");
  const settings: Manifest = isPnpm ? yield* readSettings(file) : {};

  const { workspaces } = manifest;
  const [field, patterns] = isPnpm
    ? ["packages", settings.packages ?? []]
    : ["workspaces", Object(workspaces).packages ?? workspaces ?? []];
  if (!Array.isArray(patterns) || !patterns.every(isText)) {
    return Err(new FileError(file, `"${field}" must be a list of folders`));
  }
  const overrides: unknown = (isPnpm
    ? (yield* readOldPnpmOverrides(folder, manifest)) ?? settings.overrides
    : manifest.overrides) ?? {};
  if (!isRecord(overrides)) {
    const why = `"overrides" must be an object, not ${show(overrides)}`;
    return Err(new FileError(file, why));
  }
  const members = yield* findMembers(folder, patterns)
    .mapErr((why) => new FileError(file, why));
  return Ok<Workspace>({ folder, manifest, manager, overrides, members });
});

/** The nearest workspace above `below` that has `member` among its members. */
function findAbove(
  member: string,
  below: string,
): Task<Workspace, FileError | None> {
  const folder = dirname(below);
  if (folder === below) return Task.fail(None);
  return readManifest(folder)
    .orElse(() => Ok({})) // like npm, pass over what is no project
    .andThen((manifest) => readWorkspace(folder, manifest))
    .andThen((workspace) =>
      workspace.members.some(({ folder }) => folder === member)
        ? Ok(workspace)
        : findAbove(member, folder)
    );
}

/** Takes the real path of a project, and its package.json. */
export const findWorkspace = (folder: string, manifest: Manifest) =>
  findAbove(folder, folder)
    .catchTag("None", () => readWorkspace(folder, manifest));
