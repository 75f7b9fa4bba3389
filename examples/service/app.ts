// The HTTP side: it runs a Job under the request's signal, and gives each error
// a status.
import { Hono } from "hono";
import { HTTPException } from "hono/http-exception";
import { validator } from "hono/validator";
import type { Logger } from "pino";
import { checkOrder, type Order, transfer } from "./bank.ts";
import type { Db } from "./db.ts";
import type { Bindings } from "./listen.ts";
import type { Screen } from "./screening.ts";
import { traced } from "./telemetry.ts";

export function createApp(db: Db, screen: Screen, log: Logger) {
  const pay = (order: Order) =>
    screen(order).into(traced("screen"))
      .andThen(() => transfer(db, order).into(traced("transfer")))
      .inspect((receipt) => log.info({ receipt }, "Paid"))
      .inspectErr((error) => log.warn({ error }, "Not paid"))
      .into(traced("POST /transfers"));

  const validOrder = validator("json", (body: Order, c) => {
    const order = checkOrder(body);
    return order.ok ? order.value : c.json(order, 400);
  });

  return new Hono<{ Bindings: Bindings }>()
    .post("/transfers", validOrder, async (c) => {
      const { signal } = c.env;
      const paid = await pay(c.req.valid("json")).run({ signal });

      // Give `pay` another error, and this does not compile without its arm.
      const status = paid.matchTag({
        Ok: () => 201 as const,
        Declined: () => 403 as const,
        NoAccount: () => 404 as const,
        NoFunds: () => 409 as const,
        DbError: () => 500 as const,
        // Only a shutdown leaves a client to read this. A commit may have begun.
        AbortError: () => 503 as const,
        Unavailable: ({ retryAfter }) => {
          c.header("Retry-After", String(Math.ceil(retryAfter / 1_000)));
          return 503 as const;
        },
      });
      return c.json(paid, status);
    })
    .onError((error, c) => {
      if (error instanceof HTTPException) return error.getResponse();
      log.error({ error }, "A bug");
      return c.text("Internal Server Error", 500);
    });
}

export type App = ReturnType<typeof createApp>;
