// Tests how the server stops, over loopback.
import assert from "node:assert/strict";
import { once } from "node:events";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { test } from "node:test";
import { Task } from "@turnout/core";
import { listen } from "./listen.ts";

/** Starts a server whose handler answers only when the test lets it. */
async function startHeld() {
  const arrived = Task.deferred<AbortSignal, never>();
  const released = Task.deferred<void, never>();
  const server = await listen(async ({ url }, { signal }) => {
    if (url.endsWith("/quick")) return new Response("Quick");
    arrived.succeed(signal);
    await released.task.unwrap();
    return new Response(signal.aborted ? "Cancelled" : "Finished");
  });
  return { ...server, arrived: arrived.task, release: released.succeed };
}

const assertRefuses = ({ port }: { port: number }) =>
  assert.rejects(once(connect(port, "127.0.0.1"), "connect"), {
    code: "ECONNREFUSED",
  });

test("a shutdown takes no new connection, and finishes a request in flight", async () => {
  const server = await startHeld();
  const answer = fetch(server.url);
  await server.arrived;

  const closing = server.close(Infinity).run();
  await assertRefuses(server);
  assert(closing.peek().isNone());

  server.release();
  assert.equal((await answer).headers.get("connection"), "close");
  assert.equal(await (await answer).text(), "Finished");
  await closing;
});

test("a shutdown refuses a new request on a connection that is open", async () => {
  const server = await startHeld();
  const socket = connect(server.port, "127.0.0.1");
  // The second request is begun, so the connection does not count as idle.
  socket.write("GET /quick HTTP/1.1\r\nHost: a\r\n\r\nGET /quick HTTP/1.1\r\n");
  let first = "";
  while (!first.includes("Quick")) first += await once(socket, "data");
  socket.pause();
  const answer = fetch(server.url);
  await server.arrived;

  const closing = server.close(Infinity).run();
  socket.write("Host: a\r\n\r\n");
  assert.match(await text(socket), /^HTTP\/1.1 503 /);

  server.release();
  await Promise.all([answer, closing]);
});

test("after the grace period, a request is cancelled and still answered", async () => {
  const server = await startHeld();
  const answer = fetch(server.url);
  const signal = (await server.arrived).unwrap();

  const closing = server.close(1).run();
  await once(signal, "abort");
  await assertRefuses(server);
  assert(closing.peek().isNone());

  server.release();
  assert.equal(await (await answer).text(), "Cancelled");
  await closing;
});

test("a shutdown waits for a handler whose client has left", async () => {
  const server = await startHeld();
  const client = new AbortController();
  const left = assert.rejects(fetch(server.url, { signal: client.signal }));
  const signal = (await server.arrived).unwrap();
  client.abort();
  await Promise.all([left, once(signal, "abort")]);

  const closing = server.close(Infinity).run();
  await assertRefuses(server);
  assert(closing.peek().isNone());

  server.release();
  await closing;
});
