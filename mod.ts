/**
 * Absence and failure as values that the compiler tracks.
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
  Probe,
  SomeOf,
  TaskLike,
  ValueArgs,
} from "./src/common/types.ts";
export type { DecodeIssue } from "./src/errors/decode_error.ts";
export type {
  ArmOutput,
  AsyncArmOutput,
  LiteralOf,
  NeededArms,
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
export type { OptionMethods, PathIn, ValueAt } from "./src/option/methods.ts";
export type { OptionsNamespace } from "./src/option/options.ts";
export type {
  OptionBlockValue,
  OptionConstructor,
  SomeConstructor,
} from "./src/option/statics.ts";
export type {
  ErrorClasses,
  FromJSONOptions,
  ResultJSON,
  RevivedError,
} from "./src/result/json.ts";
export type { Present, ResultMethods } from "./src/result/methods.ts";
export type { ResultsNamespace } from "./src/result/results.ts";
export type {
  ErrConstructor,
  OkConstructor,
  ResultConstructor,
} from "./src/result/statics.ts";
export type { TaskMethods } from "./src/task/methods.ts";
export type {
  DeferredTask,
  TaskBlock,
  TaskNamespace,
} from "./src/task/statics.ts";
export type { TasksNamespace } from "./src/task/tasks.ts";
export type { BackoffNamespace, BackoffOptions } from "./src/job/backoff.ts";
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
