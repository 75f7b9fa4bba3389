// Installs the packed package as a user would, in an empty project outside the
// checkout. TURNOUT_TARBALL names the tarball; without it, one is packed.
import { cpSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { capture, type Outcome, output } from "../../scripts/lib/process.ts";
import { ROOT } from "../../scripts/lib/project.ts";
import { findOrPack } from "../../scripts/lib/tarball.ts";

/** A temporary project. It is removed when the test file ends. */
export interface Project {
  readonly folder: string;
  /** Writes files, given by their paths in the project. */
  write(files: Record<string, string>): void;
  /** Copies in the contents of a folder, given from the top of the checkout. */
  copy(from: string, to?: string): void;
  /** Lends it a package of the checkout: `link("eslint", "tests")`. */
  link(name: string, manifestFolder?: string): void;
  /** Runs a command there, whatever its exit code. */
  run(...command: string[]): Outcome;
  /** Gives what a command prints there, and throws if it fails. */
  output(...command: string[]): string;
}

/** Makes a folder that is removed when the test file ends. */
export function temporaryFolder(): string {
  const folder = Deno.realPathSync(
    Deno.makeTempDirSync({ prefix: "turnout_" }),
  );
  addEventListener("unload", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Puts off `make` until a test needs it, and then keeps its result. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => made ??= make();
}

/** The path of the tarball under test. */
export const tarball: () => string = once(() => findOrPack(temporaryFolder()));

/** The path of a command that this folder's manifest installs. */
export function tool(name: string): string {
  return join(ROOT, "tests/package/node_modules/.bin", name);
}

/** Makes a project that holds only the given files. */
export function createProject(files: Record<string, string> = {}): Project {
  const folder = temporaryFolder();
  const place = (path: string) => {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    return join(folder, path);
  };
  const project: Project = {
    folder,
    write(files) {
      for (const [path, text] of Object.entries(files)) {
        writeFileSync(place(path), text);
      }
    },
    copy(from, to = ".") {
      cpSync(join(ROOT, from), join(folder, to), { recursive: true });
    },
    link(name, manifestFolder = ".") {
      const path = join("node_modules", name);
      symlinkSync(join(ROOT, manifestFolder, path), place(path), "junction");
    },
    run: (...command) => capture(command, { cwd: folder }),
    output: (...command) => output(command, { cwd: folder }),
  };
  project.write(files);
  return project;
}

/** Makes an ES module project and installs the tarball, or `source`, in it. */
export function installPackage(source: string = tarball()): Project {
  const project = createProject({
    "package.json": JSON.stringify({ private: true, type: "module" }),
  });
  project.output("npm", "install", "--prefer-offline", "--no-audit", source);
  return project;
}
