import { now } from "../job/engine/clock.ts";
import type { Fiber } from "../job/engine/fiber.ts";
import { control, type Next, type Plan } from "../job/engine/plan.ts";
import { errorIn } from "../job/engine/stack_traces.ts";
import type { Job } from "../job/job.ts";
import { type JobValue, newJob } from "../job/job_value.ts";
import { MAP } from "../task/operations.ts";
import type { AnyJob } from "../values/api/carrier.ts";
import type { BreakerOptions, BreakerState } from "./api/breaker_options.ts";
import {
  demand,
  demandCallback,
  demandCount,
  demandDuration,
  demandJob,
  demandObject,
  demandSpan,
} from "./arguments.ts";
import { Circuit } from "./circuit.ts";
import { CircuitOpenError } from "./circuit_open_error.ts";
import { failingAtRate, failingInARow, type Tally } from "./tallies.ts";

/**
 * A function from a Job to a Job that fails at once, with a CircuitOpenError,
 * while its upstream is taken to be down.
 *
 * @typeParam Accepted The errors that its `when` and `ignore` can judge.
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
 * Makes a circuit breaker, which opens after `failures` Errs in a row, or at a
 * `failureRate`. After `cooldown` one run goes through as a trial, and opens or
 * closes it. A bug or a cancellation counts neither way. It keeps no timer.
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
  demandObject(name, "an options object", options);
  const { failures, failureRate, cooldown, ignore, when, onChange } = options;
  demandCount(name, "failures", failures);
  demandDuration(name, "cooldown", cooldown);
  demandCallback(name, "ignore", ignore);
  demandCallback(name, "when", when);
  demandCallback(name, "onChange", onChange);

  const circuit = new Circuit(
    ruleOfOpening(failures, failureRate),
    cooldown,
    onChange,
  );
  const judges = { ignore, when };
  const guard = (job: unknown): JobValue =>
    newJob(guarded(demandJob("a Breaker", job), circuit, judges));
  // `defineProperty` does not add to the type.
  return Object.defineProperty(guard, "state", {
    get: () => circuit.state,
  }) as never;
}

/** Checks `failureRate`, and gives the function that starts a new count. */
function ruleOfOpening(
  failures: number,
  rate: BreakerOptions["failureRate"],
): () => Tally {
  if (rate === undefined) return () => failingInARow(failures);
  demandObject("Breaker", `"failureRate" to be { above, per }`, rate);
  const { above, per } = rate;
  demand(
    typeof above === "number" && above >= 0 && above < 1,
    "Breaker",
    `"failureRate.above" to be a share of at least 0 and below 1`,
    above,
  );
  demandSpan("Breaker", "failureRate.per", per);
  return () => failingAtRate(failures, above, per);
}

/** The options that say how an Err counts. */
type Judges = Pick<BreakerOptions, "ignore" | "when">;

/** The plan that runs `source` unless the circuit refuses, and counts its Result. */
function guarded(source: Plan, circuit: Circuit, judges: Judges): Plan {
  return control((fiber) => {
    const retryAfter = circuit.refusesFor();
    if (retryAfter !== undefined) {
      const message = "The circuit is open";
      return errorIn(
        fiber.blocks,
        new CircuitOpenError({ retryAfter, message }),
      );
    }

    // However a trial ends, even by a throw of `onChange`, another may follow.
    if (circuit.phase.state !== "closed") {
      const trial = { began: now() };
      fiber.pushPassing((outcome) => {
        circuit.endTrial(trial);
        return outcome;
      });
      circuit.beginTrial(trial);
    }

    const { phase } = circuit;
    fiber.pushPassing((outcome) => {
      if (outcome.ok) circuit.count(phase, false);
      if (outcome.ok !== false) return outcome;
      return ask(fiber, judges.ignore, outcome.error, false, (isIgnored) => {
        if (isIgnored) return outcome;
        return ask(fiber, judges.when, outcome.error, true, (isFailure) => {
          circuit.count(phase, isFailure);
          return outcome;
        });
      });
    });
    return source;
  });
}

/** Goes on with the answer of `judge`, or with `fallback` if there is no judge. */
function ask(
  fiber: Fiber,
  judge: Judges["when"],
  error: unknown,
  fallback: boolean,
  then: (answer: boolean) => Next,
): Next {
  if (!judge) return then(fallback);
  fiber.push((answer) => answer.ok ? then(!!answer.value) : answer);
  return fiber.call(MAP, judge, error);
}
