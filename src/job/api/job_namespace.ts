import type { UnknownError } from "../../errors/unknown_error.ts";
import type { Enter } from "../../task/api/task_namespace.ts";
import type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "../../values/api/blocks.ts";
import type { AnyJob, AnyResult, Carrier } from "../../values/api/carrier.ts";
import type { AnyError } from "../../values/api/inference_hints.ts";
import type { CallableArgs } from "../../values/api/lifted_signatures.ts";
import type { AnyJobLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { ValueArgs } from "../../values/api/payloads.ts";
import type { Job } from "../job.ts";
import type { JobContext } from "./job_context.ts";
import type { ReleaseError, ScopedTools } from "./scoped_tools.ts";

/** The type of the value {@linkcode Job}. */
export interface JobNamespace {
  /**
   * Makes a Job that calls `fn` on each run, with the `signal` and the
   * `attempt` of that run. What `fn` throws is a bug: see `fromFallible`.
   *
   * @example Do the work anew on each run
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * let runs = 0;
   * const job = Job.from(() => ++runs < 2 ? Err("Busy") : Ok(runs));
   *
   * assertEquals(await job.run(), Err("Busy"));
   * assertEquals(await job.run(), Ok(2));
   * ```
   */
  from<T = never, E = never>(
    this: void,
    fn: (context: JobContext) => AnyJobLike<T, E>,
  ): Job<T, E>;
  /**
   * Makes a Job that calls `fn` on each run, with the `signal` and the
   * `attempt` of that run. Its branches may give different types. What `fn`
   * throws is a bug: see `fromFallible`.
   *
   * @example Branch on the attempt
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const job = Job.from(({ attempt }) =>
   *   attempt === 1 ? Err("Busy") : attempt === 2 ? Err("Down") : Ok("done")
   * );
   *
   * assertEquals(await job.run(), Err("Busy"));
   * assertEquals(await job.retry({ delay: 1 }).run(), Ok("done"));
   * ```
   */
  from<S extends AnyJobLike>(
    this: void,
    fn: (context: JobContext) => S,
  ): Job<OkOf<S>, ErrOf<S>>;

  /**
   * Makes a Job that calls `fn` on each run and catches a throw or a rejection,
   * unless that is a Panic. `errMap` turns it into the error, which is an
   * UnknownError by default. Pass the `signal` on, so that cancellation stops
   * the work.
   *
   * @example Wrap a call that takes a signal
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const get = (url: string) =>
   *   Job.fromFallible(
   *     ({ signal }) => fetch(url, { signal }).then((r) => r.text()),
   *     () => "FetchFailed",
   *   );
   *
   * assertEquals(await get("data:,hello").run(), Ok("hello"));
   * assertEquals(await get("not a URL").run(), Err("FetchFailed"));
   * ```
   */
  fromFallible<T>(
    this: void,
    fn: (context: JobContext) => T | PromiseLike<T>,
  ): Job<T, UnknownError>;
  /**
   * Makes a Job that calls `fn` on each run, with the `signal` and the
   * `attempt` of that run; `errMap` turns a throw or a rejection into the
   * error. Without `errMap`, the error is an UnknownError.
   *
   * @example Retry a call that rejects
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const job = Job.fromFallible(
   *   ({ attempt }) => new Response(attempt < 2 ? "[" : "[1]").json(),
   *   () => "BadJson",
   * );
   *
   * assertEquals(await job.run(), Err("BadJson"));
   * assertEquals(await job.retry({ delay: 1 }).run(), Ok([1]));
   * ```
   */
  fromFallible<T, E extends AnyError>(
    this: void,
    fn: (context: JobContext) => T | PromiseLike<T>,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Job<T, E>;
  /** Catches `fn`, whose branches mix plain values and promises. */
  fromFallible<T>(
    this: void,
    fn: (context: JobContext) => T,
  ): Job<Awaited<T>, UnknownError>;
  /**
   * Calls `fn` on each run; `errMap` turns a throw or a rejection into the
   * error, which is an UnknownError without it. The branches of both may mix
   * plain values and promises of different types.
   *
   * @example Wait on one branch only
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const read = (body: string) =>
   *   Job.fromFallible(
   *     () => body ? new Response(body).json().then(String) : body.length,
   *     () => "BadJson",
   *   );
   *
   * assertEquals(await read("").run(), Ok(0));
   * assertEquals(await read("[").run(), Err("BadJson"));
   * ```
   */
  fromFallible<T, E extends AnyError>(
    this: void,
    fn: (context: JobContext) => T,
    errMap: (thrown: unknown) => E,
  ): Job<Awaited<T>, Awaited<E>>;

  /**
   * Makes a Job that succeeds with `value`, or with nothing.
   *
   * @example Start from a value
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.succeed(1).run(), Ok(1));
   * assertEquals(await Job.succeed().run(), Ok());
   * ```
   */
  succeed<T = void>(this: void, ...value: ValueArgs<T>): Job<T, never>;

  /**
   * Makes a Job that fails with `error`.
   *
   * @example Start from an error
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.fail("Offline").run(), Err("Offline"));
   * ```
   */
  fail<E extends AnyError>(this: void, error: E): Job<never, E>;

  /**
   * Makes a Job that waits `ms` milliseconds, which may be `Infinity`. A
   * negative time counts as 0. Cancellation clears its timer.
   *
   * @example Wait
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(await Job.sleep(1).map(() => "awake").run(), Ok("awake"));
   * ```
   */
  sleep(this: void, ms: number): Job<void, never>;

  /**
   * Makes a Job that runs a block, from a sync generator, on each run.
   * Cancellation reaches each yielded Job, then closes the block. To define a
   * function, use `Job.fn`.
   *
   * @example Run Jobs in sequence
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const job = Job.gen(function* () {
   *   const attempt = yield* Job.from(({ attempt }) => Ok(attempt));
   *   yield* Job.sleep(1);
   *   return attempt > 1 ? Ok("done") : Err("Busy");
   * });
   *
   * assertEquals(await job.run(), Err("Busy"));
   * assertEquals(await job.retry({ delay: 1 }).run(), Ok("done"));
   * ```
   */
  gen<T, E, Y = "unread", Kind extends string = "unknown", This = void>(
    this: BlockCheck<"Result" | "Task" | "Job", Y, Carrier<Kind>>,
    body: (this: This) => Generator<Y, Carrier<Kind, T, E>, unknown>,
    thisArg?: This,
  ): Job<T, BlockError<Y> | E>;
  /**
   * Makes a Job that runs a block on each run. `yield*` runs a Job and leaves
   * on a failure. Its branches may return different types, or nothing, which
   * gives `Ok()`.
   *
   * @example Return nothing
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const pauseThen = (next: Job<void, string>) =>
   *   Job.gen(function* () {
   *     yield* Job.sleep(1);
   *     yield* next;
   *   });
   *
   * assertEquals(await pauseThen(Job.succeed()).run(), Ok());
   * assertEquals(await pauseThen(Job.fail("Down")).run(), Err("Down"));
   * ```
   */
  gen<Y = "unread", R = void, Async = "unread", This = void>(
    this: "unread" extends Async ? BlockCheck<"Result" | "Task" | "Job", Y, R>
      : "A Job block is a sync generator: drop async",
    body: (
      this: This,
    ) => Generator<Y, R, unknown> | AsyncGenerator<Async, unknown, never>,
    thisArg?: This,
  ): Job<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Defines a function that gives a Job, from a block as for `gen`.
   *
   * @example Define a function that gives a Job
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   * const slowDouble = Job.fn(function* (n: number) {
   *   yield* Job.sleep(1);
   *   return Ok((yield* positive(n)) * 2);
   * });
   *
   * assertEquals(await slowDouble(2).run(), Ok(4));
   * assertEquals(await slowDouble(0).run(), Err("NotPositive"));
   * ```
   */
  fn<
    This,
    T,
    E,
    Y = "unread",
    Kind extends string = "unknown",
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: BlockCheck<"Result" | "Task" | "Job", Y, Carrier<Kind>>,
    body: (
      this: This,
      ...args: Args
    ) => Generator<Y, Carrier<Kind, T, E>, unknown>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Job<T, BlockError<Y> | E>;
  /**
   * Defines a function that gives a Job, from a block in which `yield*` runs a
   * Job and leaves on a failure. Its branches may return different types, or
   * nothing.
   *
   * @example Fail in several ways
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const pause = Job.fn(function* (ms: number) {
   *   if (ms < 0) return Err("Negative");
   *   if (ms > 1000) return Err("TooLong");
   *   yield* Job.sleep(ms);
   *   return Ok(ms);
   * });
   *
   * assertEquals(await pause(1).run(), Ok(1));
   * assertEquals(await pause(5000).run(), Err("TooLong"));
   * ```
   */
  fn<
    This,
    Y = "unread",
    R = void,
    Async = "unread",
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: "unread" extends Async ? BlockCheck<"Result" | "Task" | "Job", Y, R>
      : "A Job block is a sync generator: drop async",
    body: (
      this: This,
      ...args: Args
    ) => Generator<Y, R, unknown> | AsyncGenerator<Async, unknown, never>,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Job<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Acquires a resource, uses it, and releases it once, however the use ends. If
   * `acquire` is the one call that makes it, a resource that arrives after
   * cancellation is released too. An Err from
   * `release` replaces a success, but not an earlier failure.
   *
   * @example Release after a failure
   * ```ts
   * import { Err, Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const connection = { open: true };
   * const job = Job.using(
   *   Job.succeed(connection),
   *   () => Job.fail("QueryFailed"),
   *   (resource) => {
   *     resource.open = false;
   *   },
   * );
   *
   * assertEquals(await job.run(), Err("QueryFailed"));
   * assertEquals(connection.open, false);
   * ```
   */
  using<A extends AnyJob, S extends AnyJobLike, Released>(
    this: void,
    acquire: A,
    use: (resource: A["~ok"]) => S,
    release: (resource: A["~ok"]) => Released,
  ): Job<OkOf<S>, A["~err"] | ErrOf<S> | ReleaseError<Released>>;

  /**
   * Makes a Job whose body may `hold` resources and take `undoable` steps. When
   * it has answered, nothing that it started is running or held.
   *
   * However the body ends, the Job waits for the work that cancellation has left
   * behind. It then runs the releases and undos one at a time, last acquired
   * first. They cannot be cancelled, and one that fails does not stop the others.
   *
   * @example Undo a step, and release a resource
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const log: string[] = [];
   * const book = Job.scoped(function* ({ hold, undoable }) {
   *   yield* hold(Job.succeed("db"), (db) => log.push(`close ${db}`));
   *   yield* undoable(Job.succeed("12A"), (seat) => log.push(`free ${seat}`));
   *   return Ok(yield* Job.fail("Declined"));
   * });
   *
   * assertEquals(await book.run(), Err("Declined"));
   * assertEquals(log, ["free 12A", "close db"]);
   * ```
   */
  scoped<T, E, Y = "unread", Kind extends string = "unknown">(
    this: BlockCheck<"Result" | "Task" | "Job", Y, Carrier<Kind>>,
    body: (tools: ScopedTools) => Generator<Y, Carrier<Kind, T, E>, unknown>,
  ): Job<T, BlockError<Y> | E>;
  /** Runs a plain function that gives a Job, a Task or a Result, as a scope. */
  scoped<S extends AnyJobLike>(
    this: void,
    body: (tools: ScopedTools) => S,
  ): Job<OkOf<S>, ErrOf<S>>;
  /**
   * Runs a block that may `hold` resources and take `undoable` steps. Its
   * branches may return different types, or nothing, which gives `Ok()`.
   *
   * However it ends, the Job waits for the work that cancellation has left behind,
   * and then runs the releases and undos, last acquired first.
   *
   * @example Open several resources at once
   * ```ts
   * import { Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const closed: string[] = [];
   * const job = Job.scoped(function* ({ hold }) {
   *   const open = (name: string) =>
   *     hold(Job.succeed(name), () => closed.push(name));
   *   yield* Jobs.all([open("cache"), open("queue")]);
   * });
   *
   * assertEquals(await job.run(), Ok());
   * assertEquals(closed, ["queue", "cache"]);
   * ```
   */
  scoped<Y = "unread", R = void, Async = "unread">(
    this: "unread" extends Async ? BlockCheck<"Result" | "Task" | "Job", Y, R>
      : "A Job block is a sync generator: drop async",
    body: (
      tools: ScopedTools,
    ) => Generator<Y, R, unknown> | AsyncGenerator<Async, unknown, never>,
  ): Job<BlockValue<R>, BlockError<Y> | ErrOf<R>>;

  /**
   * Makes a Job that runs work inside a callback API that learns of failure by
   * a throw, such as a database transaction. It calls `fn` on each run, and its
   * outcome is as for `Task.within`. `enter` takes Jobs too, and runs them in
   * the async context in which it is called, so a span or a store can wrap part
   * of a Job.
   *
   * Cancellation reaches those Jobs, counts as a failure for the API, and waits
   * for the API's promise. A Task given to `enter` cannot be cancelled, so the
   * API hears of the cancellation only when that Task has ended.
   *
   * `enter` ends only after the work that its Job has left behind, so nothing is
   * written after a rollback, and work that never ends holds its transaction. It
   * does not wait if the API calls back at once, as a tracer or a store does.
   *
   * @example Roll back on a timeout
   * ```ts
   * import { Job, TimeoutError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * let rolledBack = false;
   * const transaction = <T>(body: () => Promise<T>) =>
   *   body().catch((thrown) => {
   *     rolledBack = true;
   *     throw thrown;
   *   });
   * const slow = Job.sleep(Infinity).timeout(1);
   * const job = Job.within((enter) => transaction(() => enter(slow)));
   *
   * assertInstanceOf(await job.run().unwrapErr(), TimeoutError);
   * assertEquals(rolledBack, true);
   * ```
   */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
  >(
    this: void,
    fn: (enter: Enter<AnyJobLike<unknown, AnyError>>) => S,
  ): Job<OkOf<S>, ErrOf<S> | UnknownError>;
  /** Runs work inside a callback API; `errMap` names the API's own failure. */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
    E extends AnyError,
  >(
    this: void,
    fn: (enter: Enter<AnyJobLike<unknown, AnyError>>) => S,
    errMap: (thrown: unknown) => E | PromiseLike<E>,
  ): Job<OkOf<S>, ErrOf<S> | E>;
  /**
   * Runs work inside a callback API that learns of failure by a throw. Have its
   * callback return `enter(work)`, and return its promise. `errMap` turns a
   * failure of the API itself into the error, which is an UnknownError without
   * it, and may mix plain errors and promises of different types.
   *
   * @example Name a failed commit
   * ```ts
   * import { Err, Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * async function transaction<T>(body: () => Promise<T>): Promise<T> {
   *   await body();
   *   throw new Error("The connection was lost");
   * }
   * const saved = Job.within(
   *   (enter) => transaction(() => enter(Ok(1))),
   *   () => "CommitFailed",
   * );
   *
   * assertEquals(await saved.run(), Err("CommitFailed"));
   * ```
   */
  within<
    S extends
      | Promise<AnyResult | "Return what enter gives">
      | PromiseLike<AnyResult>,
    E extends AnyError,
  >(
    this: void,
    fn: (enter: Enter<AnyJobLike<unknown, AnyError>>) => S,
    errMap: (thrown: unknown) => E,
  ): Job<OkOf<S>, ErrOf<S> | Awaited<E>>;

  /**
   * Whether `value` is a Job, from this copy of the library or another.
   *
   * @example Recognize a Job
   * ```ts
   * import { Job, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Job.is(Job.succeed(1)), true);
   * assertEquals(Job.is(Promise.resolve(Ok(1))), false);
   * ```
   */
  is(this: void, value: unknown): value is Job<unknown, unknown>;

  /**
   * Makes `instanceof Job` answer as `Job.is` does, and narrow.
   *
   * @example Narrow to a Job
   * ```ts
   * import { Job } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const kind = (value: string | Job<number, never>) =>
   *   value instanceof Job ? "a Job" : value.trim();
   *
   * assertEquals(kind(Job.succeed(1)), "a Job");
   * assertEquals(kind(" text "), "text");
   * ```
   */
  [Symbol.hasInstance](value: unknown): value is Job<unknown, unknown>;
}
