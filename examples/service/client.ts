// A client for a browser or another service. It imports only types from the
// server, and the compiler knows from them which errors can come.
import { hc } from "hono/client";
import { Result, Task } from "@turnout/core";
import type { App } from "./app.ts";
import type { Order } from "./bank.ts";

/** Sends a transfer. It is never retried, as that could pay twice. */
export const sendTransfer = (url: string, order: Order) =>
  Task.fromFallible(async () => {
    const answer = await hc<App>(url).transfers.$post({ json: order });
    return answer.json();
  }, () => "NoAnswer")
    .andThen((sent) => Result.fromJSON(sent));

/** Sends a transfer, and says how it went. */
export const pay = (url: string, order: Order) =>
  sendTransfer(url, order).matchTag({
    Ok: ({ amount, to, left }) => `Paid ${amount} to ${to}; ${left} left`,
    NoFunds: ({ short }) => `You are ${short} short`,
    NoAccount: ({ id }) => `There is no account ${id}`,
    Declined: () => "The transfer was declined",
    Unavailable: () => "Nothing was paid; try again later",
    Err: () => "Something went wrong; check your balance",
  });
