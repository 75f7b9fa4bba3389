// Starts processes of caller.ts, and the upstream that they call.
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { text } from "node:stream/consumers";
import type { TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { buildSync } from "esbuild";
import type { LockOptions } from "redis-semaphore";
import { gate, listen } from "../libraries/helpers.ts";

export interface Orders {
  upstream: string;
  policy:
    | { key: string; places: number; options?: LockOptions }
    | { key: string; perSecond: number };
  seed: number;
  /** It calls all of these at once. */
  paths: string[];
  /** With this, most calls get a seeded timeout, of less than so many ms. */
  timeoutsBelow?: number;
}

const CALLER = "out/caller.mjs";
buildSync({
  entryPoints: ["./caller.ts"],
  bundle: true,
  packages: "external",
  format: "esm",
  outfile: CALLER,
});

export function startCaller(test: TestContext, orders: Orders) {
  const child = spawn(process.execPath, [CALLER, JSON.stringify(orders)]);
  const ended = Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "exit"),
  ]);
  async function kill() {
    child.kill("SIGKILL");
    await ended;
  }
  test.after(kill);

  /** The tag of each answer, once the process has ended well. */
  async function answers(): Promise<string[]> {
    const [stdout, stderr, [code]] = await ended;
    if (code !== 0) throw new Error(`A caller exited with ${code}: ${stderr}`);
    return JSON.parse(stdout);
  }
  return { kill, answers };
}

/**
 * Starts an upstream that lets `callers` processes begin together. It answers
 * `/work` after a moment, and `/hold` when it is told to.
 */
export async function startUpstream(test: TestContext, callers: number) {
  const allReady = gate();
  const letGo = gate();
  const open = new Set<unknown>();
  let ready = 0;
  let begunAt = 0;
  const seen = {
    /** The most calls that were open at once. */
    peak: 0,
    /** When each call came, in ms since the callers were let begin. */
    arrivals: [] as number[],
  };

  const url = await listen(test, async (request, response) => {
    if (request.url === "/ready") {
      if (++ready === callers) {
        begunAt = Date.now();
        allReady.open();
      }
      await allReady.opened;
    } else {
      seen.arrivals.push(Date.now() - begunAt);
      seen.peak = Math.max(seen.peak, open.add(response).size);
      response.on("close", () => open.delete(response));
      await (request.url === "/hold" ? letGo.opened : setTimeout(15));
      open.delete(response);
    }
    response.end();
  });
  return { url, seen, countOpen: () => open.size, letGo: letGo.open };
}

export const times = (count: number, path: string): string[] =>
  Array(count).fill(path);
