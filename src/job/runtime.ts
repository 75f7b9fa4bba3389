import { BRAND } from "../base/brand.ts";
import type { Callback } from "../base/callback.ts";
import { maker } from "../base/maker.ts";
import { callable } from "../errors/misuse.ts";
import { Chain } from "../task/chain.ts";
import type { Op } from "../task/ops.ts";
import { NewTask, observed, taskOf, type TaskValue } from "../task/runtime.ts";
import type { ResultValue } from "../values/option_result_classes.ts";
import { Yielder } from "../values/yielder.ts";
import type { RunOptions } from "./api/job_context.ts";
import type { RepeatOptions, RetryOptions } from "./api/retry_options.ts";
import { duration } from "./arguments.ts";
import { cleanup } from "./cleanup.ts";
import { repeat, retry } from "./rounds.ts";
import { planOf, run, START, type Start } from "./run.ts";
import { type Inherited, launch, signalOf } from "./signal.ts";
import { stepOf } from "./step.ts";
import { sleep, timeout } from "./time.ts";

/** A Job. Its types and documentation are in methods.ts and chaining.ts. */
export class JobValue extends Chain {
  declare [START]: Start;

  get [BRAND](): string {
    return "Job";
  }

  step(op: Op, fn: Callback): JobValue {
    return new NewJob(stepOf(this[START], op, callable(op.name, fn)));
  }

  unit(result: ResultValue): JobValue {
    return settled(result);
  }

  hold(other: unknown): unknown {
    return planOf(other) ? other : observed(taskOf("zip", other));
  }

  finally(fn: Callback): JobValue {
    callable("finally", fn);
    return new NewJob((scope, late) =>
      run(this[START], scope, late).finally(() => cleanup(fn))
    );
  }

  timeout(ms: number): JobValue {
    return new NewJob(timeout(this[START], duration("timeout", "ms", ms)));
  }

  delay(ms: number): Chain {
    return new NewJob(sleep(duration("delay", "ms", ms))).andThen(() => this);
  }

  retry(options?: RetryOptions<unknown>): JobValue {
    return new NewJob(retry(this[START], options));
  }

  repeat(options?: RepeatOptions<unknown>): JobValue {
    return new NewJob(repeat(this[START], options));
  }

  run(options?: RunOptions & Inherited): TaskValue {
    return launch(this[START], signalOf("run", options), options);
  }

  [Symbol.iterator](): Yielder {
    return new Yielder(true, this);
  }
}

/** Makes a Job of a plan. */
export const NewJob: new (start: Start) => JobValue = /* @__PURE__ */ maker(
  JobValue,
  function (start: Start) {
    this[START] = start;
  },
);

/** Makes the Job that gives `result` on every run. */
export function settled(result: ResultValue): JobValue {
  return new NewJob(() => new NewTask(result));
}
