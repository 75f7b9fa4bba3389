// Stands in for @std/semver where JSR cannot be reached.
import semver from "semver";

export interface SemVer {
  major: number;
  minor: number;
  patch: number;
  prerelease?: (string | number)[];
  build?: string[];
}

export function parse(value: string): SemVer {
  const found = typeof value === "string" ? semver.parse(value) : null;
  if (!found) throw new TypeError(`Cannot parse version: ${value}`);
  const { major, minor, patch, prerelease, build } = found;
  return {
    major,
    minor,
    patch,
    prerelease: [...prerelease],
    build: [...build],
  };
}

export function format(version: SemVer): string {
  const { major, minor, patch, prerelease = [], build = [] } = version;
  const suffix = (sign: string, parts: unknown[]) =>
    parts.length > 0 ? sign + parts.join(".") : "";
  return `${major}.${minor}.${patch}` +
    suffix("-", prerelease) + suffix("+", build);
}
