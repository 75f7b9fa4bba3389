// A user's project in a temporary folder, and the packed command to run on it.
import { spawnSync } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import process from "node:process";
import { HOME, TSC_7 } from "../../scripts/steps.js";

const INSTALLED = process.env.TURNOUT_INSTALLED;
if (!INSTALLED) throw new Error("Run the tests with npm test");

export const COMMAND = join(INSTALLED, ".bin/turnout-migrate");

export const OPTIONS = {
  target: "es2022",
  lib: ["es2022"],
  module: "preserve",
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
};
export const TSCONFIG = JSON.stringify({ compilerOptions: OPTIONS });

const FOLDERS = [];
process.on("exit", () => {
  for (const path of FOLDERS) rmSync(path, { recursive: true });
});

export class Project {
  path = realpathSync(mkdtempSync(join(tmpdir(), "turnout project ")));

  constructor(files = {}) {
    FOLDERS.push(this.path);
    this.write(files);
  }

  /** A project with a tsconfig and neverthrow. */
  static with(files) {
    return new Project({ "tsconfig.json": TSCONFIG, ...files })
      .install("neverthrow");
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.path, name)), { recursive: true });
      writeFileSync(join(this.path, name), content);
    }
  }

  read(name, encoding = "utf8") {
    return readFileSync(join(this.path, name), encoding);
  }

  /** The bytes of every file that is not installed. */
  snapshot() {
    return Object.fromEntries(
      readdirSync(this.path, { recursive: true, withFileTypes: true })
        .filter((entry) => entry.isFile())
        .map((entry) => join(entry.parentPath, entry.name))
        .filter((path) => !path.includes("node_modules"))
        .map((path) => [path, readFileSync(path, "latin1")]),
    );
  }

  install(...names) {
    for (const name of names) {
      const from = name === "@turnout/core"
        ? INSTALLED
        : join(HOME, "node_modules");
      cpSync(join(from, name), join(this.path, "node_modules", name), {
        recursive: true,
      });
    }
    return this;
  }

  uninstall(name) {
    rmSync(join(this.path, "node_modules", name), { recursive: true });
  }

  /** Installs a package of the workspace, as a package manager does. */
  link(name, folder) {
    const link = join(this.path, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(this.path, folder), link, "junction");
  }

  #run(command, args) {
    // A test run inside this one would otherwise report to it, and not fail.
    const { NODE_TEST_CONTEXT: _, ...env } = process.env;
    const { status, stdout, stderr } = spawnSync(command, args, {
      cwd: this.path,
      env,
      encoding: "utf8",
    });
    return { status, stdout, stderr };
  }

  node(...args) {
    return this.#run(process.execPath, args);
  }

  tsc(...args) {
    return this.node(TSC_7, ...args);
  }

  migrate(...args) {
    return this.#run(COMMAND, args);
  }
}

export const SILENT = { status: 0, stdout: "", stderr: "" };

/** The type errors that a run has reported, each as `file:line code`. */
export function newErrorsIn(stdout) {
  return [...stdout.matchAll(/^(\S+): New type error (TS\d+)/gm)]
    .map(([, place, code]) => `${place} ${code}`);
}
