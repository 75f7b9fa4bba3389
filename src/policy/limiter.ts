import type { Fiber } from "../job/engine/fiber.ts";
import { control, type Next, type Plan } from "../job/engine/plan.ts";
import { errorIn } from "../job/engine/stack_traces.ts";
import { park } from "../job/engine/waiting.ts";
import type { Job } from "../job/job.ts";
import { type JobValue, newJob } from "../job/job_value.ts";
import type { AnyJob } from "../values/api/carrier.ts";
import type { LimiterOptions } from "./api/limiter_options.ts";
import {
  demand,
  demandCount,
  demandJob,
  demandObject,
  demandSpan,
} from "./arguments.ts";
import { lenderOf } from "./lenders.ts";
import { Places } from "./places.ts";
import { QueueFullError } from "./queue_full_error.ts";
import { Ticket } from "./ticket.ts";

/**
 * A function from a Job to a Job whose runs wait for a place, in the order in
 * which they came. A run holds its place until its cleanup has ended. One that
 * is cancelled while it waits leaves the queue and uses up nothing. A run inside
 * one that holds a place borrows that place rather than wait for another.
 *
 * @typeParam Refusal The error that it adds: QueueFullError with `maxQueue`.
 *
 * @example Watch the queue
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const limit: Limiter = Limiter({ concurrency: 2 });
 * const tasks = [1, 2, 3].map((ms) => Job.sleep(ms).into(limit).run());
 * assertEquals([limit.running, limit.waiting], [2, 1]);
 *
 * for (const task of tasks) await task.unwrap();
 * assertEquals([limit.running, limit.waiting], [0, 0]);
 * ```
 */
export interface Limiter<Refusal = never> {
  /** Gives the Job that runs `job` within the limits. */
  <T, E>(job: AnyJob<T, E>): Job<T, E | Refusal>;
  /** How many runs hold a place. */
  readonly running: number;
  /** How many runs wait for one. */
  readonly waiting: number;
  /** The most runs that hold a place at once. Lowering it stops no run. */
  concurrency: number;
  /**
   * Lets nothing start for `ms` milliseconds, as after a 429. Of two pauses, the
   * later end counts. A negative time counts as 0.
   *
   * @example Wait out a ban
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { Limiter } from "@turnout/core/policy";
   * import { assertEquals } from "@std/assert";
   *
   * const limit = Limiter({ concurrency: 4 });
   * limit.pause(50);
   * const task = Job.succeed("sent").into(limit).run();
   *
   * assertEquals(limit.waiting, 1);
   * assertEquals(await task, Ok("sent"));
   * ```
   */
  pause(this: void, ms: number): void;
  /**
   * Gives a function like the Limiter itself, whose runs count `cost` towards the
   * rate where others count 1. Each still takes one place, and keeps its turn. A
   * cost above the rate's `count` panics.
   *
   * @example Spend a budget of tokens
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { Limiter } from "@turnout/core/policy";
   * import { assertEquals } from "@std/assert";
   *
   * const limit = Limiter({ rate: { count: 10, per: 60_000 }, maxQueue: 0 });
   * const ask = Job.succeed("answer").into(limit.costing(4));
   *
   * assertEquals([await ask.run(), await ask.run()], [Ok("answer"), Ok("answer")]);
   * assertEquals((await ask.run().unwrapErr()).name, "QueueFullError");
   * ```
   */
  costing(
    this: void,
    cost: number,
  ): <T, E>(job: AnyJob<T, E>) => Job<T, E | Refusal>;
}

/**
 * Makes limits that all runs of the Jobs passed through it share. Without
 * `maxQueue` any number may wait, and the error type stays as it is.
 *
 * @example Run one at a time
 * ```ts
 * import { Job, Jobs } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const limit = Limiter({ concurrency: 1 });
 * const job = Job.sleep(1).map(() => limit.running).into(limit);
 *
 * assertEquals(await Jobs.all([job, job]).run().unwrap(), [1, 1]);
 * ```
 */
