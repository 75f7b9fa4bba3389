// Lifts a function that throws into one that gives a Result.
import process from "node:process";
import { format, parse } from "@std/semver";
import { Result } from "@turnout/core";

const parseVersion = Result.liftFallible(parse, () => "not a version");

const given = process.argv.slice(2);
for (const text of given.length > 0 ? given : ["1.4.2", "v0.9.0"]) {
  const nextMajor = parseVersion(text)
    .map(({ major }) => format({ major: major + 1, minor: 0, patch: 0 }));

  console.log(`Next major of ${text}: ${nextMajor}`);
  if (!nextMajor.ok) process.exitCode = 1;
}
