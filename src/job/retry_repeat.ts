// `retry` and `repeat`, which are one loop that goes on after an Err or an Ok.

import { INSPECT, MAP } from "../task/operations.ts";
import { Bug, type Outcome } from "../task/outcome.ts";
import { ok } from "../values/option_result_classes.ts";
import type {
  Delay,
  Progress,
  RepeatOptions,
  RetryOptions,
} from "./api/retry_options.ts";
import { checkCallback, count, optionsOf, timeLeft } from "./arguments.ts";
import { Backoff } from "./backoff.ts";
import { seriesOpener, SeriesReader } from "./delays.ts";
import { control, type Next, type Plan } from "./plan.ts";
import { sleep } from "./time.ts";

/** When a loop goes on, and how long it waits. */
interface Loop {
  readonly name: "retry" | "repeat";
  /** The most rounds. */
  readonly limit: number;
  readonly delay: Delay<unknown> | undefined;
  /** `when` or `until`. */
  readonly test:
    | ((payload: unknown, progress: Progress) => unknown)
    | undefined;
  readonly onRetry?: RetryOptions<unknown>["onRetry"];
}

function loop(source: Plan, { name, limit, delay, test, onRetry }: Loop): Plan {
  const goesOnAfterOk = name === "repeat";
  const openDelays = typeof delay === "object" && seriesOpener(name, delay);
  if (Array.isArray(delay)) {
    for (const ms of delay) timeLeft(name, "delay", ms);
  } else if (
    !openDelays && typeof delay !== "function" && delay !== undefined
  ) {
    timeLeft(name, "delay", delay);
  }
  checkCallback(name, goesOnAfterOk ? "until" : "when", test);
  checkCallback(name, "onRetry", onRetry);

  return control((fiber) => {
    const began = performance.now();
    let lastRest = began;
    let series: SeriesReader | undefined;
    let attempt = 0;

    /** Goes on with `then` once `next` has succeeded. */
    const after = (next: () => Next, then: (value: unknown) => Next): Next => {
      fiber.push((outcome) => outcome.ok ? then(outcome.value) : outcome);
      return next();
    };

    const round = control(() => {
      fiber.pushPassing(decide);
      attempt++;
      fiber.openScope(goesOnAfterOk ? undefined : attempt);
      return source;
    });

    function decide(result: Outcome): Next {
      if (result.ok !== goesOnAfterOk || attempt >= limit) return result;
      const payload = result.ok ? result.value : result.error;
      const progress = {
        attempt,
        elapsed: Math.round(performance.now() - began),
      };

      const chooseDelay = (): Next =>
        typeof delay === "function"
          ? after(() => fiber.call(MAP, () => delay(payload, attempt)), wait)
          : delay !== undefined
          ? wait(delay)
          : needsRest()
          ? wait(0)
          : round;

      const wait = (chosen: unknown): Next => {
        if (typeof chosen === "object" && chosen) {
          series ??= new SeriesReader();
          const next = series.next(
            chosen,
            openDelays || seriesOpener(name, chosen),
          );
          if (next.done) return result;
          chosen = next.value;
        }
        const ms = timeLeft(name, "delay", chosen);
        const pause = (): Next => after(() => sleep(ms), () => round);
        return onRetry
          ? after(
            () =>
              fiber.call(
                INSPECT,
                () => onRetry(payload, { ...progress, delay: ms }),
                undefined,
                ok(),
              ),
            pause,
          )
          : pause();
      };

      return test
        ? after(
          () => fiber.call(MAP, () => test(payload, progress)),
          (answer) => !!answer === goesOnAfterOk ? result : chooseDelay(),
        )
        : chooseDelay();
    }

    /** Rounds that never wait must still let a timeout or an abort through. */
    function needsRest(): boolean {
      // The count is for clocks that stand still while code runs, as in workerd.
      if (
        attempt % 256 || (attempt % 8192 && performance.now() - lastRest < 20)
      ) return false;
      lastRest = performance.now();
      return true;
    }

    fiber.pushPassing((outcome) => {
      try {
        series?.close();
      } catch (thrown) {
        // A bug in cleanup counts, cancelled or not.
        return new Bug(thrown);
      }
      return outcome;
    });
    return round;
  });
}

/** The plan of `retry`. */
export function retry(source: Plan, options?: RetryOptions<unknown>): Plan {
  const {
    maxAttempts = 3,
    delay = Backoff.exponential({ max: 30_000, jitter: true }),
    when,
    onRetry,
  } = optionsOf("retry", options);
  const limit = count("retry", "maxAttempts", maxAttempts);
  return loop(source, { name: "retry", limit, delay, test: when, onRetry });
}

/** The plan of `repeat`. */
export function repeat(source: Plan, options?: RepeatOptions<unknown>): Plan {
  const { times = Infinity, until, delay } = optionsOf("repeat", options);
  const limit = count("repeat", "times", times);
  return loop(source, { name: "repeat", limit, delay, test: until });
}
