import type { Block } from "../common/block.ts";
import type { Callback } from "../common/types.ts";
import { ok, type ResultValue } from "../common/values.ts";
import { INSPECT, MAP, type Op } from "../task/ops.ts";
import { drive } from "../task/drive.ts";
import { isBug } from "../task/outcome.ts";
import { NewTask, taskOf, type TaskValue } from "../task/runtime.ts";
import { Backoff } from "./backoff.ts";
import { fork, type Late, run, type Start } from "./run.ts";
import { CANCELLED, Scope } from "./scope.ts";
import { callback, count, duration, opener, optionsOf } from "./arguments.ts";
import { stepOf } from "./step.ts";
import { sleep } from "./time.ts";

/** How far a `retry` or a `repeat` has come. */
export interface Progress {
  /** The number of the run that has just ended, counted from 1. */
  readonly attempt: number;
  /** The milliseconds since the first run began. */
  readonly elapsed: number;
}

/**
 * The wait between two runs, in milliseconds: a number, a series whose end
 * stops the runs, or a function of the last payload and the number of its run.
 * The function may answer with a series, such as a Backoff, to take the next
 * wait from it; a run keeps to the first series that it is given.
 */
export type Delay<Payload> =
  | number
  | Iterable<number>
  | ((payload: Payload, attempt: number) => number | Iterable<number>);

/**
 * The options of `retry`.
 *
 * @example Retry some errors only
 * ```ts
 * import { Err, Job, type RetryOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options: RetryOptions<string> = {
 *   maxAttempts: 5,
 *   delay: 1,
 *   when: (error) => error === "Busy",
 * };
 * let runs = 0;
 * const job = Job.from(() => ++runs < 2 ? Err("Busy") : Err("Denied"));
 *
 * assertEquals(await job.retry(options).run(), Err("Denied"));
 * assertEquals(runs, 2);
 * ```
 */
export interface RetryOptions<E> {
  /** The most runs, the first included; may be `Infinity`. Default: 3. */
  readonly maxAttempts?: number | undefined;
  /** Default: exponential from 100 ms up to 30 s, with full jitter. */
  readonly delay?: Delay<E> | undefined;
  /** Whether this error is worth another attempt. Default: every error is. */
  readonly when?:
    | ((error: E, progress: Progress) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Called before each wait, and awaited or run. */
  readonly onRetry?:
    | ((error: E, progress: Progress & { readonly delay: number }) => unknown)
    | undefined;
}

/**
 * The options of `repeat`.
 *
 * @example Stop at whichever limit comes first
 * ```ts
 * import { Job, Ok, type RepeatOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options: RepeatOptions<number> = {
 *   times: 3,
 *   until: (n) => n === 10,
 *   delay: 1,
 * };
 * let runs = 0;
 *
 * assertEquals(await Job.from(() => Ok(++runs)).repeat(options).run(), Ok(3));
 * ```
 */
export interface RepeatOptions<T> {
  /** The most runs, the first included. Default: no limit. */
  readonly times?: number | undefined;
  /** Whether this value ends the runs. */
  readonly until?:
    | ((value: T, progress: Progress) => boolean | PromiseLike<boolean>)
    | undefined;
  /** Default: none. */
  readonly delay?: Delay<T> | undefined;
}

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
