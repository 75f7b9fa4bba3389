// Works out what the root of a workspace asks for in place of a dependency.
import semver from "semver";
import { Option } from "@turnout/core";
import { isRecord, isText } from "../common/values.ts";
import type { Dependency, Manifest } from "./manifest.ts";
import { parseSpec } from "./spec.ts";
import type { Workspace } from "./workspace.ts";

/** With this value, pnpm leaves a dependency out. */
export const REMOVED = "-";

const entriesOf = (rules: unknown) =>
  Object.entries(isRecord(rules) ? rules : {});

/** Splits `name` or `@scope/name@range`. */
function parseKey(key: string) {
  const at = key.indexOf("@", 1);
  return at < 0
    ? { name: key }
    : { name: key.slice(0, at), range: key.slice(at + 1) };
}

const overlap = (a: unknown, b: string) =>
  isText(a) && semver.validRange(a) !== null && semver.validRange(b) !== null &&
  semver.intersects(a, b);

function byNpm({ name, spec }: Dependency, from: Manifest, root: Manifest) {
  const asked = parseSpec(isText(spec) ? spec : "").map(({ range }) =>
    range?.raw
  ).unwrapOr(undefined);
  // Rules under the name of a member come before the general ones.
  const own = from === root ? [] : entriesOf(root.overrides)
    .filter(([key]) => parseKey(key).name === from.name)
    .flatMap(([, rules]) => entriesOf(rules));
  const found = [...own, ...entriesOf(root.overrides)].find(([key]) => {
    const { name: target, range } = parseKey(key);
    return target === name && (!range || !asked || overlap(asked, range));
  });
  return Option(found)
    .map(([key, rule]) =>
      isRecord(rule) ? rule["."] ?? parseKey(key).range : rule
    )
    .filter((value) => value !== "*" && value !== "");
}

function byPnpm({ name, spec }: Dependency, from: Manifest, rules: unknown) {
  const matching = entriesOf(rules)
    .map(([key, value]) => {
      // The `>` of `parent>child`, as against that of `name@>1` or `>1 || >2`
      const [child, parent] = key.split(/(?<=[^ |@])>/).map(parseKey).reverse();
      return { ...child, parent, value };
    })
    .filter((rule) => rule.name === name)
    .filter(({ range }) => !range || range === spec || overlap(spec, range))
    .filter(({ parent }) =>
      !parent || parent.name === from.name &&
        (!parent.range || overlap(from.version, parent.range))
    );
  const specific = matching.filter(({ parent }) => parent);
  const candidates = specific.length > 0 ? specific : matching;
  const ranged = candidates.filter(({ range }) => range);
  return Option((ranged[0] ?? candidates[0])?.value);
}

/** `$name` stands for what the root itself asks of `name`. */
function dereference(value: unknown, root: Manifest) {
  if (!isText(value) || !value.startsWith("$")) return value;
  const specs = {
    ...Object(root.peerDependencies),
    ...Object(root.dependencies),
    ...Object(root.optionalDependencies),
    ...Object(root.devDependencies),
  };
  return specs[value.slice(1)] ?? value;
}

/** The spec that replaces that of `dependency` in the package `from`. */
export function overrideOf(
  dependency: Dependency,
  from: Manifest,
  { manager, manifest, overrides }: Workspace,
): Option<NonNullable<unknown>> {
  const found = manager === "pnpm"
    ? byPnpm(dependency, from, overrides)
    : byNpm(dependency, from, manifest);
  return found.map((value) => dereference(value, manifest))
    .filter((value) => value !== dependency.spec);
}

/** Whether Yarn or Bun may have replaced it, by rules that are not read here. */
export const mayBeResolved = ({ name }: Dependency, workspace: Workspace) =>
  workspace.manager === "other" &&
  entriesOf(workspace.manifest.resolutions)
    .some(([key]) => `/${key}@`.includes(`/${name}@`));
