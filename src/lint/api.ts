// What the rules know of the library by name. A name that is missing here only
// ever makes them silent.

import { beginsTransaction, makesSql, POSTGRES, SQL } from "./postgres_js.ts";
import { isValue, type Kind, type Shape, type Value } from "./shape.ts";

const SPECIFIER = /^((jsr|npm):\/?)?@turnout\/core(@[^/]+)?(\/[\w-]+)?$/;

/** Exports, by the type that they give, or that the function they give does. */
const MAKERS: readonly (readonly [Kind, RegExp])[] = [
  [
    "Option",
    /^(Some(\.empty)?|Option(\.(from(Coercible|Fallible)?|apply|id|gen|fn|lift(Fallible)?))?|Options\.(all|any|traverse)|Result\.transpose|at|find|lookup|parseInteger|parseNumber|matchPattern)$/,
  ],
  [
    "Result",
    /^((Ok|Err)(\.empty)?|Result(\.(from(Fallible|JSON)?|apply|gen|fn|lift(Fallible)?))?|Results\.(all|any|validate|traverse)|Option\.transpose|parseJson|fromSchema|brand(\.validate)?)$/,
  ],
  [
    "Task",
    /^(Task\.(succeed|fail|of|from(Promise|Fallible)?|gen|fn|liftFallible|within)|Tasks\.(all|any|race|validate|settle)|fromAsyncSchema)$/,
  ],
  [
    "Job",
    /^(Job\.(succeed|fail|from(Fallible)?|sleep|gen|fn|using|scoped|within)|Jobs\.(all|any|race|validate|settle|traverse)|Breaker)$/,
  ],
];
const GIVES_FUNCTION = /\.(fn|lift|liftFallible)$|Schema$|^brand|^Breaker/;
const CANNOT_FAIL = /^Ok|^Result\.(from|lift)$|\.(succeed|sleep|settle)$/;

/** Methods that give the type they are called on, by what befalls its errors. */
const KEEPS_ERRORS =
  /^(map|mapErr|mapEach|inspect|inspectNone|orEnsure|finally|delay|retry|repeat|get|xor)$/;
const ADDS_ERRORS =
  /^(andThen|andEnsure|and|zip|flatten|filter|tryMap|required|timeout)$/;
const MAY_END_ERRORS = /^(inspectErr|orElse|or|catchTag|optional)$/;

/** Only its options could tell whether a Limiter adds an error. */
const LIMITED: Shape = {
  is: "function",
  returns: ([job]) => ({ is: "Job", fails: isValue(job) && job.fails }),
};
const LIMITER: Shape = {
  ...LIMITED,
  member: (name) => name === "costing" ? giving(LIMITED) : undefined,
};

/** What the body of `Job.scoped` is given. */
const SCOPE: Shape = {
  is: "object",
  member: (name) =>
    name === "hold" || name === "undoable"
      ? giving({ is: "Job", fails: true })
      : undefined,
};

/** The shape of the module that a specifier names, if the rules know it. */
export function moduleOf(specifier: unknown): Shape {
  const text = String(specifier);
  if (POSTGRES.test(text)) return { is: "export", path: "postgres" };
  return SPECIFIER.test(text) ? { is: "export", path: "" } : undefined;
}

/** A property of a module, of an export, of an object or of a function. */
export function memberOf(owner: Shape, name: string): Shape {
  if (name === "") return undefined;
  if (owner?.is === "object") return owner.member(name);
  if (owner?.is === "function") return owner.member?.(name);
  if (owner?.is !== "export") return undefined;
  const path = owner.path === "" ? name : `${owner.path}.${name}`;
  return path === "None" ? { is: "Option", fails: true } : { ...owner, path };
}

/** The dotted name of an export, such as `"Result.gen"`, or else `""`. */
export function pathOf(shape: Shape): string {
  return shape?.is === "export" ? shape.path : "";
}

/** What a call to a function or to an export gives. */
export function resultOf(callee: Shape, args: readonly Shape[] = []): Shape {
  if (callee?.is === "function") return callee.returns(args);
  const path = pathOf(callee);
  if (path === "Task.liftAll") {
    const method = resultOf({ is: "export", path: "Task.liftFallible" }, args);
    return { is: "object", member: () => method };
  }
  if (path === "Task.deferred") {
    const task = { is: "Task", fails: true } as const;
    return {
      is: "object",
      member: (name) => name === "task" ? task : undefined,
    };
  }
  if (path === "Limiter") return LIMITER;
  if (path === "Memo") {
    const job = resultOf(args[0]);
    return giving({ is: "Job", fails: !isValue(job) || job.fails });
  }
  if (makesSql(path)) return SQL;
  const maker = MAKERS.find(([, names]) => names.test(path));
  if (maker === undefined) return undefined;
  const [first] = args;
  const fails = path === "Task.of" && isValue(first)
    ? first.fails
    // The `errMap` of `within` never sees the errors of the work inside.
    : path.endsWith(".within") ||
      (!CANNOT_FAIL.test(path) && !isInfallible(args));
  const value = { is: maker[0], fails };
  return GIVES_FUNCTION.test(path) ? giving(value) : value;
}

/** What a function passes to its callback, as the first argument. */
export function passedBy(callee: Shape): Shape {
  const path = pathOf(callee);
  if (path === "Job.scoped") return SCOPE;
  return beginsTransaction(path) ? SQL : undefined;
}

/** Whether a method hands on its receiver's errors and adds none. */
export function addsNoErrors(method: string, argumentCount: number): boolean {
  // Given a signal, `run` adds an AbortError.
  return method === "run" ? argumentCount === 0 : KEEPS_ERRORS.test(method);
}

/** What a method of an Option, a Result, a Task or a Job gives. */
export function resultOfMethod(
  { is, fails }: Value,
  method: string,
  args: readonly Shape[],
): Shape {
  if (method === "into") return resultOf(args[0], [{ is, fails }]);
  if (method === "okOr" || method === "okOrElse") {
    return { is: "Result", fails: true };
  }
  if (method === "toOption" && is === "Result") return { is: "Option", fails };
  if (method === "run") return { is: "Task", fails: fails || args.length > 0 };
  if (KEEPS_ERRORS.test(method)) {
    return { is, fails: fails && !isInfallible(args) };
  }
  if (ADDS_ERRORS.test(method)) {
    return { is, fails: fails || !isInfallible(args) };
  }
  return MAY_END_ERRORS.test(method) ? { is, fails: false } : undefined;
}

function giving(result: Shape): Shape {
  return { is: "function", returns: () => result };
}

function isInfallible(args: readonly Shape[]): boolean {
  return args.some((arg) => pathOf(arg) === "asInfallible");
}
