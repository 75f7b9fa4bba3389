// Asks another service whether a transfer may go ahead, and spares that service
// when it is busy or down.
import type { Logger } from "pino";
import * as v from "valibot";
import { Err, Job, Ok, TaggedError } from "@turnout/core";
import { Breaker, Limiter } from "@turnout/core/policy";
import { parseJson } from "@turnout/core/safe";
import { fromSchema } from "@turnout/core/schema";
import type { Order } from "./bank.ts";
import { traced } from "./telemetry.ts";

export class Declined extends TaggedError {
  override readonly name = "Declined";
}
/** No verdict could be had. `retryAfter` is in milliseconds. */
export class Unavailable extends TaggedError<{ retryAfter: number }> {
  override readonly name = "Unavailable";
}
class NetworkError extends TaggedError {
  override readonly name = "NetworkError";
}
class StatusError extends TaggedError<{ status: number }> {
  override readonly name = "StatusError";
}

const checkVerdict = fromSchema(v.object({ approved: v.boolean() }));

const ask = (url: string, order: Order) =>
  Job.fromFallible(async ({ signal }) => {
    const headers = { "content-type": "application/json" };
    const body = JSON.stringify(order);
    const answer = await fetch(url, { method: "POST", headers, body, signal });
    // Read here, under the same signal, so a timeout also ends a stalled body.
    return { status: answer.status, text: await answer.text() };
  }, (cause) => new NetworkError({ cause }))
    .andThen(({ status, text }) =>
      status === 200 ? Ok(text) : Err(new StatusError({ status }))
    )
    .andThen(parseJson)
    .andThen(checkVerdict);

/** Whether the upstream is in trouble, so that a later call may do better. */
const isTransient = (error: Error) =>
  error instanceof StatusError
    ? error.status >= 500 || error.status === 429
    : error.name === "NetworkError" || error.name === "TimeoutError";

/** Call this once: all requests share its limits and its breaker. */
export function createScreening(
  url: string,
  log: Logger,
  { timeout = 2_000, cooldown = 10_000 } = {},
) {
  const limit = Limiter({
    concurrency: 8,
    rate: { count: 100, per: 1_000 },
    maxQueue: 100,
  });
  const guard = Breaker({
    failures: 5,
    cooldown,
    when: isTransient,
    onChange: (state) => log.warn({ state }, "The breaker changed"),
  });

  return (order: Order) =>
    ask(url, order)
      .timeout(timeout) // of one call, without its wait in the queue
      .into(traced("ask"))
      .into(guard) // counts a timeout, and not a full queue
      .into(limit) // a wait between attempts holds no place
      .retry({ maxAttempts: 3, when: isTransient })
      .mapErr((cause) => {
        const isOpen = cause.name === "CircuitOpenError";
        const retryAfter = isOpen ? cause.retryAfter : 1_000;
        return new Unavailable({ retryAfter, cause });
      })
      .filter(({ approved }) => approved, () => new Declined());
}

export type Screen = ReturnType<typeof createScreening>;
