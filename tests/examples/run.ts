// Runs the examples as real processes.
import { Buffer } from "node:buffer";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { capture, routeFlags } from "../../scripts/lib/process.ts";
import { ROOT } from "../../scripts/lib/project.ts";
import { temporaryFolder } from "../package/install.ts";

/** Without it, examples/package.json hides deno.json. */
export const CONFIG = `--config=${join(ROOT, "deno.json")}`;

/** The command that runs an example on Deno. */
export function onDeno(example: string, ...args: string[]) {
  const file = join(ROOT, "examples", example);
  return [Deno.execPath(), "run", "-A", CONFIG, ...routeFlags(), file, ...args];
}

export function run(example: string, ...args: string[]) {
  return capture(onDeno(example, ...args));
}

/** Starts a command, which is killed if the test ends first or hangs. */
export function start([program, ...args]: string[], limit = 60_000) {
  const child = new Deno.Command(program, {
    args,
    env: { NO_COLOR: "1" },
    stdout: "piped",
  }).spawn();
  const guard = setTimeout(() => child.kill("SIGKILL"), limit);
  const reader = child.stdout.pipeThrough(new TextDecoderStream()).getReader();
  let stdout = "";
  let ended = false;
  const read = async () => {
    const { value = "", done } = await reader.read();
    stdout += value;
    return !done;
  };
  const stop = async (signal: Deno.Signal) => {
    if (!ended) child.kill(signal);
    ended = true;
    while (await read());
    const { code } = await child.status;
    return { code, signal: (await child.status).signal, stdout };
  };
  return {
    stop,
    async printed(pattern: RegExp) {
      while (!pattern.test(stdout)) {
        if (await read()) continue;
        ended = true;
        throw new Error(`Ended without printing ${pattern}:\n${stdout}`);
      }
      return pattern.exec(stdout)!;
    },
    async [Symbol.asyncDispose]() {
      await stop("SIGKILL");
      clearTimeout(guard);
    },
  };
}

/** Makes a folder of files. What is not text or bytes is written as JSON. */
export function folderOf(files: Record<string, unknown>) {
  const folder = temporaryFolder();
  for (const [path, data] of Object.entries(files)) {
    const isRaw = typeof data === "string" || data instanceof Uint8Array;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), isRaw ? data : JSON.stringify(data));
  }
  return folder;
}

const utf16 = (text: string) => Buffer.from(text, "utf16le");

/** The ways in which editors and shells save a text. */
export const SAVED_AS: Record<string, (text: string) => string | Uint8Array> = {
  "UTF-8 with a mark": (text) => `\uFEFF${text}`,
  "UTF-8 with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "UTF-16LE with a mark and CRLF": (text) =>
    utf16(`\uFEFF${text.replaceAll("\n", "\r\n")}`),
  "UTF-16BE with a mark": (text) => utf16(`\uFEFF${text}`).swap16(),
  "UTF-16LE without a mark": utf16,
  "UTF-16BE without a mark": (text) => utf16(text).swap16(),
};

/** The cells of each row of check_deps's table: mark, name, type, wanted, found, status. */
export const rowsOf = (stdout: string) =>
  stdout.split("\n")
    .filter((line) => /^[✓✗] {2}/.test(line))
    .map((line) => line.split(/ {2,}/));
