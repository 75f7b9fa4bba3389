// The steps that the build, the tests and the benchmark share.
import { execFile } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const HOME = fileURLToPath(new URL("..", import.meta.url));
export const TSC_6 = join(HOME, "node_modules/typescript/bin/tsc");
/** The native compiler, which is several times as fast. */
export const TSC_7 = join(HOME, "node_modules/typescript-7/bin/tsc");

/** Runs a command, and gives the last line that it prints. */
export async function run([command, ...args], cwd) {
  // `npm --prefix` would steer every npm below it to the same folder.
  const env = Object.fromEntries(
    Object.entries(process.env)
      .filter(([name]) => !/^npm_config_(\w+_)?prefix$/i.test(name)),
  );
  try {
    const { stdout } = await promisify(execFile)(command, args, { cwd, env });
    return stdout.trim().split("\n").at(-1);
  } catch (error) {
    console.error(error.message, error.stdout);
    process.exit(1);
  }
}

/** Installs what a folder's lock file names, unless it is there. */
export async function install(folder) {
  const read = (...path) => JSON.parse(readFileSync(join(folder, ...path)));
  const isStale = Object.entries(read("package-lock.json").packages).some(
    ([path, { version, optional }]) =>
      path &&
      (existsSync(join(folder, path, "package.json"))
        ? read(path, "package.json").version.replace(/^v/, "") !== version
        : !optional),
  );
  if (!isStale) return;
  console.error(`Installing the dependencies of ${folder}`);
  await run(
    ["npm", "install", "--no-save", "--include=dev", "--ignore-scripts"],
    folder,
  );
}

/** Type-checks src/ and compiles it into dist/, beside the core's types. */
export async function build() {
  await install(HOME);
  rmSync(join(HOME, "dist"), { recursive: true, force: true });
  await run([process.execPath, TSC_7], HOME);
  await run([process.execPath, TSC_7, "--project", "tsconfig.core.json"], HOME);
  writeFileSync(
    join(HOME, "dist/core/package.json"),
    JSON.stringify({ types: "./mod.d.ts", exports: "./mod.js" }),
  );
}
