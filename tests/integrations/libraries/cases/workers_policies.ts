// Which policies the requests of a Cloudflare Worker can share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { Response } from "miniflare";
import { hangs, until } from "../helpers.ts";
import { start, startHeld } from "../workerd.ts";

const WORKER = "policy_worker.ts";

function assertCancelled([status, text]: unknown[]) {
  assert.equal(status, 500);
  assert.match(String(text), /your Worker's code had hung/);
}

test("trap: a shared Limiter gives one 200 and two 500s, and jams", async (test) => {
  const { get, send, loaded, countLoads } = startHeld(test, WORKER);
  const first = await send("/sharedLimit");
  const waiters = await Promise.all([get("/sharedLimit"), get("/sharedLimit")]);
  waiters.forEach(assertCancelled);
  loaded.open();
  assert.deepEqual(await first.answer, [200, "Hello"]);

  assertCancelled(await get("/sharedLimit"));
  assert.equal(countLoads(), 1);
});

test("a Limiter for each request limits that request", async (test) => {
  const { send, loaded, countLoads } = startHeld(test, WORKER);
  const requests = [];
  for (let n = 0; n < 3; n++) requests.push(await send("/ownLimit"));
  await until(() => countLoads() >= 3);
  assert.equal(countLoads(), 3);

  loaded.open();
  for (const { answer } of requests) {
    assert.deepEqual(await answer, [200, "Hello,Hello"]);
  }
});

test("a shared Breaker counts the failures of all requests", async (test) => {
  const get = start(test, WORKER, () => new Response(null, { status: 500 }));
  assert.deepEqual(await Promise.all([get("/breaker"), get("/breaker")]), [
    [503, "Error"],
    [503, "Error"],
  ]);
  assert.deepEqual(await get("/breaker"), [503, "CircuitOpenError"]);
});

for (const way of ["memo", "memoWithSignal"]) {
  test(`a shared Memo loads once for all requests: ${way}`, async (test) => {
    const { get, send, loaded, countLoads } = startHeld(test, WORKER);
    const requests = [];
    for (let n = 0; n < 3; n++) requests.push(await send(`/${way}`));
    // Time for workerd to cancel a request that seems to wait for nothing.
    await setTimeout(300);
    loaded.open();

    for (const { answer } of requests) {
      assert.deepEqual(await answer, [200, "Hello"]);
    }
    assert.deepEqual(await get(`/${way}`), [200, "Hello"]);
    assert.equal(countLoads(), 1);
  });
}

test("trap: a Memo's key jams if its first request leaves", async (test) => {
  const { send, loaded, mayLeave } = startHeld(test, WORKER);
  const first = await send("/memoLeaving");
  const second = await send("/memo");
  mayLeave.open();
  assert.deepEqual(await first.answer, [200, "Left"]);
  loaded.open();

  const later = await send("/memo");
  assert(await hangs(Promise.race([second.answer, later.answer])));
});

test("with a run given to waitUntil, it does not", async (test) => {
  const { send, loaded, mayLeave } = startHeld(test, WORKER);
  const first = await send("/memoLeavingWithWaitUntil");
  const second = await send("/memo");
  mayLeave.open();
  assert.deepEqual(await first.answer, [200, "Left"]);
  loaded.open();
  assert.deepEqual(await second.answer, [200, "Hello"]);
});
