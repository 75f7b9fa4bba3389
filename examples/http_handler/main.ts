// A Hono handler that maps each tagged error to a status. Try:
// curl -i URL/orders -H "Authorization: Bearer demo" -d '{"item":"tea","quantity":2}'
import process from "node:process";
import { serve } from "@hono/node-server";
import { Hono } from "hono";
import { placeOrder } from "./shop.ts";

const app = new Hono().post("/orders", async (c) => {
  const token = c.req.header("Authorization")?.match(/^Bearer (.+)/i)?.[1];
  const result = placeOrder(token ?? "", await c.req.text());

  // Give `placeOrder` another error, and this does not compile without its arm.
  // A Result's JSON has no stack or cause; `Result.fromJSON` reads it back.
  return result.matchTag({
    Ok: () => c.json(result, 201),
    DecodeError: () => c.json(result, 400),
    Unauthorized: () => c.json(result, 401, { "WWW-Authenticate": "Bearer" }),
    NoCredit: () => c.json(result, 402),
    NotFound: () => c.json(result, 404),
    OutOfStock: () => c.json(result, 409),
  });
});

const server = serve(
  { fetch: app.fetch, hostname: "127.0.0.1", port: 0 },
  ({ port }) => console.log(`Listening on http://127.0.0.1:${port}`),
);
process.once("SIGINT", () => server.close());
