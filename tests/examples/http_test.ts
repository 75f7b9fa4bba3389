// The `fetch` wrapper, against real sockets.
import type { RequestListener } from "node:http";
import { assert, assertEquals, assertRejects } from "@std/assert";
import { Job, Ok } from "@turnout/core";
import {
  fetchBytes,
  fetchJson,
  fetchText,
  politely,
  retryAfterIn,
  StatusError,
} from "../../examples/common/http.ts";
import { serve } from "../../examples/common/serve.ts";

async function serving(listener: RequestListener) {
  const { url, close } = await serve(listener);
  return { url, [Symbol.asyncDispose]: close };
}

/** A server that starts a body and never ends it. */
async function stalling(status: number) {
  const arrived = Promise.withResolvers<void>();
  const closed = Promise.withResolvers<void>();
  const server = await serving((request, response) => {
    request.socket.once("close", () => closed.resolve());
    response.writeHead(status).write("Half", () => arrived.resolve());
  });
  // The limit only keeps a failing test from hanging.
  const closing = Job.fromFallible(() => closed.promise).timeout(5000);
  const assertClosed = () => closing.run().expect("The socket stayed open");
  return { ...server, arrived: arrived.promise, assertClosed };
}

Deno.test("fetchJson sends the request again whole, and decodes", async () => {
  let requests = 0;
  await using server = await serving((request, response) => {
    if (++requests === 1) response.writeHead(503).end();
    else request.pipe(response);
  });
  const result = await fetchJson(server.url, Ok, { method: "PUT", body: "[1]" })
    .retry({ ...politely, delay: 0 })
    .run();
  assertEquals([result.unwrap(), requests], [[1], 2]);
});

Deno.test("fetchJson gives a DecodeError, which is not retried", async () => {
  let requests = 0;
  await using server = await serving((_, response) => {
    response.end(`<p>${++requests}`);
  });
  const error = await fetchJson(server.url, Ok).retry(politely).run()
    .unwrapErr();
  assertEquals([error.name, requests], ["DecodeError", 1]);
});

Deno.test("fetchText gives a NetworkError for a body that is cut short", async () => {
  await using server = await serving((_, response) => {
    response.writeHead(200, { "Content-Length": 100 })
      .write("Half", () => response.destroy());
  });
  const error = await fetchText(server.url).run().unwrapErr();
  assertEquals([error.name, error.url], ["NetworkError", `${server.url}/`]);
  assert(error.cause instanceof Error);
});

Deno.test("fetchBytes closes the socket when a stalled body times out", async () => {
  await using server = await stalling(200);
  const error = await fetchBytes(server.url).timeout(1000).run().unwrapErr();
  assertEquals(error.name, "TimeoutError");
  await server.assertClosed();
});

Deno.test("fetchBytes closes the socket when it is aborted", async () => {
  await using server = await stalling(200);
  const controller = new AbortController();
  const task = fetchBytes(server.url).run({ signal: controller.signal });
  await server.arrived;
  controller.abort();
  assertEquals((await task.unwrapErr()).name, "AbortError");
  await server.assertClosed();
});

Deno.test("fetchBytes releases the unread body of a failure", async () => {
  await using server = await stalling(500);
  const error = await fetchBytes(server.url).run().unwrapErr();
  assertEquals(error.message, "The server answered 500");
  await server.assertClosed();
});

Deno.test("fetchBytes stops reading a stream to send when it is cancelled", async () => {
  await using server = await serving((_, response) => response.end());
  const controller = new AbortController();
  let chunks = 0;
  const body = new ReadableStream({
    pull(stream) {
      if (++chunks === 5) controller.abort();
      if (chunks === 1000) stream.close();
      else stream.enqueue(new Uint8Array(1));
    },
  });
  const error = await fetchBytes(server.url, { method: "PUT", body })
    .run({ signal: controller.signal }).unwrapErr();
  await Job.sleep(0).run();
  assertEquals(error.name, "AbortError");
  assert(chunks < 20, `${chunks} chunks were read`);
});

Deno.test("fetchBytes treats a malformed URL as a bug", async () => {
  await assertRejects(
    () => fetchBytes("no URL").retry(politely).run(),
    TypeError,
  );
});

Deno.test("retryAfterIn reads seconds and the three forms of date", () => {
  const date = "Sun, 06 Nov 1994 08:49:30 GMT";
  const cases = {
    "120": 120_000,
    "0": 0,
    "Sun, 06 Nov 1994 08:49:37 GMT": 7000,
    "Sunday, 06-Nov-94 08:49:37 GMT": 7000,
    "Sun Nov  6 08:49:37 1994": 7000,
    "Sun, 06 Nov 1994 08:00:00 GMT": 0,
    "-5": null,
    "1.5": null,
    "soon": null,
    "": null,
  };
  for (const [value, ms] of Object.entries(cases)) {
    const headers = new Headers({ date, "Retry-After": value });
    assertEquals(retryAfterIn(headers).toNullable(), ms, value);
  }
});

Deno.test("politely retries only what may pass, and not after a long wait", async () => {
  const attemptsOn = async (status: number, retryAfter?: number) => {
    let attempts = 0;
    const error = new StatusError({ url: "", status, retryAfter });
    await Job.fail(error).inspectErr(() => attempts++)
      .retry({ ...politely, delay: 0 }).run().unwrapErr();
    return attempts;
  };
  assertEquals(await attemptsOn(503), 4);
  assertEquals(await attemptsOn(429, 60_000), 4);
  assertEquals(await attemptsOn(429, 3_600_000), 1);
  assertEquals(await attemptsOn(404), 1);
});
