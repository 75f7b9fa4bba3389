/**
 * Absence and failure as values that the compiler tracks.
 *
 * An expected failure is a value with a type. A bug is still thrown, and is
 * never turned into a value unless you lift the function that throws it.
 *
 * ## The four types
 *
 * Each has its methods and its statics listed by purpose.
 *
 * - {@linkcode Option}: a value ({@linkcode Some}) or {@linkcode None}.
 * - {@linkcode Result}: a value ({@linkcode Ok}) or an error ({@linkcode Err}).
 * - {@linkcode Task}: a Result on its way. Awaiting it gives the Result.
 * - {@linkcode Job}: a plan for a Task, which can be retried, timed out and
 *   cancelled. {@linkcode Backoff} spaces out its attempts.
 *
 * Method names follow one grammar: `Or` takes a value, `OrElse` a function,
 * `Err` acts on the error, and `is` asks.
 *
 * ## Lifting code that throws
 *
 * - A function: {@linkcode ResultLifting.liftFallible Result.liftFallible},
 *   {@linkcode OptionConstructor.liftFallible Option.liftFallible},
 *   {@linkcode TaskLifting.liftFallible Task.liftFallible}.
 * - One call: {@linkcode ResultConstructor.fromFallible Result.fromFallible},
 *   {@linkcode TaskNamespace.fromFallible Task.fromFallible},
 *   {@linkcode JobNamespace.fromFallible Job.fromFallible}.
 * - A promise: {@linkcode TaskNamespace.fromPromise Task.fromPromise}.
 * - A whole client: {@linkcode TaskLifting.liftAll Task.liftAll}.
 *
 * ## Leaving early
 *
 * In a block, `yield*` gives the value or leaves with the failure:
 * {@linkcode OptionConstructor.fn Option.fn},
 * {@linkcode ResultConstructor.fn Result.fn},
 * {@linkcode TaskNamespace.fn Task.fn}, {@linkcode JobNamespace.fn Job.fn}.
 * Each has a `gen` for a block without arguments.
 *
 * ## Combining many
 *
 * {@linkcode Options}, {@linkcode Results}, {@linkcode Tasks} and
 * {@linkcode Jobs}, which also limits concurrency.
 *
 * ## Errors and bugs
 *
 * - Your own errors: {@linkcode TaggedError}, handled by
 *   {@linkcode ResultMethods.matchTag matchTag} and
 *   {@linkcode ResultChaining.catchTag catchTag}.
 * - The library's errors: {@linkcode UnknownError}, {@linkcode DecodeError},
 *   {@linkcode TimeoutError}, {@linkcode AbortError}.
 * - Across a boundary: {@linkcode errorToJSON},
 *   {@linkcode ResultConstructor.fromJSON Result.fromJSON}.
 * - Bugs: {@linkcode Panic}, {@linkcode panic}, {@linkcode asInfallible}.
 *
 * ## Naming types
 *
 * {@linkcode OkOf}, {@linkcode ErrOf}, {@linkcode SomeOf} and {@linkcode Empty}
 * are for your own signatures, as are the types of the options. Most other
 * types are exported only because a signature mentions them.
 *
 * @example Lift, chain, and handle every error
 * ```ts
 * import { Option, Result } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const parseUrl = Result.liftFallible(
 *   (text: string) => new URL(text),
 *   () => "BadUrl",
 * );
 * const search = (text: string) =>
 *   parseUrl(text)
 *     .andThen((url) => Option(url.searchParams.get("q")).okOr("NoQuery"))
 *     .matchTag({
 *       Ok: (query) => `Searching for ${query}`,
 *       BadUrl: () => "That is no URL",
 *       NoQuery: () => "Nothing to search for",
 *     });
 *
 * assertEquals(search("https://example.com/?q=rail"), "Searching for rail");
 * assertEquals(search("https://example.com/"), "Nothing to search for");
 * assertEquals(search("rail"), "That is no URL");
 * ```
 *
 * @module
 */

