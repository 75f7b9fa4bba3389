import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { buildSync } from "esbuild";
import { Miniflare, type Request, Response } from "miniflare";
import { gate, hangs } from "../helpers.ts";

/** Runs a worker on workerd, with `settings` as the service that it calls. */
function start(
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

/** Starts the sharing worker, whose load ends only when `loaded` is opened. */
function startSharing(test: TestContext) {
  const loaded = gate();
  let onWaiting = () => {};
  let loads = 0;
  const get = start(test, "sharing_worker.ts", async (path) => {
    if (path === "/waiting") onWaiting();
    else {
      loads++;
      await loaded.opened;
    }
    return new Response("Hello");
  });
  /** Sends a request, and goes on once it waits for the shared Task. */
  async function send(path: string) {
    const waiting = gate();
    onWaiting = waiting.open;
    const answer = get(path);
    await waiting.opened;
    return { answer };
  }
  return { send, loaded, countLoads: () => loads };
}

for (const way of ["promise", "await", "map", "block", "job"]) {
  test(`requests share a load by ${way}, each in its own context`, async (test) => {
    const { send, loaded, countLoads } = startSharing(test);
    const ann = await send(`/${way}/ann`);
    const bob = await send(`/${way}/bob`);
    // Time for workerd to cancel a request that seems to wait for nothing.
    await setTimeout(300);
    loaded.open();
    assert.deepEqual(await ann.answer, [200, "Hello, ann"]);
    assert.deepEqual(await bob.answer, [200, "Hello, bob"]);

    const eve = await send(`/${way}/eve`);
    assert.deepEqual(await eve.answer, [200, "Hello, eve"]);
    assert.equal(countLoads(), 1);
  });
}

test("waitUntil takes a Task, and keeps its work past the answer", async (test) => {
  const { send, loaded } = startSharing(test);
  assert.deepEqual(await (await send("/leave/ann/keep")).answer, [200, "Left"]);
  const bob = await send("/map/bob");
  loaded.open();
  assert.deepEqual(await bob.answer, [200, "Hello, bob"]);
});

test("trap: without waitUntil, the work ends with its request", async (test) => {
  const { send, loaded } = startSharing(test);
  assert.deepEqual(await (await send("/leave/ann")).answer, [200, "Left"]);
  const bob = await send("/map/bob");
  loaded.open();
  assert(await hangs(bob.answer));
});

test("the snippet forgets a failure, and keeps a success", async (test) => {
  let loads = 0;
  const get = start(
    test,
    "./worker.ts",
    () => new Response("Hello", { status: ++loads === 1 ? 500 : 200 }),
  );
  assert.deepEqual(await get("/"), [503, ""]);
  assert.deepEqual(await Promise.all([get("/"), get("/")]), [
    [200, "Hello"],
    [200, "Hello"],
  ]);
  assert.equal(loads, 2);
});
