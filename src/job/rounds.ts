import type { Callback } from "../base/callback.ts";
import { drive } from "../task/drive.ts";
import { INSPECT, MAP, type Op } from "../task/ops.ts";
import { isBug } from "../task/outcome.ts";
import { NewTask, taskOf, type TaskValue } from "../task/runtime.ts";
import { ok, type ResultValue } from "../values/option_result_classes.ts";
import type { Block } from "../values/sync_block.ts";
import type {
  Delay,
  Progress,
  RepeatOptions,
  RetryOptions,
} from "./api/retry_options.ts";
import { callback, count, duration, opener, optionsOf } from "./arguments.ts";
import { Backoff } from "./backoff.ts";
import { fork, type Late, run, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";
import { stepOf } from "./step.ts";
import { sleep } from "./time.ts";

/**
 * The loop of `repeat` (`again` is `true`: go on after an Ok) and of `retry`
 * (`false`). The runs end when `test` gives the same answer as `again`.
 */
function rounds(
  name: string,
  start: Start,
  again: boolean,
  limit: number,
  delay: Delay<unknown> | undefined,
  test?: (payload: unknown, progress: Progress) => unknown,
  notify?: RetryOptions<unknown>["onRetry"],
): Start {
  const seriesOf = (series: unknown): () => Iterator<unknown> =>
    // The opener is not allowed an async source.
    opener(`${name} with a "delay"`, series) as () => Iterator<unknown>;
  const openDelays = typeof delay === "object" ? seriesOf(delay) : undefined;
  if (!openDelays && typeof delay !== "function" && delay !== undefined) {
    duration(name, "delay", delay);
  }
  if (Array.isArray(delay)) {
    for (const ms of delay) duration(name, "delay", ms);
  }
  callback(name, again ? "until" : "when", test);
  callback(name, "onRetry", notify);

  function* loop(scope: Scope, late: Late): Block {
    const call = (step: Op, fn: Callback): TaskValue =>
      run(stepOf(() => new NewTask(ok()), step, fn), scope);
    const began = Date.now();
    let rested = began;
    let delays: Iterator<unknown> | undefined;
    try {
      for (let attempt = 1;; attempt++) {
        // The step below makes a value of the Result, so that an Err stays here.
        const result = (yield fork(
          start,
          new Scope(scope, again ? scope.attempt : attempt),
          late,
        ).always((outcome) =>
          isBug(outcome) ? outcome : ok(outcome)
        )) as ResultValue;
        if (result.ok !== again || attempt >= limit) return result;
        const payload = again ? result.value : result.error;
        const progress = { attempt, elapsed: Date.now() - began };
        if (
          test &&
          !!(yield call(MAP, () => test(payload, progress))) === again
        ) {
          return result;
        }
        let ms = typeof delay === "function"
          ? yield call(MAP, () => delay(payload, attempt))
          : delay;
        if (typeof ms === "object" && ms) {
          const next = (delays ??= (openDelays ?? seriesOf(ms))()).next();
          if (next.done) return result;
          ms = next.value;
        } else if (delay === undefined) {
          // Runs that never wait must still let a timeout or an abort through.
          if (attempt % 256 || Date.now() - rested < 20) continue;
          rested = Date.now();
          ms = 0;
        }
        const wait = duration(name, "delay", ms);
        if (notify) {
          yield call(
            INSPECT,
            () => notify(payload, { ...progress, delay: wait }),
          );
        }
        yield run(sleep(wait), scope);
      }
    } finally {
      delays?.return?.();
    }
  }

  return (scope, late) =>
    drive(
      name,
      loop(scope, late),
      taskOf,
      (outcome) => outcome === CANCELLED && outcome,
    );
}

/** The plan of `retry`. */
export function retry(start: Start, options?: RetryOptions<unknown>): Start {
  const {
    maxAttempts = 3,
    delay = Backoff.exponential({ max: 30_000, jitter: true }),
    when,
    onRetry,
  } = optionsOf("retry", options);
  const limit = count("retry", "maxAttempts", maxAttempts);
  return rounds("retry", start, false, limit, delay, when, onRetry);
}

/** The plan of `repeat`. */
export function repeat(start: Start, options?: RepeatOptions<unknown>): Start {
  const { times = Infinity, until, delay } = optionsOf("repeat", options);
  return rounds(
    "repeat",
    start,
    true,
    count("repeat", "times", times),
    delay,
    until,
  );
}
