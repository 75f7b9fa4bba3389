// Works out what the text beside a dependency's name asks for.
import semver from "semver";
import { Err, Ok, Result } from "@turnout/core";

export interface Wanted {
  /** The versions that will do. Without it, any will. */
  range?: semver.Range;
  /** The real name of the package behind an alias. */
  name?: string;
  /** Where the package comes from, if no range describes it. */
  source?: string;
}

const parseRange = Result.liftFallible(
  (text: string) => new semver.Range(text, { loose: true }),
);

/** The first pattern that matches names the source. */
const SOURCES = Object.entries({
  "workspace": /^workspace:/,
  "catalog": /^catalog:/,
  "link": /^(link|portal):/,
  "local path": /^(file:|\.|~?[/\\]|[a-z]:[/\\])/i,
  "git": /^(git(\+\w+|hub|lab)?|gist|bitbucket|ssh):|^[\w.-]+@[\w.-]+:/i,
  "URL": /^https?:/i,
  "tarball": /^[^#]*\.(tgz|tar|tar\.gz)$/i,
  "GitHub": /^[\w.-]+\/[\w.-]+(#.*)?$/,
  "other protocol": /^(jsr|patch|exec):/,
});

// `npm:real-name`, `npm:@scope/real-name@^1` or `workspace:real-name@*`
const ALIAS =
  /^(?:npm:(?!\d+\.\d)|workspace:(?=.+@))((?:@[\w.-]+\/)?[\w.-]+)(?:@(.*))?$/;
// `workspace:^1`, Yarn's `npm:^1`, or a git URL that ends in `#semver:^1`
const INNER_RANGE = /^(?:workspace:|npm:)([\s^~<>=v]*\d.*)$|#semver:(.+)$/;

export function parseSpec(spec: string): Result<Wanted, "InvalidSpec"> {
  const [, name, version = ""] = ALIAS.exec(spec) ?? [];
  if (name) return parseSpec(version).map((wanted) => ({ ...wanted, name }));

  const [, afterProtocol, afterUrl] = INNER_RANGE.exec(spec) ?? [];
  const inner = afterProtocol ?? afterUrl;
  if (inner) return parseSpec(inner);

  const [source] = SOURCES.find(([, pattern]) => pattern.test(spec)) ?? [];
  if (source) return Ok({ source });

  // For npm these two admit prereleases too, which as ranges they would not.
  if (spec === "" || spec === "*") return Ok({});

  return parseRange(spec)
    .map((range) => ({ range }))
    .orElse(() =>
      /^\w[\w.-]*$/.test(spec) ? Ok({ source: "tag" }) : Err("InvalidSpec")
    );
}
