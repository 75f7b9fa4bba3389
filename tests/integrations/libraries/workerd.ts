import type { TestContext } from "node:test";
import { buildSync } from "esbuild";
import { Miniflare, type Request, Response } from "miniflare";
import { gate } from "./helpers.ts";

/** Runs a worker on workerd, with `settings` as the service that it calls. */
export function start(
  test: TestContext,
  file: string,
  settings: (path: string) => Response | Promise<Response>,
) {
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    format: "esm",
    external: ["node:*"],
    write: false,
  });
  const workerd = new Miniflare({
    cf: false,
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: "2026-04-01",
    compatibilityFlags: ["nodejs_als"],
    serviceBindings: {
      SETTINGS: ({ url }: Request) => settings(new URL(url).pathname),
    },
  });
  test.after(() => workerd.dispose());
  return async (path: string) => {
    const response = await workerd.dispatchFetch(`http://worker${path}`);
    return [response.status, (await response.text()).slice(0, 200)];
  };
}

/**
 * Starts a worker whose loads end only when `loaded` is opened. It calls
 * `/waiting` once a request waits, and `/leave` to wait for `mayLeave`.
 */
export function startHeld(test: TestContext, file: string) {
  const loaded = gate();
  const mayLeave = gate();
  let onWaiting = () => {};
  let loads = 0;
  const get = start(test, file, async (path) => {
    if (path === "/waiting") onWaiting();
    else if (path === "/leave") await mayLeave.opened;
    else {
      loads++;
      await loaded.opened;
    }
    return new Response("Hello");
  });
  /** Sends a request, and goes on once it waits. */
  async function send(path: string) {
    const waiting = gate();
    onWaiting = waiting.open;
    const answer = get(path);
    await waiting.opened;
    return { answer };
  }
  return { get, send, loaded, mayLeave, countLoads: () => loads };
}
