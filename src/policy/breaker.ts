import { type AnyJob, Job } from "../../mod.ts";
import { demand, demandCount, isObject } from "./arguments.ts";
import { CircuitOpenError } from "./errors.ts";

type SomeJob = Job<unknown, unknown>;

/**
 * Whether a Breaker lets through every run, none, or one as a trial.
 *
 * @example Record the changes
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker, type BreakerState } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const states: BreakerState[] = [];
 * const guard = Breaker({
 *   failures: 1,
 *   cooldown: 0,
 *   onChange: (state) => states.push(state),
 * });
 * await Job.fail("Down").into(guard).run().unwrapErr();
 * await Job.succeed().into(guard).run().unwrap();
 *
 * assertEquals(states, ["open", "half-open", "closed"]);
 * ```
 */
export type BreakerState = "closed" | "open" | "half-open";

/**
 * The options of {@linkcode Breaker}.
 *
 * @example Count some errors only
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker, type BreakerOptions } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const options: BreakerOptions<number> = {
 *   failures: 1,
 *   cooldown: 30_000,
 *   when: (status) => status >= 500,
 * };
 * const guard = Breaker(options);
 *
 * await Job.fail(404).into(guard).run().unwrapErr();
 * assertEquals(guard.state, "closed");
 * await Job.fail(503).into(guard).run().unwrapErr();
 * assertEquals(guard.state, "open");
 * ```
 */
export interface BreakerOptions<E = unknown> {
  /** How many Errs in a row that pass `when` open it. */
  readonly failures: number;
  /** How long it stays open, in milliseconds. */
  readonly cooldown: number;
  /** Whether this error says that the upstream is down. Default: all do. */
  readonly when?: ((error: E) => boolean | PromiseLike<boolean>) | undefined;
  /** Called by the run that changes the state. Nothing waits for it. */
  readonly onChange?: ((state: BreakerState) => void) | undefined;
}

/**
 * A function from a Job to a Job that fails at once, with a CircuitOpenError,
 * while its upstream is taken to be down.
 *
 * @typeParam Accepted The errors that its `when` can judge.
 *
 * @example Read the state
 * ```ts
 * import { Job } from "@turnout/core";
 * import { Breaker } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * const guard: Breaker = Breaker({ failures: 1, cooldown: 30_000 });
 * assertEquals(guard.state, "closed");
 *
 * await Job.fail("Down").into(guard).run().unwrapErr();
 * assertEquals(guard.state, "open");
 * ```
 */
export interface Breaker<in Accepted = unknown> {
  /** Gives the Job that runs `job` unless the Breaker is open. */
  <T, E extends Accepted = never>(
    job: AnyJob<T, E>,
  ): Job<T, E | CircuitOpenError>;
  /** Its state now. It is `"half-open"` as soon as the cooldown has passed. */
  readonly state: BreakerState;
}

/**
 * Makes a circuit breaker, which opens after `failures` Errs in a row. After
 * `cooldown` one run goes through as a trial, and opens or closes it. A bug or
 * a cancellation counts neither way. It keeps no timer.
 *
 * @example Leave a failing upstream alone
 * ```ts
 * import { Err, Job, Ok } from "@turnout/core";
 * import { Breaker } from "@turnout/core/policy";
 * import { assertEquals } from "@std/assert";
 *
 * let calls = 0;
 * const job = Job.from(() => Err(++calls))
 *   .into(Breaker({ failures: 2, cooldown: 30_000 }))
 *   .catchTag("CircuitOpenError", () => Ok("cached"));
 *
 * assertEquals(await job.run(), Err(1));
 * assertEquals(await job.run(), Err(2));
 * assertEquals(await job.run(), Ok("cached"));
 * ```
 */
export function Breaker<E = unknown>(options: BreakerOptions<E>): Breaker<E>;
export function Breaker(options: BreakerOptions): Breaker {
  const name = "Breaker";
  demand(isObject(options), name, "an options object", options);
  const { failures, cooldown, when = () => true, onChange = () => {} } =
    options;
  demandCount(name, "failures", failures);
  demand(
    typeof cooldown === "number" && cooldown >= 0,
    name,
    `"cooldown" to be a number from 0 to Infinity`,
    cooldown,
  );
  for (const [option, fn] of Object.entries({ when, onChange })) {
    demand(typeof fn === "function", name, `"${option}" to be a function`, fn);
  }

  let state: BreakerState = "closed";
  let watch = watcher();
  let changedAt: number;
  /** The failures in a row. Only closing ends it, so one failed trial opens. */
  let streak = 0;
  /** The run that is on trial. */
  let trial: object | undefined;

  const cooldownLeft = (): number => cooldown - (performance.now() - changedAt);

  function change(to: BreakerState): void {
    state = to;
    watch = watcher();
    changedAt = performance.now();
    // Last, as it may throw or start a run.
    onChange(to);
  }

  /** Makes the function by which runs count, until the state next changes. */
  function watcher(): (job: SomeJob) => SomeJob {
    // The count is a Job, as none starts after cancellation. A callback would
    // still be called for a late resource on the way to its release.
    const count = (failed?: unknown): unknown =>
      (failed || streak) && Job.from(() => {
        if (watch === own) {
          streak = failed ? streak + 1 : 0;
          const next = streak < failures ? "closed" : "open";
          trial = undefined;
          if (next !== state) change(next);
        }
        return Job.succeed();
      });
    const onOk = (): unknown => count();
    const onErr = (error: unknown): SomeJob =>
      Job.succeed(error).map(when).inspect(count);
    const own = (job: SomeJob): SomeJob => job.inspect(onOk).inspectErr(onErr);
    return own;
  }

  /** Gives the Job that is refused, or else runs `job` as the trial. */
  function attemptTrial(job: SomeJob): SomeJob {
    // Nothing is taken until the `finally` is in force.
    const attempt: SomeJob = Job.from(() => {
      const left = trial ? cooldown : state === "open" ? cooldownLeft() : 0;
      if (trial || left > 0) {
        return Job.fail(
          new CircuitOpenError({
            retryAfter: Math.ceil(left),
            message: "The circuit is open",
          }),
        );
      }
      trial = attempt;
      if (state === "open") change("half-open");
      return watch(job);
    });
    return attempt.finally(() => {
      if (trial === attempt) trial = undefined;
    });
  }

  // `defineProperty` does not add to the type.
  return Object.defineProperty(
    (job: unknown) => {
      demand(Job.is(job), "a Breaker", "a Job", job);
      return Job.from(() => (state === "closed" ? watch : attemptTrial)(job));
    },
    "state",
    {
      get: () => state === "open" && cooldownLeft() <= 0 ? "half-open" : state,
    },
  ) as never;
}
