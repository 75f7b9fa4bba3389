import assert from "node:assert/strict";
import { test } from "node:test";
import { getRequestListener } from "@hono/node-server";
import { Hono } from "hono";
import { Job, Task } from "@turnout/core";
import { ADA, gate, get, listen, NO_SEVEN } from "../helpers.ts";
import { app } from "../hono.ts";
import { describe } from "../hono_client.ts";
import { findUser } from "../users.ts";

test("the snippet answers with a status, and its client matches by tag", async (test) => {
  const url = await listen(test, getRequestListener(app.fetch));
  assert.deepEqual(await get(`${url}/users/1`), [200, {
    ok: true,
    value: ADA,
  }]);
  assert.deepEqual(await get(`${url}/users/7`), [
    404,
    { ok: false, error: NO_SEVEN },
  ]);
  assert.equal(await describe(url, "1"), "Found Ada");
  assert.equal(await describe(url, "7"), "No user 7");
});

test("a Job stops when the client leaves", async (test) => {
  const started = gate();
  const stopped = Task.deferred<string, never>();
  const slow = new Hono().get("/", (c) => {
    started.open();
    return Job.sleep(Infinity).run({ signal: c.req.raw.signal })
      .inspectErr((error) => stopped.succeed(error.name))
      .match({ Ok: () => c.text("Done"), Err: () => c.text("Stopped") });
  });
  const url = await listen(test, getRequestListener(slow.fetch));

  const client = new AbortController();
  const left = assert.rejects(fetch(url, { signal: client.signal }));
  await started.opened;
  client.abort();
  await left;
  assert.equal(await stopped.task.unwrap(), "AbortError");
});

test("trap: an Err with no status is answered with 200", async () => {
  const careless = new Hono().get(
    "/",
    async (c) => c.json(await findUser("7")),
  );
  assert.equal((await careless.request("/")).status, 200);
});
