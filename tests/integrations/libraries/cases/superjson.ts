import assert from "node:assert/strict";
import { test } from "node:test";
import { createTRPCClient, httpLink } from "@trpc/client";
import { initTRPC } from "@trpc/server";
import { createHTTPHandler } from "@trpc/server/adapters/standalone";
import superjson from "superjson";
import { Err, Ok, Result, Task } from "@turnout/core";
import { listen } from "../helpers.ts";
import { decode, encode } from "../superjson.ts";

const ORDER = { placed: new Date(0), items: new Map([["tea", 2]]) };
const FLATTENED = { placed: "1970-01-01T00:00:00.000Z", items: {} };

test("the snippet keeps the Dates and Maps of an Ok", () => {
  assert.deepEqual(decode(encode(Ok(ORDER))), Ok(ORDER));
});

test("an error arrives in its wire form", () => {
  assert.deepEqual(
    decode(encode(Err({ _tag: "Late", ...ORDER }))),
    Err({ _tag: "Late", placed: new Date(0), items: [["tea", 2]] }),
  );
});

test("trap: inside a Result, a Date becomes a string and a Map {}", () => {
  assert.deepEqual(decode(superjson.stringify(Ok(ORDER))), Ok(FLATTENED));
});

test("as tRPC's transformer, it needs toJSON() too", async (test) => {
  const t = initTRPC.create({ transformer: superjson });
  const router = t.router({
    bare: t.procedure.query(() => Task.succeed(ORDER)),
    plain: t.procedure.query(async () => (await Task.succeed(ORDER)).toJSON()),
  });
  const url = await listen(test, createHTTPHandler({ router }));
  const api = createTRPCClient<typeof router>({
    links: [httpLink({ url, transformer: superjson })],
  });

  assert.deepEqual(Result.fromJSON(await api.plain.query()), Ok(ORDER));
  assert.deepEqual(Result.fromJSON(await api.bare.query()), Ok(FLATTENED));
});
