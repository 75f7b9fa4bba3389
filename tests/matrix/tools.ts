import { join } from "node:path";
import { ROOT } from "../../scripts/lib/project.ts";
import { once } from "../package/install.ts";
import { installWithFixtures } from "../package/programs.ts";

/** The path of a file that the matrix's manifest installs. */
export function installed(path: string): string {
  return join(ROOT, "tests/matrix/node_modules", path);
}

export const NODES = {
  "Node 20": installed("node20/bin/node"),
  "the newest Node": installed("node-latest/bin/node"),
};

/** The package, installed beside the fixtures of both suites. */
export const project = once(() => {
  const made = installWithFixtures();
  made.copy("tests/matrix/fixtures");
  return made;
});
