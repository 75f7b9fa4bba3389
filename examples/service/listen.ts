// An HTTP server that can stop without dropping the requests that it has taken.
import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";
import { asInfallible, Job } from "@turnout/core";

/** What a handler is given beside its request. Hono calls it `c.env`. */
export interface Bindings {
  /** Aborts when the client leaves, or when a shutdown's grace period ends. */
  readonly signal: AbortSignal;
}

type Handler = (
  request: Request,
  bindings: Bindings,
) => Response | Promise<Response>;

/** A request whose handler has not ended. Its client may have left. */
interface Call {
  readonly response: ServerResponse;
  readonly controller: AbortController;
  readonly handled: Promise<void>;
}

/** Serves on loopback. Port 0 is any that is free. */
export async function listen(handler: Handler, port = 0) {
  const calls = new Set<Call>();
  const server = createServer((request, response) => {
    if (!server.listening) {
      // It came during a shutdown, on a connection that was already open.
      response.writeHead(503, { connection: "close" }).end();
      return;
    }
    const controller = new AbortController();
    response.once("close", () => controller.abort());
    const { signal } = controller;
    const handle = getRequestListener((web) => handler(web, { signal }));
    const call = { response, controller, handled: handle(request, response) };
    calls.add(call);
    call.handled.finally(() => calls.delete(call));
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  // A server that listens on a port has an address of this kind.
  ({ port } = server.address() as AddressInfo);

  const finishCalls = Job.fromFallible(async () => {
    await Promise.all([...calls].map(({ handled }) => handled));
  }, asInfallible);

  function cancelCalls() {
    for (const { response, controller } of calls) {
      controller.abort();
      // A handler that is still reading its request does not watch the signal.
      if (!response.req.complete) response.destroy();
    }
    return finishCalls; // a cancelled handler still rolls back, and answers
  }

  /**
   * Takes no more requests, gives those in flight `grace` milliseconds, and
   * cancels the rest. When it ends, no handler is running.
   */
  const close = Job.fn(function* (grace: number) {
    server.close();
    for (const { response } of calls) {
      if (!response.headersSent) response.setHeader("connection", "close");
    }
    yield* finishCalls.timeout(grace).orElse(cancelCalls);
    server.closeAllConnections();
  });

  return { port, url: `http://127.0.0.1:${port}`, close };
}
