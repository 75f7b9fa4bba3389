// Real sockets and real time, against servers on loopback.
import {
  createServer,
  type IncomingMessage,
  type ServerResponse,
} from "node:http";
import type { AddressInfo } from "node:net";
import { assertEquals, assertGreaterOrEqual } from "@std/assert";
import { Err, Job, Jobs, Ok, type ScopedTools } from "@turnout/core";
import { aborted, assertSame, timedOut } from "./helpers.ts";

type Failure = { status: number | "network"; wait?: number };

/** A promise that `count` calls fulfil. */
function countdown(count: number) {
  const { promise, resolve } = Promise.withResolvers<void>();
  return { done: promise, tick: () => void (--count || resolve()) };
}

async function serve(
  handle: (request: IncomingMessage, response: ServerResponse) => void,
) {
  const server = createServer(handle);
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  return {
    url,
    get: (path: string | number = "") =>
      Job.fromFallible(async ({ signal }) => {
        const response = await fetch(url + path, { signal });
        return { response, body: await response.text() };
      }, (): Failure => ({ status: "network" })).andThen(({ response, body }) =>
        response.ok ? Ok(body) : Err<Failure>({
          status: response.status,
          wait: 1_000 * Number(response.headers.get("retry-after")),
        })
      ),
    [Symbol.asyncDispose]() {
      server.closeAllConnections();
      return new Promise<void>((resolve) => server.close(() => resolve()));
    },
  };
}

type Server = Awaited<ReturnType<typeof serve>>;

/** Waits for what the server should see, and fails rather than hangs. */
async function assertSeen({ done }: { done: Promise<void> }) {
  assertEquals(await Job.fromFallible(() => done).timeout(10_000).run(), Ok());
}

for (const where of ["before the headers", "in the body"]) {
  Deno.test(`timeout closes the socket of a request that stalls ${where}`, async () => {
    const closed = countdown(1);
    await using server = await serve((request, response) => {
      request.socket.on("close", closed.tick);
      if (where === "in the body") response.write("half");
    });
    assertSame(await server.get().timeout(500).run(), timedOut(500));
    await assertSeen(closed);
  });
}

Deno.test("retry gets past a reset, a 503 and a 429, and waits as told", async () => {
  const times: number[] = [];
  await using server = await serve((request, response) => {
    const attempt = times.push(performance.now());
    if (attempt === 1) request.socket.resetAndDestroy();
    else if (attempt === 2) response.writeHead(503).end();
    else if (attempt === 3) {
      response.writeHead(429, { "retry-after": "1" }).end();
    } else response.end("done");
  });
  const waits: unknown[] = [];
  const job = server.get().retry({
    maxAttempts: 4,
    delay: ({ wait }) => wait || 20,
    onRetry: ({ status }, { delay }) => waits.push([status, delay]),
  });
  assertEquals(await job.run(), Ok("done"));
  assertEquals(waits, [["network", 20], [503, 20], [429, 1_000]]);
  // A timer may fire a fraction early by this clock.
  assertGreaterOrEqual(times[3] - times[2], 995);
});

Deno.test("Jobs.traverse keeps its limit as the server counts it", async () => {
  const held: (() => void)[] = [];
  let [active, most] = [0, 0];
  await using server = await serve((request, response) => {
    most = Math.max(most, ++active);
    held.push(() => (active--, response.end(request.url)));
    // A full house stays a moment, so that a fifth request would be counted.
    if (held.length === 4) {
      setTimeout(() => held.splice(0).forEach((answer) => answer()), 10);
    }
  });
  const ids = Array.from({ length: 40 }, (_, id) => id);
  const job = Jobs.traverse(ids, (id) => server.get(id), { concurrency: 4 });
  assertEquals(await job.timeout(20_000).run(), Ok(ids.map((id) => `/${id}`)));
  assertEquals(most, 4);
});

Deno.test("Jobs.traverse aborts the other requests on a fatal failure", async () => {
  const closed = countdown(3);
  const responses: ServerResponse[] = [];
  await using server = await serve((request, response) => {
    if (responses.push(response) === 4) response.writeHead(404).end();
    else request.socket.on("close", closed.tick);
  });
  const load = (id: number) =>
    server.get(id).retry({ when: ({ status }) => status !== 404 });
  const job = Jobs.traverse(Array(20).keys(), load, { concurrency: 4 });
  assertEquals(await job.run(), Err({ status: 404, wait: 0 }));
  await assertSeen(closed);
  assertEquals(responses.length, 4);
});

Deno.test("run closes every socket on an abort", async () => {
  const controller = new AbortController();
  const closed = countdown(3);
  let requests = 0;
  await using server = await serve((request) => {
    request.socket.on("close", closed.tick);
    if (++requests === 3) controller.abort("stop");
  });
  const job = Jobs.traverse([1, 2, 3], (id) => server.get(id).retry());
  assertSame(await job.run({ signal: controller.signal }), aborted());
  await assertSeen(closed);
  assertEquals(requests, 3);
});

Deno.test("timeout does not reach a body that is read after it", async () => {
  const controller = new AbortController();
  const responses: ServerResponse[] = [];
  await using server = await serve((_, response) => {
    responses.push(response);
    response.write("half, ");
  });
  let body: Promise<string> | undefined;
  const job = Job.fromFallible(({ signal }) => fetch(server.url, { signal }))
    .timeout(10_000)
    .tryMap((response) => {
      controller.abort("stop");
      return body = response.text();
    });
  assertSame(await job.run({ signal: controller.signal }), aborted());
  responses[0].end("and the rest");
  assertEquals(await body, "half, and the rest");
});

/** Aborts a scoped Job while the server is charging, and gives the paths asked for. */
async function abortCharge(
  body: (tools: ScopedTools, api: Server) => Job<unknown, unknown>,
) {
  const controller = new AbortController();
  const paths: unknown[] = [];
  await using server = await serve((request, response) => {
    paths.push(request.url);
    controller.abort("stop");
    response.end();
  });
  const job = Job.scoped((tools) => body(tools, server));
  assertSame(await job.run({ signal: controller.signal }), aborted());
  return paths;
}

const refund = (api: Server) => () => api.get("refund").orElse(() => Ok());

Deno.test("undoable undoes an aborted request only if it was not given the signal", async () => {
  const deaf = (api: Server) =>
    Job.fromFallible(async () => (await fetch(`${api.url}charge`)).text());
  assertEquals(
    await abortCharge(({ undoable }, api) => undoable(deaf(api), refund(api))),
    ["/charge", "/refund"],
  );
  assertEquals(
    await abortCharge(({ undoable }, api) =>
      undoable(api.get("charge"), refund(api))
    ),
    ["/charge"],
  );
});

Deno.test("an undo that is registered first runs for a request that failed", async () => {
  const paths = await abortCharge(({ undoable }, api) =>
    undoable(Job.succeed("id"), refund(api)).andThen(() => api.get("charge"))
  );
  assertEquals(paths, ["/charge", "/refund"]);
});
