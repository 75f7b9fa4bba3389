import type { AbortError } from "../../errors/cancellation.ts";
import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "../../values/api/collection_shapes.ts";
import type { AnyJobLike, ErrOf, OkOf } from "../../values/api/like.ts";
import type { Result } from "../../values/result.ts";
import type { Job } from "../job.ts";
import type { JobSignal, RunOptions } from "./job_context.ts";

/**
 * The options of the functions in {@linkcode Jobs}.
 *
 * @example Run in sequence
 * ```ts
 * import { type ConcurrencyOptions, Job, Jobs } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const log: string[] = [];
 * const slow = Job.sleep(2).inspect(() => log.push("slow"));
 * const fast = Job.succeed().inspect(() => log.push("fast"));
 * const options: ConcurrencyOptions = { concurrency: 1 };
 * await Jobs.all([slow, fast], options).run().unwrap();
 *
 * assertEquals(log, ["slow", "fast"]);
 * ```
 */
export interface ConcurrencyOptions {
  /** The most Jobs that run at once; 1 is in sequence. Default: no limit. */
  readonly concurrency?: number | undefined;
}

/** The type of {@linkcode Jobs}. */
export interface JobsNamespace {
  /**
   * Gives every value of a list or a record. The first failure cancels the
   * rest.
   *
   * @example Require every value
   * ```ts
   * import { Err, Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const point = Jobs.all({ x: Job.succeed(1), y: Job.succeed(2) });
   *
   * assertEquals(await point.run(), Ok({ x: 1, y: 2 }));
   * const broken = Jobs.all([Job.sleep(Infinity), Job.fail("Offline")]);
   * assertEquals(await broken.run(), Err("Offline"));
   * ```
   */
  all<C extends ListOrRecordOf<AnyJobLike, C>>(
    this: void,
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /**
   * Gives the first success, which cancels the rest, or every error. To end at
   * a failure too, use `race`.
   *
   * @example Take the first success
   * ```ts
   * import { Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [a, b] = [Job.fail("A"), Job.fail("B")];
   *
   * assertEquals(await Jobs.any([a, Job.succeed(1)]).run(), Ok(1));
   * assertEquals(await Jobs.any([a, b]).run().unwrapErr(), ["A", "B"]);
   * ```
   */
  any<C extends ListOf<AnyJobLike>>(
    this: void,
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /**
   * Gives the first Result, which cancels the rest. Panics on an empty list. To
   * wait for a success, use `any`.
   *
   * @example Take the first to end
   * ```ts
   * import { Err, Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const slow = Job.sleep(Infinity);
   *
   * assertEquals(await Jobs.race([slow, Job.succeed(1)]).run(), Ok(1));
   * assertEquals(await Jobs.race([slow, Job.fail("A")]).run(), Err("A"));
   * ```
   */
  race<C extends ListOf<AnyJobLike>>(
    this: void,
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<OkOf<MemberOf<C>>, ErrOf<MemberOf<C>>>;

  /**
   * Gives every value, or every error: a list for a list, by key for a record.
   * To stop at the first error, use `all`.
   *
   * @example Report every field
   * ```ts
   * import { Job, Jobs } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const form = Jobs.validate({
   *   name: Job.fail("Blank"),
   *   age: Job.succeed(36),
   *   email: Job.fail("Taken"),
   * });
   *
   * assertEquals(await form.run().unwrapErr(), { name: "Blank", email: "Taken" });
   * ```
   */
  validate<C extends ListOrRecordOf<AnyJobLike, C>>(
    this: void,
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ValuesOf<C>, FailuresOf<C>>;

  /**
   * Gives every Result of a list or a record, in its shape. It never fails.
   *
   * @example Keep every outcome
   * ```ts
   * import { Err, Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const both = Jobs.settle([Job.succeed(1), Job.fail("Offline")]);
   *
   * assertEquals(await both.run().unwrap(), [Ok(1), Err("Offline")]);
   * ```
   */
  settle<C extends ListOrRecordOf<AnyJobLike, C>>(
    this: void,
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ResultsOf<C>, never>;

  /**
   * Maps items to Jobs as it reaches them, and gives every value. The first
   * failure cancels the rest and closes the source. To take each Result as it
   * comes, use `stream`.
   *
   * @example Map with a limit
   * ```ts
   * import { Err, Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   * const check = (n: number) => Job.sleep(1).andThen(() => positive(n));
   * const all = (items: number[]) =>
   *   Jobs.traverse(items, check, { concurrency: 2 });
   *
   * assertEquals(await all([1, 2, 3]).run(), Ok([1, 2, 3]));
   * assertEquals(await all([1, 0, 3]).run(), Err("NotPositive"));
   * ```
   */
  traverse<Item, S extends AnyJobLike>(
    this: void,
    items: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options?: ConcurrencyOptions,
  ): Job<OkOf<S>[], ErrOf<S>>;

  /**
   * Maps items to Jobs and gives each Result, failures too, only as fast as
   * they are consumed. Leaving the loop cancels the rest and closes the source.
   * After an abort of `signal`, one AbortError ends the stream.
   *
   * @example Consume Results as they come
   * ```ts
   * import { Err, Job, Jobs, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   * const check = (n: number) => Job.sleep(1).andThen(() => positive(n));
   * const seen = [];
   * for await (
   *   const result of Jobs.stream([1, 0, 3], check, { concurrency: 2 })
   * ) {
   *   seen.push(result);
   * }
   * assertEquals(seen, [Ok(1), Err("NotPositive"), Ok(3)]);
   * ```
   */
  stream<Item, S extends AnyJobLike>(
    this: void,
    source: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options: StreamOptions & { readonly signal?: undefined },
  ): AsyncIterable<Result<OkOf<S>, ErrOf<S>>>;
  /**
   * Maps items to Jobs and gives each Result, failures too, only as fast as
   * they are consumed. Leaving the loop cancels the rest, and so does an abort
   * of `signal`, after which one AbortError ends the stream.
   *
   * @example Stop a stream by a signal
   * ```ts
   * import { Job, Jobs } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const controller = new AbortController();
   * const options = { concurrency: 1, signal: controller.signal };
   * const seen = [];
   * for await (const result of Jobs.stream([1, Infinity], Job.sleep, options)) {
   *   seen.push(result.match({ Ok: () => "slept", Err: (e) => e.name }));
   *   controller.abort();
   * }
   * assertEquals(seen, ["slept", "AbortError"]);
   * ```
   */
  stream<Item, S extends AnyJobLike>(
    this: void,
    source: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options: StreamOptions,
  ): AsyncIterable<Result<OkOf<S>, ErrOf<S> | AbortError>>;
}

/**
 * The options of `Jobs.stream`.
 *
 * @example Take Results as they end
 * ```ts
 * import { Job, Jobs, Ok, type StreamOptions } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const options: StreamOptions = { concurrency: 2, ordered: false };
 * const wait = (ms: number) => Job.sleep(ms).map(() => ms);
 * for await (const first of Jobs.stream([Infinity, 1], wait, options)) {
 *   assertEquals(first, Ok(1));
 *   break; // Cancels the Job that is still running.
 * }
 * ```
 */
export interface StreamOptions extends RunOptions {
  /** The most items that are running, or done and not yet consumed. */
  readonly concurrency: number;
  /** Whether Results come in input order, or as they end. Default: `true`. */
  readonly ordered?: boolean | undefined;
  /**
   * Ends the stream gracefully. When it aborts, no more is pulled and the source
   * is closed. Every item that the source has given still gives its Result,
   * so a source that is waiting for its next item must be given this signal too.
   */
  readonly stop?: JobSignal | null | undefined;
}
