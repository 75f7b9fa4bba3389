// `retry` and `repeat`, which are one loop that goes on after an Err or an Ok.

import { INSPECT, MAP } from "../../task/operations.ts";
import { Bug, type Outcome } from "../../task/outcome.ts";
import { ok, type ResultValue } from "../../values/option_result_classes.ts";
import type {
  Delay,
  Progress,
  RepeatOptions,
  RetryOptions,
} from "../api/retry_options.ts";
import { checkCallback, count, optionsOf, timeLeft } from "../arguments.ts";
import { Backoff } from "../backoff.ts";
import { now } from "../engine/clock.ts";
import type { Fiber } from "../engine/fiber.ts";
import { control, type Next, type Plan } from "../engine/plan.ts";
import { seriesOpener, SeriesReader } from "./delays.ts";
import { sleep } from "./time.ts";

/** What a loop runs, when it goes on, and how long it waits. */
interface Loop {
  readonly name: "retry" | "repeat";
  readonly source: Plan;
  /** The most rounds. */
  readonly limit: number;
  readonly delay: Delay<unknown> | undefined;
  /** Opens `delay`, if that is a series. */
  readonly openDelays: (() => Iterator<unknown>) | undefined;
  /** `when` or `until`. */
  readonly test:
    | ((payload: unknown, progress: Progress) => unknown)
    | undefined;
  readonly onRetry: RetryOptions<unknown>["onRetry"];
}

/** A round after which the loop may go on. */
interface Round {
  readonly result: ResultValue;
  readonly payload: unknown;
  readonly progress: Progress;
}

// Rounds that never wait must still let a timeout or an abort through, so they
// rest now and then. The last rule is for clocks that stand still while code runs.
const ROUNDS_PER_LOOK_AT_CLOCK = 256;
const MS_BETWEEN_RESTS = 20;
const MOST_ROUNDS_BETWEEN_RESTS = 8192;

/** One run of a loop. Its methods follow each other in the order written. */
class Looping {
  readonly #fiber: Fiber;
  readonly #loop: Loop;
  readonly #began = now();
  #lastRest = this.#began;
  /** The time that has passed for certain, whatever the clock says. */
  #elapsed = 0;
  #attempt = 0;
  #series: SeriesReader | undefined;

  constructor(fiber: Fiber, loop: Loop) {
    this.#fiber = fiber;
    this.#loop = loop;
  }

  startRound(): Next {
    const { name, source } = this.#loop;
    this.#attempt++;
    this.#fiber.pushPassing((outcome) => this.#decide(outcome));
    this.#fiber.openScope(name === "retry" ? this.#attempt : undefined);
    return source;
  }

  #decide(result: Outcome): Next {
    const { name, limit, test } = this.#loop;
    const attempt = this.#attempt;
    const isRepeat = name === "repeat";
    if (result.ok !== isRepeat || attempt >= limit) return result;

    this.#elapsed = Math.max(this.#elapsed, now() - this.#began);
    const payload = result.ok ? result.value : result.error;
    const progress = { attempt, elapsed: Math.round(this.#elapsed) };
    const round = { result, payload, progress };
    if (!test) return this.#chooseDelay(round);
    this.#onSuccess((answer) => {
      // `until` says whether to stop, and `when` whether to go on.
      const goesOn = isRepeat ? !answer : answer;
      return goesOn ? this.#chooseDelay(round) : result;
    });
    return this.#fiber.call(MAP, () => test(payload, progress));
  }

  #chooseDelay(round: Round): Next {
    const { delay } = this.#loop;
    if (typeof delay === "function") {
      this.#onSuccess((chosen) => this.#announce(round, chosen));
      return this.#fiber.call(MAP, () => delay(round.payload, this.#attempt));
    }
    if (delay !== undefined) return this.#announce(round, delay);
    return this.#needsRest() ? this.#wait(0) : this.startRound();
  }

  /** Makes milliseconds of the chosen delay, and tells `onRetry` of them. */
  #announce({ result, payload, progress }: Round, chosen: unknown): Next {
    const { name, openDelays, onRetry } = this.#loop;
    if (typeof chosen === "object" && chosen) {
      const open = openDelays ?? seriesOpener(name, chosen);
      this.#series ??= new SeriesReader();
      const next = this.#series.next(chosen, open);
      if (next.done) return result;
      chosen = next.value;
    }
    const delay = timeLeft(name, "delay", chosen);
    if (!onRetry) return this.#wait(delay);
    this.#onSuccess(() => this.#wait(delay));
    const tell = (): unknown => onRetry(payload, { ...progress, delay });
    return this.#fiber.call(INSPECT, tell, undefined, ok());
  }

  #wait(ms: number): Next {
    this.#elapsed += ms;
    this.#onSuccess(() => this.startRound());
    return sleep(ms);
  }

  /** Closes the series of delays, however the loop has ended. */
  close(outcome: Outcome): Outcome {
    try {
      this.#series?.close();
      return outcome;
    } catch (thrown) {
      // A bug in cleanup counts, cancelled or not.
      return new Bug(thrown);
    }
  }

  /** Goes on with `then` if what the fiber does next succeeds. */
  #onSuccess(then: (value: unknown) => Next): void {
    this.#fiber.push((outcome) => outcome.ok ? then(outcome.value) : outcome);
  }

  #needsRest(): boolean {
    if (this.#attempt % ROUNDS_PER_LOOK_AT_CLOCK !== 0) return false;
    const isDue = this.#attempt % MOST_ROUNDS_BETWEEN_RESTS === 0 ||
      now() - this.#lastRest >= MS_BETWEEN_RESTS;
    if (isDue) this.#lastRest = now();
    return isDue;
  }
}

function planOfLoop(loop: Loop): Plan {
  return control((fiber) => {
    const looping = new Looping(fiber, loop);
    fiber.pushPassing((outcome) => looping.close(outcome));
    return looping.startRound();
  });
}

/** Checks a `delay`. For a series, it gives the function that opens it. */
function checkDelay(name: string, delay: unknown): Loop["openDelays"] {
  if (Array.isArray(delay)) {
    for (const ms of delay) timeLeft(name, "delay", ms);
  }
  if (typeof delay === "object") return seriesOpener(name, delay);
  if (typeof delay !== "function" && delay !== undefined) {
    timeLeft(name, "delay", delay);
  }
}

/** The delays of a `retry` that names none. */
let defaultDelays: Iterable<number> | undefined;

/** The plan of `retry`. */
export function retry(source: Plan, options?: RetryOptions<unknown>): Plan {
  const name = "retry";
  defaultDelays ??= Backoff.exponential({ max: 30_000, jitter: true });
  const { maxAttempts = 3, delay = defaultDelays, when, onRetry } = optionsOf(
    name,
    options,
  );
  const limit = count(name, "maxAttempts", maxAttempts);
  const openDelays = checkDelay(name, delay);
  checkCallback(name, "when", when);
  checkCallback(name, "onRetry", onRetry);
  return planOfLoop({
    name,
    source,
    limit,
    delay,
    openDelays,
    test: when,
    onRetry,
  });
}

/** The plan of `repeat`. */
export function repeat(source: Plan, options?: RepeatOptions<unknown>): Plan {
  const name = "repeat";
  const { times = Infinity, until, delay } = optionsOf(name, options);
  const limit = count(name, "times", times);
  const openDelays = checkDelay(name, delay);
  checkCallback(name, "until", until);
  return planOfLoop({
    name,
    source,
    limit,
    delay,
    openDelays,
    test: until,
    onRetry: undefined,
  });
}
