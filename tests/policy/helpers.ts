import { assertEquals } from "@std/assert";
import { Err } from "@turnout/core";
import {
  CircuitOpenError,
  type Limiter,
  QueueFullError,
} from "@turnout/core/policy";
import { inFakeTime } from "../job/helpers.ts";

/** Like `inFakeTime`, with `performance.now` giving what `clock` does. */
export const withClock = (clock: () => number, body: () => unknown) =>
  inFakeTime(async () => {
    const { now } = performance;
    performance.now = clock;
    try {
      await body();
    } finally {
      performance.now = now;
    }
  });

/** Adds a test in fake time. The two clocks differ, as the real ones do. */
export const test = (name: string, body: () => unknown) =>
  Deno.test(name, withClock(() => Date.now() + 5_000, body));

export const queueFull = (maxQueue: number) =>
  Err(new QueueFullError({ maxQueue, message: "The queue is full" }));

export const circuitOpen = (retryAfter: number) =>
  Err(new CircuitOpenError({ retryAfter, message: "The circuit is open" }));

export function assertCounts(
  limit: Limiter<unknown>,
  running: number,
  waiting: number,
) {
  assertEquals([limit.running, limit.waiting], [running, waiting]);
}
