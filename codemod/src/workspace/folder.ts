import { spawnSync } from "node:child_process";
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { posix, relative, resolve } from "node:path";
import process from "node:process";
import { Refusal } from "../refusal.ts";

/** Without git to say what is ignored, these are taken for build output. */
const OUTPUT = /^(\..*|dist|build|out|coverage)$/;

/** A real, absolute path with forward slashes, as the compiler writes them. */
export function canonical(path: string): string {
  const real = existsSync(path) ? realpathSync(path) : resolve(path);
  return real.replaceAll("\\", "/");
}

/** A path as the user would type it. */
export function shown(path: string): string {
  return relative(process.cwd(), path).replaceAll("\\", "/") || ".";
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(folder.replace(/\/?$/, "/"));
}

/** The folders above a path, the nearest first. */
export function ancestorsOf(path: string): string[] {
  const parent = posix.dirname(path);
  return parent === path || parent === "."
    ? []
    : [parent, ...ancestorsOf(parent)];
}

/** The folder that the command was given. */
export class Folder {
  readonly path: string;
  /** Every file in it that moves and is not ignored. */
  readonly files: string[] = [];
  readonly skipped: string[];

  constructor(path: string, skip: string[]) {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) {
      throw new Refusal(
        `${path} is not a folder. Give the folder that holds your tsconfig.json`,
      );
    }
    const missing = skip.find((each) => !existsSync(each));
    if (missing !== undefined) {
      throw new Refusal(
        `Cannot skip ${missing} as it does not exist. Give --skip a path from the current folder`,
      );
    }
    this.path = canonical(path);
    this.skipped = skip.map(canonical);
    this.#walk(this.path, this.#ignoredByGit());
  }

  /** Whether a file leaves neverthrow in this run. */
  moves(path: string): boolean {
    return isInside(path, this.path) &&
      !path.slice(this.path.length).includes("/node_modules/") &&
      !this.skips(path);
  }

  skips(path: string): boolean {
    return this.skipped.some((skipped) => isInside(path, skipped));
  }

  #ignoredByGit(): Set<string> | undefined {
    const { status, stdout } = spawnSync(
      "git",
      ["ls-files", "-zoi", "--exclude-standard", "--directory"],
      { cwd: this.path, encoding: "utf8", maxBuffer: Infinity },
    );
    const ignored = status === 0 ? stdout.split("\0") : ["./"];
    // Git knows nothing of a folder that it ignores as a whole.
    if (ignored.includes("./")) return undefined;
    return new Set(
      ignored.map((path) => posix.join(this.path, path.replace(/\/$/, ""))),
    );
  }

  #walk(folder: string, ignored: Set<string> | undefined): void {
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = posix.join(folder, entry.name);
      if (ignored?.has(path) || !this.moves(path)) continue;
      if (entry.isFile()) this.files.push(path);
      else if (
        entry.isDirectory() &&
        !/^(node_modules|\.git|\.yarn)$/.test(entry.name) &&
        (ignored || !OUTPUT.test(entry.name))
      ) this.#walk(path, ignored);
    }
  }
}
