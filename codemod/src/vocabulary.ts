// The names that the two libraries export.

export const NEVERTHROW = "neverthrow";
export const CORE = "@turnout/core";

/** The exports of Turnout that rewrites use. */
export const TURNOUT_NAMES = [
  "AnyResult",
  "asInfallible",
  "Err",
  "Ok",
  "Result",
  "Results",
  "Task",
  "TaskLike",
  "Tasks",
] as const;

export type TurnoutName = typeof TURNOUT_NAMES[number];

/** Whether a name has to exist at run time. */
export type Use = "value" | "type";

/** For each export of neverthrow, the exports of Turnout that do its work. */
const SUCCESSORS = {
  ok: ["Ok"],
  Ok: ["Ok"],
  err: ["Err"],
  Err: ["Err"],
  Result: ["Result", "Results"],
  ResultAsync: ["Task", "Tasks", "Results"],
  okAsync: ["Task"],
  errAsync: ["Task"],
  fromPromise: ["Task"],
  fromSafePromise: ["Task"],
  fromAsyncThrowable: ["Task"],
  fromThrowable: ["Result"],
  safeTry: ["Result", "Task"],
} as const satisfies Record<string, TurnoutName[]>;

export type Export = keyof typeof SUCCESSORS;

export function isExport(name: string): name is Export {
  return Object.hasOwn(SUCCESSORS, name);
}

export function successorOf(name: Export): TurnoutName {
  return SUCCESSORS[name][0];
}

/** What a module that re-exports `name` has to export in its place. */
export function successorsOf(name: Export, use: Use): TurnoutName[] {
  return use === "type" ? [successorOf(name)] : [...SUCCESSORS[name]];
}

/**
 * Whether `alias` is a name of the user's choice that can go on standing for
 * `name`. It cannot where the successor is a member, such as `Task.succeed`.
 */
export function isLastingAlias(alias: string, name: Export): boolean {
  return /^([oO]k|[eE]rr|Result|ResultAsync)$/.test(name) &&
    alias !== name && alias !== successorOf(name);
}

/** The methods that Turnout lacks, or calls in another way. */
export const CHANGED_METHODS: ReadonlySet<string> = new Set([
  "_unsafeUnwrap",
  "_unsafeUnwrapErr",
  "andTee",
  "andThrough",
  "asyncAndThen",
  "asyncAndThrough",
  "asyncMap",
  "match",
  "orTee",
  "safeUnwrap",
]);
