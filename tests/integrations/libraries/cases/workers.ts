import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { Response } from "miniflare";
import { hangs } from "../helpers.ts";
import { start, startHeld } from "../workerd.ts";

const startSharing = (test: TestContext) =>
  startHeld(test, "sharing_worker.ts");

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
