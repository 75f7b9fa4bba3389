// Serves /1.txt to /40.txt, and fails the first request for many of them.
import type { ServerResponse } from "node:http";
import { serve } from "../common/serve.ts";

export const FILES = 40;

const inTwoSeconds = () => new Date(Date.now() + 2000).toUTCString();

/** What the first request for a file meets, by the file's number. */
const FAULTS: Record<number, (response: ServerResponse) => void> = {
  2: (response) => response.write("Half a file", () => response.destroy()),
  4: (response) => response.writeHead(200).write("Half a file, then silence"),
  6: (response) => response.writeHead(429, { "Retry-After": "1" }).end(),
  8: (response) =>
    response.writeHead(503, { "Retry-After": inTwoSeconds() }).end("Busy"),
  10: (response) => response.writeHead(500).end("Oops"),
};

export async function startFlakyServer() {
  const asked = new Set<number>();
  const load = { requests: 0, open: 0, peak: 0 };

  const server = await serve((request, response) => {
    load.requests++;
    load.peak = Math.max(load.peak, ++load.open);
    response.once("close", () => load.open--);

    const number = Number(request.url?.match(/^\/(\d+)\.txt$/)?.[1]);
    const fault = asked.has(number) ? undefined : FAULTS[number % 20];
    asked.add(number);
    setTimeout(() => {
      if (!(number >= 1 && number <= FILES)) response.writeHead(404).end();
      else if (fault) fault(response);
      else response.end(`This is file ${number}\n`.repeat(1000));
    }, 50);
  });
  return { ...server, load };
}
