// Each runtime has its own `fetch` and its own errors, so portable_test.ts runs
// this program on all three. It throws on the first wrong outcome.
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { once } from "node:events";
import { createServer } from "node:https";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { fetchText, type Init, politely } from "../../examples/common/http.ts";
import { serve } from "../../examples/common/serve.ts";
import { selfSigned } from "./self_signed.ts";

let uploads = 0;
const { url, close } = await serve(async (request, response) => {
  const redirect = (location: string) =>
    response.writeHead(307, { location }).end();
  switch (request.url) {
    case "/loop":
      return redirect("/loop");
    case "/to_ftp":
      return redirect("ftp://127.0.0.1/");
    case "/to_nonsense":
      return redirect("http://[");
    case "/to_upload":
      return redirect("/upload");
    case "/gzip":
    case "/br":
      return response
        .writeHead(200, { "Content-Encoding": request.url.slice(1) })
        .end("This is not compressed");
    case "/upload": {
      const body = await text(request);
      return response.writeHead(++uploads % 3 === 0 ? 200 : 503).end(body);
    }
    default:
      return request.socket.destroy();
  }
});
const secure = createServer(selfSigned()).listen(0, "127.0.0.1");
await once(secure, "listening");
const { port } = secure.address() as AddressInfo;

async function expect(
  [url, init]: [string, Init?],
  outcome: string,
  attempts: number,
) {
  let made = 1;
  const found = await fetchText(url, init)
    .retry({ ...politely, delay: 0, onRetry: () => void made++ })
    .run().unwrapOrElse((error) => error.message);
  assert.deepEqual([url, found, made], [url, outcome, attempts]);
}

const REDIRECT = "A redirect loops or cannot be followed";
await expect([`${url}/loop`], REDIRECT, 1);
await expect([`${url}/to_ftp`], REDIRECT, 1);
await expect([`${url}/to_nonsense`], REDIRECT, 1);
await expect([`${url}/to_upload`, { redirect: "error" }], REDIRECT, 1);
await expect([`${url}/gzip`], "The body of the answer is corrupt", 1);
await expect([`${url}/br`], "The body of the answer is corrupt", 1);
await expect([url.replace("http", "ftp")], "The URL cannot be fetched", 1);
await expect(
  [url.replace("http", "https")],
  "The server does not speak TLS",
  1,
);
await expect(
  [`https://127.0.0.1:${port}`],
  "The server's certificate was refused",
  1,
);
await expect([`${url}/redirect/certificate`], "The connection failed", 4);

const chunks = () => Readable.from(["a", "b"].map((s) => Buffer.from(s)));
const put = (body: unknown) => ({ method: "PUT", body: body as BodyInit });
await expect([`${url}/upload`, put(new Blob(["ab"]).stream())], "ab", 3);
await expect([`${url}/upload`, put(chunks())], "ab", 3);
await expect([`${url}/to_upload`, put(chunks())], "ab", 3);
const broken = new ReadableStream({ pull: (s) => s.error(new Error("Disk")) });
await expect(
  [`${url}/upload`, put(broken)],
  "The body of the request cannot be read",
  1,
);

secure.close();
await close();
