// The README's commands on npm 12, which refuses much that earlier ones allow.
import { assertMatch } from "@std/assert";
import { delimiter, dirname, join } from "node:path";
import { createProject, once } from "../package/install.ts";
import { lines } from "../package/programs.ts";
import {
  assertInstalls,
  assertInstallsFromGit,
  documented,
  newCheckout,
  shellWith,
} from "../package/readme.ts";
import { NODES } from "./tools.ts";

// In the matrix's manifest, its `npm` would be the one that install scripts run.
const NPM = "npm@12.2.3";

/** A shell with that npm, a Node that it supports, and none of our tools. */
const shell = once(() => {
  const { folder } = createProject({ "package.json": "{}" });
  shellWith()(`npm install ${NPM}`, folder);
  const PATH = [
    join(folder, "node_modules/.bin"),
    dirname(NODES["the newest Node"]),
    ...Deno.env.get("PATH")!.split(delimiter)
      .filter((path) => !path.includes("node_modules")),
  ].join(delimiter);
  const made = shellWith({ PATH });
  assertMatch(made("npm --version", folder), /^12\./);
  return made;
});

const checkout = once(newCheckout);
const done = new Set<string>();

/** Runs a line of the README in one checkout, where once is enough to install. */
function type(pattern: RegExp, extra = ""): string {
  const steps = documented(pattern).split(" && ").filter((s) => !done.has(s));
  for (const step of steps) done.add(step);
  return shell()(steps.join(" && ") + extra, checkout());
}

Deno.test("npm 12 installs the package from git", () => {
  assertInstallsFromGit(shell());
});

Deno.test("npm 12 packs the package, and installs the tarball", () => {
  const tarball = join(checkout(), lines(type(/npm pack$/)).at(-1)!);
  assertInstalls(`npm install ${tarball}`, shell());
});

Deno.test("npm 12 starts the main example", () => {
  assertMatch(type(/npm start$/), /\n\d+ dependencies, 0 problems\n/);
});

Deno.test("npm 12 runs the tests", () => {
  // All that the tests need is installed, and these use what has install scripts.
  const printed = type(/npm test$/, " -- tests/package/run_test.ts");
  assertMatch(printed, /\n\d+ passed, 0 failed\n/);
});