export { AbortError, TimeoutError } from "./src/errors/cancellation.ts";
export { DecodeError } from "./src/errors/decode_error.ts";
export { asInfallible, Panic, panic } from "./src/errors/panic.ts";
export { TaggedError } from "./src/errors/tagged_error.ts";
export { errorToJSON } from "./src/errors/to_json.ts";
export { UnknownError } from "./src/errors/unknown_error.ts";
export { None, Option, Some } from "./src/option/option.ts";
export { Options } from "./src/option/options.ts";
export { Err, Ok, Result } from "./src/result/result.ts";
export { Results } from "./src/result/results.ts";
export { Task } from "./src/task/task.ts";
export { Tasks } from "./src/task/tasks.ts";
export { Backoff } from "./src/job/backoff.ts";
export { Job } from "./src/job/job.ts";
export { Jobs } from "./src/job/jobs.ts";

// The types that signatures mention.
export type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "./src/common/block_types.ts";
export type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "./src/common/collection_types.ts";
export type {
  Lifted,
  LiftedAll,
  LiftedCall,
  OutputOf,
  Overloaded,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "./src/common/lift_types.ts";
export type {
  Answer,
  AnyError,
  AnyJob,
  AnyOption,
  AnyResult,
  AnyTask,
  AnyValue,
  Carrier,
  Empty,
  ErrOf,
  ErrorsIn,
  JobLike,
  Known,
  OkOf,
  PlainAnswer,
  Probe,
  SomeOf,
  TaskLike,
  ValueArgs,
} from "./src/common/types.ts";
export type { DecodeIssue } from "./src/errors/decode_error.ts";
export type {
  ArmOutput,
  AsyncArmOutput,
  Hinted,
  LiteralOf,
  NamedTags,
  NeededArms,
  SureTags,
  TagArms,
  TagIn,
  TagOf,
  WithoutTag,
  WithTag,
} from "./src/errors/tag.ts";
export type {
  ErrorInit,
  TaggedErrorConstructor,
} from "./src/errors/tagged_error.ts";
export type { ErrorJSON, ErrorToJSONOptions } from "./src/errors/to_json.ts";
export type { OptionChaining, PathIn, ValueAt } from "./src/option/chaining.ts";
export type { OptionMethods } from "./src/option/methods.ts";
export type { OptionsNamespace } from "./src/option/options.ts";
export type {
  OptionBlockValue,
  OptionConstructor,
  SomeConstructor,
} from "./src/option/statics.ts";
export type { Present, ResultChaining } from "./src/result/chaining.ts";
export type {
  ErrorClasses,
  FromJSONOptions,
  ResultJSON,
  RevivedError,
} from "./src/result/json.ts";
export type { ResultLifting } from "./src/result/lifting.ts";
export type { ResultMethods } from "./src/result/methods.ts";
export type { ResultsNamespace } from "./src/result/results.ts";
export type {
  ErrConstructor,
  OkConstructor,
  ResultConstructor,
} from "./src/result/statics.ts";
export type { TaskChaining } from "./src/task/chaining.ts";
export type { TaskLifting } from "./src/task/lifting.ts";
export type { TaskMethods } from "./src/task/methods.ts";
export type {
  DeferredTask,
  TaskBlock,
  TaskNamespace,
} from "./src/task/statics.ts";
export type { TasksNamespace } from "./src/task/tasks.ts";
export type { BackoffNamespace, BackoffOptions } from "./src/job/backoff.ts";
export type { JobChaining } from "./src/job/chaining.ts";
export type { ConcurrencyOptions, JobsNamespace } from "./src/job/jobs.ts";
export type { JobMethods } from "./src/job/methods.ts";
export type {
  Delay,
  Progress,
  RepeatOptions,
  RetryOptions,
} from "./src/job/rounds.ts";
export type {
  BareSignal,
  JobContext,
  JobSignal,
  RunOptions,
} from "./src/job/signal.ts";
export type { JobNamespace, ReleaseError } from "./src/job/statics.ts";
export type { StreamOptions } from "./src/job/stream.ts";
