import {
  ALL,
  ANY,
  open,
  RACE,
  type Rule,
  SETTLE,
  VALIDATE,
} from "../common/collection.ts";
import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "../common/collection_types.ts";
import type { Callback, ErrOf, JobLike, OkOf } from "../common/types.ts";
import type { ResultValue } from "../common/values.ts";
import type { AbortError } from "../errors/cancellation.ts";
import { callable } from "../errors/misuse.ts";
import type { Result } from "../result/result.ts";
import { count, opener, optionsOf } from "./arguments.ts";
import type { Job } from "./job.ts";
import { pool } from "./pool.ts";
import { JobValue } from "./runtime.ts";
import { stream, type StreamOptions } from "./stream.ts";

/** The options of the functions in {@linkcode Jobs}. */
export interface ConcurrencyOptions {
  /** The most Jobs that run at once; 1 is in sequence. Default: no limit. */
  readonly concurrency?: number | undefined;
}

/** The type of {@linkcode Jobs}. */
export interface JobsNamespace {
  /** Gives every value of a list or a record. The first failure cancels the rest. */
  all<C extends ListOrRecordOf<JobLike, C>>(
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /** Gives the first success, which cancels the rest, or every error. */
  any<C extends ListOf<JobLike>>(
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /** Gives the first Result, which cancels the rest. Panics on an empty list. */
  race<C extends ListOf<JobLike>>(
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<OkOf<MemberOf<C>>, ErrOf<MemberOf<C>>>;

  /** Gives every value, or every error: a list for a list, by key for a record. */
  validate<C extends ListOrRecordOf<JobLike, C>>(
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ValuesOf<C>, FailuresOf<C>>;

  /** Gives every Result of a list or a record, in its shape. It never fails. */
  settle<C extends ListOrRecordOf<JobLike, C>>(
    jobs: C,
    options?: ConcurrencyOptions,
  ): Job<ResultsOf<C>, never>;

  /**
   * Maps items to Jobs as it reaches them, and gives every value. The first
   * failure cancels the rest and closes the source.
   */
  traverse<Item, S extends JobLike>(
    items: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options?: ConcurrencyOptions,
  ): Job<OkOf<S>[], ErrOf<S>>;

  /**
   * Maps items to Jobs and gives each Result, failures too, only as fast as
   * they are consumed. Leaving the loop cancels the rest and closes the source.
   */
  stream<Item, S extends JobLike>(
    source: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options: StreamOptions & { readonly signal?: undefined },
  ): AsyncIterable<Result<OkOf<S>, ErrOf<S>>>;
  /** Does the same with a signal. After an abort, one AbortError ends the stream. */
  stream<Item, S extends JobLike>(
    source: Iterable<Item> | AsyncIterable<Item>,
    fn: (item: Item, index: number) => S,
    options: StreamOptions,
  ): AsyncIterable<Result<OkOf<S>, ErrOf<S> | AbortError>>;
}

function combine(
  name: string,
  rule: Rule,
  input: unknown,
  options: ConcurrencyOptions | undefined,
  fn?: Callback,
): JobValue {
  const [items, keys] = fn ? [input] : open(name, input, rule.records);
  const openItems = opener(name, items, !!fn);
  const { concurrency: asked = Infinity } = optionsOf(name, options);
  const concurrency = count(name, "concurrency", asked);
  // A race of nothing panics now, where it is written.
  if (Array.isArray(items) && !items.length) rule.combine([], keys, name);
  return new JobValue((scope, late) => {
    const results: ResultValue[] = [];
    let decided: ResultValue | undefined;
    const [task] = pool(
      {
        name,
        source: openItems(),
        fn: fn ?? ((job) => job),
        concurrency,
        take(result, index): boolean {
          if (rule.decides(result)) decided = result;
          else results[index] = result;
          return !!decided;
        },
      },
      scope,
      // Only `any` and `race` give the value of a member as their own.
      rule.records ? undefined : late,
    );
    return task.always((outcome) =>
      outcome.ok ? decided ?? rule.combine(results, keys, name) : outcome
    );
  });
}

/** Combines many Jobs, Tasks or Results into one Job. */
export const Jobs: JobsNamespace = {
  all: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.all", ALL, jobs, options),
  any: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.any", ANY, jobs, options),
  race: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.race", RACE, jobs, options),
  validate: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.validate", VALIDATE, jobs, options),
  settle: (jobs: unknown, options?: ConcurrencyOptions): JobValue =>
    combine("Jobs.settle", SETTLE, jobs, options),
  traverse: (
    items: unknown,
    fn: Callback,
    options?: ConcurrencyOptions,
  ): JobValue =>
    combine(
      "Jobs.traverse",
      ALL,
      items,
      options,
      callable("Jobs.traverse", fn),
    ),
  stream,
  // The implementation is untyped; the interface says how types flow through.
} satisfies Record<keyof JobsNamespace, unknown> as never;
