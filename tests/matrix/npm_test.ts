// The README's commands on npm 11, which warns of much that earlier ones allow,
// and on npm 12, which refuses it.
import { assertEquals, assertMatch } from "@std/assert";
import { delimiter, dirname, join } from "node:path";
import { createProject, once } from "../package/install.ts";
import { lines } from "../package/programs.ts";
import {
  assertInstalls,
  assertInstallsFromGit,
  documented,
  newCheckout,
  type Shell,
  shellWith,
} from "../package/readme.ts";
import { NODES } from "./tools.ts";

/** A shell with that npm, a Node that it supports, and none of our tools. */
function shellWithNpm(version: string): Shell {
  // In the matrix's manifest, its `npm` would be the one that install scripts run.
  const { folder } = createProject({ "package.json": "{}" });
  shellWith()(`npm install npm@${version}`, folder);
  const PATH = [
    join(folder, "node_modules/.bin"),
    dirname(NODES["the newest Node"]),
    ...Deno.env.get("PATH")!.split(delimiter)
      .filter((path) => !path.includes("node_modules")),
  ].join(delimiter);
  const shell = shellWith({ PATH });
  assertEquals(shell("npm --version", folder).trim(), version);
  return shell;
}

/** A user with that npm and one checkout, where once is enough to install. */
function userOf(version: string) {
  const shell = once(() => shellWithNpm(version));
  const checkout = once(newCheckout);
  const done = new Set<string>();

  /** Runs a line of the README in the checkout. */
  function type(pattern: RegExp, extra = ""): string {
    const steps = documented(pattern).split(" && ").filter((s) => !done.has(s));
    for (const step of steps) done.add(step);
    return shell()(steps.join(" && ") + extra, checkout());
  }
  return { shell, checkout, type };
}

const USERS = { "npm 11": userOf("11.21.3"), "npm 12": userOf("12.2.3") };

for (const [npm, { shell, checkout, type }] of Object.entries(USERS)) {
  Deno.test(`${npm} installs the package from git`, () => {
    assertInstallsFromGit(shell());
  });

  Deno.test(`${npm} packs the package, and installs the tarball with no warning`, () => {
    const tarball = join(checkout(), lines(type(/npm pack$/)).at(-1)!);
    const { folder } = assertInstalls(
      `npm install --loglevel=warn ${tarball} 2>stderr.txt`,
      shell(),
    );
    const said = Deno.readTextFileSync(join(folder, "stderr.txt"));
    // npm may also warn of the machine's own settings.
    assertEquals(
      lines(said).filter((line) => /turnout|script/i.test(line)),
      [],
    );
  });
}

Deno.test("npm 12 starts the main example", () => {
  const printed = USERS["npm 12"].type(/npm start$/);
  assertMatch(printed, /\n\d+ dependencies, 0 problems\n/);
});

Deno.test("npm 12 runs the tests", () => {
  // All that the tests need is installed, and these use what has install scripts.
  const printed = USERS["npm 12"]
    .type(/npm test$/, " -- tests/package/run_test.ts");
  assertMatch(printed, /\n\d+ passed, 0 failed\n/);
});
