import { execFileSync, spawn } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import process from "node:process";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

/** The absolute form of a path that is relative to bench/. */
export const path = (relative) =>
  fileURLToPath(new URL(relative, import.meta.url));

const installed = (relative, fallback) =>
  existsSync(path(relative)) ? path(relative) : fallback;

// A million running Jobs need more heap than V8 allows by default on small machines.
const V8_FLAGS = ["--expose-gc", "--max-old-space-size=4096"];

export const runtimes = {
  deno: {
    title: "Deno",
    command: installed("../node_modules/deno/deno", "deno"),
    // Without --no-config, the root's deno.json would resolve "@turnout/core" to the source.
    flags: [
      "run",
      "--no-config",
      "--no-lock",
      "--node-modules-dir=manual",
      "--allow-read",
      "--allow-env",
      `--v8-flags=${V8_FLAGS.join()}`,
    ],
  },
  // The scripts name the Node that runs npm, as `node` on their PATH is the newest.
  node: {
    title: `Node ${parseInt(process.versions.node)}`,
    command: process.execPath,
    flags: V8_FLAGS,
  },
  "node-latest": {
    title: `Node ${
      parseInt(
        JSON.parse(
          readFileSync(path("node_modules/node-latest/package.json"), "utf8"),
        ).version,
      )
    }`,
    command: path("node_modules/node-latest/bin/node"),
    flags: V8_FLAGS,
  },
  bun: {
    title: "Bun",
    command: installed("node_modules/.bin/bun", "bun"),
    flags: ["run", "--no-install"],
  },
};

export function version(runtime) {
  return execFileSync(runtimes[runtime].command, ["--version"], {
    encoding: "utf8",
  }).match(/\d+\.\d+\.\d+/)[0];
}

const TIME_LIMIT = 120_000;

/** Starts a script of probes/ that answers in lines of JSON. */
export function startProbe(runtime, script, args) {
  const { command, flags } = runtimes[runtime];
  const child = spawn(
    command,
    [...flags, path(`probes/${script}.js`), ...args],
    {
      cwd: path("."),
      stdio: ["pipe", "pipe", "inherit"],
      timeout: TIME_LIMIT,
    },
  );
  const ended = new Promise((resolve) => {
    child.on("error", (error) => resolve(error.message));
    child.on("close", (code, signal) => resolve(signal ?? `exit code ${code}`));
  });
  // Writing to a dead probe fails; `read` reports the death.
  child.stdin.on("error", () => {});
  const lines = createInterface({ input: child.stdout })
    [Symbol.asyncIterator]();

  async function read() {
    const line = await Promise.race([lines.next(), ended]);
    if (line.value !== undefined) return JSON.parse(line.value);
    throw new Error(
      `Cannot measure "${script} ${
        args.join(" ")
      }" on ${runtime} as it gave no answer: ${await ended}`,
    );
  }

  return {
    read,
    ask(line) {
      child.stdin.write(`${line}\n`);
      return read();
    },
    stop() {
      child.kill();
      return ended;
    },
  };
}

/** Runs a probe that gives one answer. */
export async function runProbe(runtime, script, args) {
  const probe = startProbe(runtime, script, args);
  try {
    return await probe.read();
  } finally {
    await probe.stop();
  }
}
