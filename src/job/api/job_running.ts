import type { AbortError, TimeoutError } from "../../errors/cancellation.ts";
import type { Task } from "../../task/task.ts";
import type { AnyJob } from "../../values/api/carrier.ts";
import type { Job } from "../job.ts";
import type { JobChaining } from "./job_chaining.ts";
import type { RunOptions } from "./job_context.ts";
import type { RepeatOptions, RetryOptions } from "./retry_options.ts";

/**
 * The methods of every {@linkcode Job}: here those that control and start it,
 * and in {@linkcode JobChaining} those that it shares with a Task, such as
 * `andThen`. Only `run` starts anything.
 */
export interface JobMethods extends JobChaining {
  /**
   * Calls `fn` however a started Job ends, and awaits or runs what it returns.
   * That cleanup is never cancelled, and only a bug in it changes the outcome.
   * For a resource, use `Job.using`.
   *
   * @example Clean up after a timeout
   * ```ts
   * import { Job, TimeoutError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * let closed = false;
   * const job = Job.sleep(Infinity).finally(() => closed = true).timeout(1);
   *
   * assertInstanceOf(await job.run().unwrapErr(), TimeoutError);
   * assertEquals(closed, true);
   * ```
   */
  finally<R extends AnyJob>(
    this: R,
    fn: () => unknown,
  ): Job<R["~ok"], R["~err"]>;

  /**
   * Cancels the Job after `ms` milliseconds, and fails with a TimeoutError.
   * Before `retry` it limits each attempt, and after it all of them together.
   * A negative time counts as 0.
   *
   * @example Limit the time
   * ```ts
   * import { Job, Ok, TimeoutError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * assertEquals(await Job.succeed(1).timeout(1000).run(), Ok(1));
   * const slow = Job.sleep(Infinity).timeout(1);
   *
   * assertInstanceOf(await slow.run().unwrapErr(), TimeoutError);
   * ```
   */
  timeout<R extends AnyJob>(
    this: R,
    ms: number,
  ): Job<R["~ok"], R["~err"] | TimeoutError>;

  /**
   * Waits `ms` milliseconds before it starts the Job. A negative time counts as
   * 0. To wait and do nothing else, use `Job.sleep`.
   *
   * @example Start a backup later
   * ```ts
   * import { Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const backup = Job.succeed("backup").delay(2);
   *
   * assertEquals(await Jobs.any([backup, Job.succeed("main")]).run(), Ok("main"));
   * assertEquals(await Jobs.any([backup, Job.fail("Down")]).run(), Ok("backup"));
   * ```
   */
  delay<R extends AnyJob>(this: R, ms: number): Job<R["~ok"], R["~err"]>;

  /**
   * Runs the Job again after a failure, and gives the first success or the last
   * error. By default it runs at most 3 times, with a growing wait: see
   * {@linkcode RetryOptions}. A bug is never retried.
   *
   * @example Try again
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const flaky = Job.from(({ attempt }) =>
   *   attempt < 3 ? Err("Busy") : Ok(attempt)
   * );
   *
   * assertEquals(await flaky.retry({ delay: 1 }).run(), Ok(3));
   * assertEquals(
   *   await flaky.retry({ maxAttempts: 2, delay: 1 }).run(),
   *   Err("Busy"),
   * );
   * ```
   */
  retry<R extends AnyJob>(
    this: R,
    options?: RetryOptions<R["~err"]>,
  ): Job<R["~ok"], R["~err"]>;

  /**
   * Runs the Job again after a success, and gives the last value or the first
   * error. Without `times` or `until` it has no limit: see
   * {@linkcode RepeatOptions}.
   *
   * @example Poll until done
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * let percent = 0;
   * const poll = Job.from(() => Ok(percent += 25));
   *
   * assertEquals(await poll.repeat({ until: (n) => n === 100 }).run(), Ok(100));
   * assertEquals(await Job.fail("Gone").repeat().run(), Err("Gone"));
   * ```
   */
  repeat<R extends AnyJob>(
    this: R,
    options?: RepeatOptions<R["~ok"]>,
  ): Job<R["~ok"], R["~err"]>;

  /**
   * Starts the Job, anew on each call, and gives its Task. An abort of `signal`
   * cancels it, and after its cleanup gives an AbortError, which is in the
   * error type only when a signal is passed.
   *
   * @example Run and cancel
   * ```ts
   * import { AbortError, Job, Ok } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * assertEquals(await Job.succeed(1).run(), Ok(1));
   * const controller = new AbortController();
   * const task = Job.sleep(Infinity).run({ signal: controller.signal });
   * controller.abort();
   *
   * assertInstanceOf(await task.unwrapErr(), AbortError);
   * ```
   */
  run<R extends AnyJob>(
    this: R,
    options?: { readonly signal?: undefined },
  ): Task<R["~ok"], R["~err"]>;
  /**
   * Starts the Job, anew on each call, and gives its Task. An abort of `signal`
   * cancels it, and after its cleanup gives an AbortError. Without a signal,
   * the error type has no AbortError.
   *
   * @example Run under a signal
   * ```ts
   * import { AbortError, Job, Ok } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const signal = AbortSignal.abort();
   *
   * assertEquals(await Job.succeed(1).run(), Ok(1));
   * assertInstanceOf(
   *   await Job.succeed(1).run({ signal }).unwrapErr(),
   *   AbortError,
   * );
   * ```
   */
  run<R extends AnyJob>(
    this: R,
    options: RunOptions | undefined,
  ): Task<R["~ok"], R["~err"] | AbortError>;
}
