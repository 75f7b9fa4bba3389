// Turnout is seldom installed before the move, so the command brings its types.
// They seem to lie at the root of the disk, the last place that the compiler
// searches, so an installed copy comes first.
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { ts } from "../compiler.cts";

const BUNDLED = fileURLToPath(new URL("../core", import.meta.url));
const MOUNT = /^(\w:)?\/node_modules\/@turnout\/core(?=\/|$)/;
const ABOVE_MOUNT = /^(\w:)?\/node_modules(\/@turnout)?\/?$/;

/** Where a path of the compiler's really is. */
export function onDisk(path: string): string {
  const [mount] = path.match(MOUNT) ?? [];
  return mount && !existsSync(mount)
    ? BUNDLED + path.slice(mount.length)
    : path;
}

export function directoryExists(path: string): boolean {
  return ABOVE_MOUNT.test(path) || ts.sys.directoryExists(onDisk(path));
}
