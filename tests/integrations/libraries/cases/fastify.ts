import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import Fastify, { type FastifyInstance } from "fastify";
import { app } from "../fastify.ts";
import { ADA, get, hangs, listen, NO_SEVEN } from "../helpers.ts";
import { findUser } from "../users.ts";

const NOT_FOUND = { ok: false, error: NO_SEVEN };

async function start(test: TestContext, app: FastifyInstance) {
  await app.ready();
  return listen(test, app.routing);
}

test("the snippet answers an Ok and an Err", async (test) => {
  const url = await start(test, app);
  assert.deepEqual(await get(`${url}/users/1`), [200, {
    ok: true,
    value: ADA,
  }]);
  assert.deepEqual(await get(`${url}/users/7`), [404, NOT_FOUND]);
});

test("trap: a returned Err is answered with 200", async (test) => {
  const url = await start(test, Fastify().get("/", () => findUser("7")));
  assert.deepEqual(await get(url), [200, NOT_FOUND]);
});

test("trap: a callback that returns the reply hangs", async (test) => {
  const careless = Fastify()
    .get("/", (_, reply) => findUser("7").inspectErr(() => reply.code(404)));
  assert(await hangs(fetch(await start(test, careless))));
});
