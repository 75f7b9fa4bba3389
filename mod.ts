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
 * ## Holding resources
 *
 * {@linkcode JobNamespace.using Job.using} for one,
 * {@linkcode JobNamespace.scoped Job.scoped} for several, and
 * {@linkcode JobNamespace.within Job.within} for a transaction or a span.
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
 * are for your own signatures, as are the types of the options. Types that
 * are exported only because a signature mentions them are not listed.
 *
 * ## Other entries
 *
 * - {@linkcode [policy] /policy}: limiters, circuit breakers and caches for Jobs.
 * - {@linkcode [schema] /schema}: validators that give a Result, and brands.
 * - {@linkcode [safe] /safe}: parsing and look-ups that do not throw.
 * - {@linkcode [fn] /fn}: `pipe`, and the methods as curried functions.
 * - {@linkcode [testing] /testing}: assertions for Results and Options.
 * - {@linkcode [lint] /lint}: rules that catch a dropped Result, and more.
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

// The reference shows the first five in the sidebar of its front page.
export { Option } from "./src/values/option.ts";
export { Result } from "./src/values/result.ts";
export { Task } from "./src/task/task.ts";
export { Job } from "./src/job/job.ts";
export { TaggedError } from "./src/errors/tagged_error.ts";

export { AbortError, TimeoutError } from "./src/errors/cancellation.ts";
export { DecodeError } from "./src/errors/decode_error.ts";
export { asInfallible, Panic, panic } from "./src/errors/panic.ts";
export { errorToJSON } from "./src/errors/error_to_json.ts";
export { UnknownError } from "./src/errors/unknown_error.ts";
export { None, Some } from "./src/values/option.ts";
export { Options } from "./src/values/options.ts";
export { Err, Ok } from "./src/values/result.ts";
export { Results } from "./src/values/results.ts";
export { Tasks } from "./src/task/tasks.ts";
export { Backoff } from "./src/job/backoff.ts";
export { Jobs } from "./src/job/jobs.ts";

// The types that signatures mention.
export type {
  BlockCheck,
  BlockError,
  BlockValue,
} from "./src/values/api/blocks.ts";
export type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ResultsOf,
  ValuesOf,
} from "./src/values/api/collection_shapes.ts";
export type {
  Lifted,
  LiftedAll,
  LiftedCall,
} from "./src/task/api/lifted_signatures.ts";
export type {
  CallableArgs,
  LiftedSync,
  OutputOf,
  Overloaded,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "./src/values/api/lifted_signatures.ts";
export type { AnyValue } from "./src/base/api/any_value.ts";
export type {
  AnyJob,
  AnyOption,
  AnyResult,
  AnyTask,
  Carrier,
} from "./src/values/api/carrier.ts";
export type {
  AnyError,
  Known,
  Probe,
} from "./src/values/api/inference_hints.ts";
export type {
  AnyJobLike,
  AnyTaskLike,
  ErrOf,
  OkOf,
} from "./src/values/api/like.ts";
export type {
  Empty,
  ErrorsIn,
  SomeOf,
  ValueArgs,
} from "./src/values/api/payloads.ts";
export type { Answer, PlainAnswer } from "./src/values/api/predicates.ts";
export type { DecodeIssue } from "./src/errors/api/decode_issue.ts";
export type {
  ArmOutput,
  AsyncArmOutput,
  Hinted,
  NeededArms,
  TagArms,
} from "./src/errors/api/tag_arms.ts";
export type {
  LiteralOf,
  NamedTags,
  SureTags,
  TagIn,
  TagOf,
  WithoutTag,
  WithTag,
} from "./src/errors/api/tags.ts";
export type {
  ErrorInit,
  TaggedErrorConstructor,
} from "./src/errors/api/tagged_error_constructor.ts";
export type {
  ErrorJSON,
  ErrorToJSONOptions,
  FieldsJSON,
} from "./src/errors/api/error_json.ts";
export type {
  OptionChaining,
  PathIn,
  ValueAt,
} from "./src/values/api/option_chaining.ts";
export type { OptionMethods } from "./src/values/api/option_unwrapping.ts";
export type { OptionsNamespace } from "./src/values/api/options_namespace.ts";
export type {
  OptionBlockValue,
  OptionConstructor,
  SomeConstructor,
} from "./src/values/api/option_constructors.ts";
export type {
  Present,
  ResultChaining,
} from "./src/values/api/result_chaining.ts";
export type {
  ErrorClasses,
  FromJSONOptions,
  ReceivedError,
  ResultJSON,
  Revived,
  RevivedError,
  SentPayload,
} from "./src/values/api/result_json.ts";
export type { ResultLifting } from "./src/values/api/result_lifting.ts";
export type { ResultMethods } from "./src/values/api/result_unwrapping.ts";
export type { ResultsNamespace } from "./src/values/api/results_namespace.ts";
export type { ResultConstructor } from "./src/values/api/result_constructor.ts";
export type {
  ErrConstructor,
  OkConstructor,
} from "./src/values/api/variant_constructors.ts";
export type { TaskChaining } from "./src/task/api/task_chaining.ts";
export type { TaskLifting } from "./src/task/api/task_lifting.ts";
export type { TaskMethods } from "./src/task/api/task_unwrapping.ts";
export type { TaskLike } from "./src/task/api/task_like.ts";
export type { TaskTransforming } from "./src/task/api/task_transforming.ts";
export type {
  DeferredTask,
  Enter,
  TaskBlock,
  TaskNamespace,
} from "./src/task/api/task_namespace.ts";
export type { TasksNamespace } from "./src/task/api/tasks_namespace.ts";
export type {
  BackoffNamespace,
  BackoffOptions,
} from "./src/job/api/backoff_namespace.ts";
export type { JobChaining } from "./src/job/api/job_chaining.ts";
export type {
  ConcurrencyOptions,
  JobsNamespace,
} from "./src/job/api/jobs_namespace.ts";
export type { JobMethods } from "./src/job/api/job_running.ts";
export type {
  Delay,
  Progress,
  RepeatOptions,
  RetryOptions,
} from "./src/job/api/retry_options.ts";
export type {
  BareSignal,
  JobContext,
  JobSignal,
  RunOptions,
} from "./src/job/api/job_context.ts";
export type { JobLike } from "./src/job/api/job_like.ts";
export type { JobTransforming } from "./src/job/api/job_transforming.ts";
export type { JobNamespace } from "./src/job/api/job_namespace.ts";
export type {
  ReleaseError,
  ScopedTools,
  SelfDisposing,
} from "./src/job/api/scoped_tools.ts";
export type { StreamOptions } from "./src/job/api/jobs_namespace.ts";