export function Limiter(
  options: LimiterOptions & { readonly maxQueue?: undefined },
): Limiter;
/**
 * Makes limits that all runs of the Jobs passed through it share. A run that
 * finds `maxQueue` others waiting fails with a QueueFullError.
 *
 * @example Shed load
 * ```ts
 * import { Job, Jobs, Ok } from "@turnout/core";
 * import { Limiter } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const job = Job.succeed(200).delay(1)
 *   .into(Limiter({ concurrency: 1, maxQueue: 0 }))
 *   .catchTag("QueueFullError", () => Ok(503));
 *
 * assertEquals(await Jobs.all([job, job]).run().unwrap(), [200, 503]);
 * ```
 */
export function Limiter(options: LimiterOptions): Limiter<QueueFullError>;
export function Limiter(options: LimiterOptions): Limiter<unknown> {
  const name = "Limiter";
  demandObject(name, "an options object", options);
  const {
    concurrency = Infinity,
    rate = { count: Infinity, per: 1 },
    maxQueue = Infinity,
  } = options;
  demandCount(name, "concurrency", concurrency);
  demandObject(name, `"rate" to be { count, per }`, rate);
  const { count, per } = rate;
  demandCount(name, "rate.count", count);
  demandSpan(name, "rate.per", per);
  demandCount(name, "maxQueue", maxQueue, 0);
  const limit = options.concurrency ?? options.rate;
  demand(limit, name, `"concurrency" or "rate"`, limit);

  const places = new Places(concurrency, count, per, maxQueue);

  function costing(cost: number): (job: unknown) => JobValue {
    const isAffordable = Number.isFinite(cost) && cost >= 0 && cost <= count;
    demand(isAffordable, "costing", `a finite cost from 0 to ${count}`, cost);
    return (job) => newJob(limited(demandJob("a Limiter", job), places, cost));
  }

  function pause(ms: number): void {
    // Nothing could end an endless pause.
    const isTime = typeof ms === "number" && ms < Infinity;
    demand(isTime, "pause", `"ms" to be a number below Infinity`, ms);
    places.pause(ms);
  }

  // `defineProperties` does not add to the type.
  return Object.defineProperties(
    Object.assign(costing(1), { costing, pause }),
    {
      running: { get: () => places.running },
      waiting: { get: () => places.waiting },
      concurrency: {
        get: () => places.concurrency,
        set(concurrency: number): void {
          demandCount(name, "concurrency", concurrency);
          places.concurrency = concurrency;
        },
      },
    },
  ) as never;
}

/** The plan that runs `source` while it holds a place. */
function limited(source: Plan, places: Places, cost: number): Plan {
  return control((fiber) => {
    const outer = fiber.surroundings;
    const ticket = new Ticket(places, lenderOf(outer), cost, fiber.scope);
    fiber.surroundings = { leaveBehind: outer.leaveBehind, lender: ticket };
    fiber.pushPassing((outcome) => {
      fiber.surroundings = outer;
      places.leave(ticket);
      return outcome;
    });

    if (!places.arrive(ticket)) {
      const { maxQueue } = places;
      const message = "The queue is full";
      return errorIn(fiber.blocks, new QueueFullError({ maxQueue, message }));
    }
    return ticket.state === "running"
      ? source
      : awaitTurn(fiber, ticket, source);
  });
}

/** Waits until `ticket` is called, and then starts `source`. */
function awaitTurn(fiber: Fiber, ticket: Ticket, source: Plan): Next {
  fiber.push((woken) => {
    if (!woken.ok) return woken;
    // A pause, or a lower concurrency, may have sent it back in the meantime.
    if (ticket.state !== "called") return awaitTurn(fiber, ticket, source);
    ticket.owner.start(ticket);
    return source;
  });
  const next = park(fiber);
  // It was called as it arrived, and only lets those before it start first.
  if (ticket.state === "called") fiber.scope.wake();
  return next;
}
