import type { Carrier } from "../values/api/carrier.ts";
import type { JobNamespace } from "./api/job_namespace.ts";
import type { JobMethods } from "./api/job_running.ts";
import { jobStatics } from "./job_statics.ts";

/**
 * A plan that produces a {@linkcode Task} each time it is run. It can be
 * retried, timed out, limited and cancelled. It does nothing until `run`, and
 * is not awaitable. Its methods:
 *
 * - Start: {@linkcode JobMethods.run run}
 * - Control: {@linkcode JobMethods.retry retry},
 *   {@linkcode JobMethods.repeat repeat},
 *   {@linkcode JobMethods.timeout timeout}, {@linkcode JobMethods.delay delay},
 *   {@linkcode JobMethods.finally finally}
 * - Transform: {@linkcode JobTransforming.map map},
 *   {@linkcode JobTransforming.mapErr mapErr},
 *   {@linkcode JobTransforming.mapEach mapEach},
 *   {@linkcode JobTransforming.tryMap tryMap},
 *   {@linkcode JobTransforming.filter filter},
 *   {@linkcode JobTransforming.required required},
 *   {@linkcode JobTransforming.optional optional},
 *   {@linkcode JobChaining.into into}
 * - Go on: {@linkcode JobChaining.andThen andThen},
 *   {@linkcode JobChaining.andEnsure andEnsure},
 *   {@linkcode JobChaining.zip zip}, {@linkcode JobChaining.flatten flatten}
 * - Recover: {@linkcode JobChaining.orElse orElse},
 *   {@linkcode JobChaining.catchTag catchTag},
 *   {@linkcode JobChaining.orEnsure orEnsure}
 * - Observe: {@linkcode JobChaining.inspect inspect},
 *   {@linkcode JobChaining.inspectErr inspectErr}
 *
 * @typeParam T The type of the value.
 * @typeParam E The type of the error.
 *
 * @example Retry with a timeout on each attempt
 * ```ts
 * import { Job, Ok, TimeoutError } from "@turnout/core";
 * import { assertEquals, assertInstanceOf } from "@std/assert";
 *
 * const hangsOnce = Job.from(({ attempt }) =>
 *   attempt === 1 ? Job.sleep(Infinity) : Ok()
 * );
 * const job: Job<void, TimeoutError> = hangsOnce.timeout(2);
 *
 * assertInstanceOf(await job.run().unwrapErr(), TimeoutError);
 * assertEquals(await job.retry({ delay: 1 }).run(), Ok());
 * ```
 */
export interface Job<T, E> extends JobMethods, Carrier<"Job", T, E> {
  /**
   * Serves `yield*` in a Job block. A Job is not a list.
   *
   * @example Wait for a Job in a block
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const next = Job.gen(function* () {
   *   return Ok((yield* Job.succeed(1)) + 1);
   * });
   *
   * assertEquals(await next.run(), Ok(2));
   * ```
   */
  [Symbol.iterator](): Iterator<Job<never, E>, T, unknown>;
}

/**
 * Holds the statics that make Jobs:
 *
 * - From a call: {@linkcode JobNamespace.from from},
 *   {@linkcode JobNamespace.fromFallible fromFallible}
 * - From a value: {@linkcode JobNamespace.succeed succeed},
 *   {@linkcode JobNamespace.fail fail}, {@linkcode JobNamespace.sleep sleep}
 * - Write a block: {@linkcode JobNamespace.gen gen},
 *   {@linkcode JobNamespace.fn fn}
 * - Hold resources and undo steps: {@linkcode JobNamespace.scoped scoped},
 *   {@linkcode JobNamespace.using using}
 * - Enter a transaction: {@linkcode JobNamespace.within within}
 * - Ask: {@linkcode JobNamespace.is is}, or `instanceof Job`
 *
 * {@linkcode Jobs} combines many.
 *
 * @example Make a Job, then run it
 * ```ts
 * import { Job, Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * let runs = 0;
 * const job = Job.from(() => Ok(++runs));
 *
 * assertEquals(runs, 0);
 * assertEquals(await job.run(), Ok(1));
 * ```
 */
// The implementation is untyped; the interface says how types flow through.
export const Job: JobNamespace = /* @__PURE__ */ jobStatics() as never;
