/**
 * State that runs share. A {@linkcode Limiter} keeps them to a concurrency and a
 * rate, and a {@linkcode Breaker} stops them while their upstream is down; both
 * are functions from a Job to a Job. A {@linkcode Memo} lets runs with the same
 * key share one load. Make each once for an upstream; its state belongs to one
 * process.
 *
 * @example Stack timeout, breaker, limiter and retry, in this order
 * ```ts
 * import { Job, Ok } from "@turnout/core";
 * import { Breaker, Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const limit = Limiter({ concurrency: 8, rate: { count: 100, per: 1_000 } });
 * const guard = Breaker({ failures: 5, cooldown: 30_000 });
 *
 * const fetchUser = (id: string) => Job.succeed({ id });
 * const load = (id: string) =>
 *   fetchUser(id).timeout(2_000).into(guard).into(limit).retry();
 *
 * assertEquals(await load("7").run(), Ok({ id: "7" }));
 * ```
 *
 * @module
 */

export { Breaker } from "./breaker.ts";
export { CircuitOpenError } from "./circuit_open_error.ts";
export { Limiter } from "./limiter.ts";
export { Memo } from "./memo.ts";
export { QueueFullError } from "./queue_full_error.ts";

// The types that signatures mention.
export type { BreakerOptions, BreakerState } from "./api/breaker_options.ts";
export type { LimiterOptions, Rate } from "./api/limiter_options.ts";
export type { MemoKey, MemoOptions } from "./api/memo_options.ts";
