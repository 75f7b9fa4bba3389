// What starting PostgreSQL and starting Redis have in common.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";

/** A server on loopback. Disposing of it stops it and removes its files. */
export interface Server extends AsyncDisposable {
  readonly port: number;
}

interface Launch {
  /** The server's scratch folder. */
  folder: string;
  command(port: number): string[];
  /** What it logs once it takes connections. */
  ready: string;
  user?: { uid: number; gid: number } | undefined;
}

const PATIENCE_MS = 120_000;

function findFreePort(): number {
  using listener = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return listener.addr.port;
}

/** Starts a server on a free port, and waits until it is ready. */
export async function launch(options: Launch): Promise<Server> {
  // Another test may take the port before the server does.
  for (let attempt = 1;; attempt++) {
    try {
      return await launchOn(findFreePort(), options);
    } catch (error) {
      if (attempt < 3 && String(error).includes("already in use")) continue;
      Deno.removeSync(options.folder, { recursive: true });
      throw error;
    }
  }
}

async function launchOn(
  port: number,
  { folder, command, ready, user }: Launch,
): Promise<Server> {
  const log = `${port}.log`;
  // A pipe would fill up, since nothing can read it while the cases run.
  const child = new Deno.Command("sh", {
    args: ["-c", `exec "$@" >${log} 2>&1`, "sh", ...command(port)],
    cwd: folder,
    env: { LC_ALL: "C" },
    ...user,
  }).spawn();
  let isRunning = true;
  const exited = child.status.then(() => isRunning = false);

  async function stop() {
    // On SIGTERM, PostgreSQL would wait for its clients to leave.
    if (isRunning) child.kill("SIGINT");
    await exited;
  }

  const deadline = Date.now() + PATIENCE_MS;
  let said = "";
  while (!said.includes(ready)) {
    const isHopeless = !isRunning || Date.now() > deadline;
    await setTimeout(20);
    said = readIfThere(join(folder, log));
    if (isHopeless) {
      await stop();
      throw new Error(`Cannot start ${command(port)[0]}. It said:\n${said}`);
    }
  }

  return {
    port,
    async [Symbol.asyncDispose]() {
      await stop();
      Deno.removeSync(folder, { recursive: true });
    },
  };
}

function readIfThere(path: string): string {
  return existsSync(path) ? readFileSync(path, "utf8") : "";
}
