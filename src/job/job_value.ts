import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { maker } from "../base/maker.ts";
import type { MethodsOf } from "../base/methods_of.ts";
import { callable } from "../errors/misuse.ts";
import { chainingOn } from "../task/chainable.ts";
import { AND_THEN, type Operation, ZIP } from "../task/operations.ts";
import { refuseAsTask, TaskValue } from "../task/task_value.ts";
import { isThenable, promiseOf } from "../task/thenable.ts";
import { isResult, type ResultValue } from "../values/option_result_classes.ts";
import { Yielder } from "../values/yielder.ts";
import type { RunOptions } from "./api/job_context.ts";
import type { RepeatOptions, RetryOptions } from "./api/retry_options.ts";
import { signalOf, timeLeft } from "./arguments.ts";
import { besideWork } from "./combinators/beside_work.ts";
import { withCleanup } from "./combinators/finally.ts";
import { repeat, retry } from "./combinators/retry_repeat.ts";
import { sleep, timeout } from "./combinators/time.ts";
import { PLAN, type Plan } from "./engine/plan.ts";
import { planOf } from "./engine/plan_of.ts";
import type { Inherited } from "./engine/run.ts";
import { launchOnSignal } from "./engine/signal.ts";
import type { Job } from "./job.ts";

let lastIdentity = 0;

/** A Job: a plan, and methods that wrap it in another. Its types are in api/. */
export class JobValue extends /* @__PURE__ */ chainingOn(Object)
  implements MethodsOf<Job<unknown, unknown>> {
  declare [PLAN]: Plan;
  /** Keeps deep equality that skips symbols from taking any two Jobs for equal. */
  declare identity: number;

  get [BRAND](): string {
    return "Job";
  }

  get [Symbol.toStringTag](): string {
    return "Job";
  }

  step(op: Operation, fn: Callback): JobValue {
    return newJob({
      kind: "step",
      op,
      fn: callable(op.name, fn),
      source: this[PLAN],
    });
  }

  chainFrom(result: ResultValue): JobValue {
    return jobOf(result);
  }

  zip(other: unknown): JobValue {
    if (planOf(other) || isResult(other)) return this.step(ZIP, () => other);
    if (!isThenable(other)) refuseAsTask("zip", other);
    // A promise stays one, as it may give a Job.
    const work = other instanceof TaskValue ? other : promiseOf(other);
    return newJob(besideWork(this.step(ZIP, () => work)[PLAN], [work]));
  }

  finally(fn: Callback): JobValue {
    return newJob(withCleanup(this[PLAN], callable("finally", fn)));
  }

  timeout(ms: number): JobValue {
    return newJob(timeout(this[PLAN], timeLeft("timeout", "ms", ms)));
  }

  delay(ms: number): JobValue {
    return newJob(sleep(timeLeft("delay", "ms", ms))).step(
      AND_THEN,
      () => this,
    );
  }

  retry(options?: RetryOptions<unknown>): JobValue {
    return newJob(retry(this[PLAN], options));
  }

  repeat(options?: RepeatOptions<unknown>): JobValue {
    return newJob(repeat(this[PLAN], options));
  }

  run(options?: RunOptions & Inherited): TaskValue {
    return launchOnSignal(this[PLAN], signalOf("run", options), options);
  }

  [Symbol.iterator](): Yielder {
    return new Yielder(true, this);
  }

  // It does not throw, as a logger may meet a Job.
  toJSON(): string {
    return "[Job: run it and await it to get its Result]";
  }

  // Without this hook, Chai would take the method `inspect` for one.
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return "Job {}";
  }
}

const NewJob = /* @__PURE__ */ maker(JobValue, function (plan: Plan) {
  this[PLAN] = plan;
  this.identity = ++lastIdentity;
});

/** Makes the Job of a plan. */
export function newJob(plan: Plan): JobValue {
  return new NewJob(plan);
}

/** Makes the Job that gives `result` on every run. */
export function jobOf(result: ResultValue): JobValue {
  return newJob({ kind: "result", result });
}
