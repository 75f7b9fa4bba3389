// The compiler makes many small objects. With Node's usual room for new ones, a
// sixth of a run goes on collecting them, and only a new process can have more.
import { spawn } from "node:child_process";
import { constants } from "node:os";
import process from "node:process";

const FLAGS = ["--min-semi-space-size=128", "--max-semi-space-size=128"];

export function wantsLargerHeap(): boolean {
  const isNode = !("bun" in process.versions || "deno" in process.versions);
  return isNode && !process.execArgv.some((flag) => /semi.space/.test(flag));
}

/** Runs this command again with a larger heap, and gives its exit code. */
export async function rerunWithLargerHeap(): Promise<number> {
  const child = spawn(
    process.execPath,
    [...FLAGS, ...process.execArgv, ...process.argv.slice(1)],
    { stdio: "inherit" },
  );
  // A command that was stopped must not go on to write.
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.on(signal, () => child.kill(signal));
  }
  return await new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on(
      "exit",
      (code, signal) =>
        resolve(signal ? 128 + constants.signals[signal] : code ?? 1),
    );
  });
}
