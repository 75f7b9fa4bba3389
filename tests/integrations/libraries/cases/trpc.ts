import assert from "node:assert/strict";
import { test, type TestContext } from "node:test";
import { createTRPCClient, httpLink } from "@trpc/client";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import { ADA, get, listen, NO_SEVEN } from "../helpers.ts";
import { router } from "../trpc.ts";
import { describe } from "../trpc_client.ts";

async function start(test: TestContext) {
  const reported: string[] = [];
  const url = await listen(
    test,
    createHTTPHandler({
      router,
      onError: ({ error }) => reported.push(error.code),
    }),
  );
  const api = createTRPCClient<typeof router>({ links: [httpLink({ url })] });
  return { url, api, reported };
}

test("the client matches a procedure's error by tag", async (test) => {
  const { api } = await start(test);
  assert.equal(await describe(api, "1"), "Found Ada");
  assert.equal(await describe(api, "7"), "No user 7");
});

test("orThrow makes an Err an error of tRPC", async (test) => {
  const { url, api, reported } = await start(test);
  assert.deepEqual(await api.userOrThrow.query("1"), ADA);
  const [status] = await get(`${url}/userOrThrow?input="7"`);
  assert.deepEqual([status, reported], [404, ["NOT_FOUND"]]);
});

test("trap: a returned Err is a success", async (test) => {
  const { url, reported } = await start(test);
  assert.deepEqual(await get(`${url}/user?input="7"`), [
    200,
    { result: { data: { ok: false, error: NO_SEVEN } } },
  ]);
  assert.deepEqual(reported, []);
});
