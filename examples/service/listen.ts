import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { getRequestListener } from "@hono/node-server";

/** Serves on loopback. Port 0 is any that is free. */
export async function listen(
  fetch: (request: Request) => Response | Promise<Response>,
  port = 0,
) {
  const server = createServer(getRequestListener(fetch));
  await once(server.listen(port, "127.0.0.1"), "listening");
  // A server that listens on a port has an address of this kind.
  ({ port } = server.address() as AddressInfo);
  return {
    port,
    url: `http://127.0.0.1:${port}`,
    /** Takes no more requests, and waits for those in flight. */
    close: () => new Promise((resolve) => server.close(resolve)),
  };
}
