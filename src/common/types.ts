/**
 * What Option, Result, Task and Job have in common for the compiler. These
 * three members exist in types only; nothing holds them at run time.
 *
 * Signatures read them by index, which costs less than a conditional type and
 * resolves in generic code and on inferred unions.
 */
export interface Carrier<Kind extends string, T = unknown, E = unknown> {
  /** Which of the four types this is. In types only. */
  readonly "~turnout": Kind;
  /** The type of the value. In types only: use {@linkcode OkOf}. */
  readonly "~ok": T;
  /** The type of the error. In types only: use {@linkcode ErrOf}. */
  readonly "~err": E;
}

/** What a signature asks for where any Option will do. */
export type AnyOption<T = unknown> = Carrier<"Option", T>;

/** What a signature asks for where any Result will do. */
export type AnyResult<T = unknown, E = unknown> = Carrier<"Result", T, E>;

/** What a signature asks for where any Task will do. */
export type AnyTask<T = unknown, E = unknown> = Carrier<"Task", T, E>;

/** What a signature asks for where any Job will do. */
export type AnyJob<T = unknown, E = unknown> = Carrier<"Job", T, E>;

/** A Result, a Task, or a promise of either. */
export type TaskLike<T = unknown, E = unknown> =
  | Carrier<"Result" | "Task", T, E>
  | PromiseLike<Carrier<"Result" | "Task", T, E>>;

/** A Job, a Task, a Result, or a promise of a Task or a Result. */
export type JobLike<T = unknown, E = unknown> =
  | Carrier<"Result" | "Task" | "Job", T, E>
  | PromiseLike<Carrier<"Result" | "Task", T, E>>;

/**
 * The value type of a Result, a Task, a Job or a promise of a Result.
 *
 * @example Name the value of a function
 * ```ts
 * import { Err, Ok, type OkOf } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const port: OkOf<ReturnType<typeof parse>> = 80; // number
 * assertEquals(parse("80"), Ok(port));
 * ```
 */
export type OkOf<X> = X extends { readonly "~ok": infer T } ? T
  : X extends PromiseLike<infer R> ? OkOf<R>
  : never;

/**
 * The error type of a Result, a Task, a Job or a promise of a Result.
 *
 * @example Name the errors of a function
 * ```ts
 * import { Err, type ErrOf, Ok } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const parse = (text: string) =>
 *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
 * const error: ErrOf<ReturnType<typeof parse>> = "NotANumber";
 *
 * assertEquals(parse("x"), Err(error));
 * ```
 */
export type ErrOf<X> = X extends { readonly "~turnout": "Option" } ? never
  : X extends { readonly "~err": infer E } ? E
  : X extends PromiseLike<infer R> ? ErrOf<R>
  : never;

/**
 * The value type of an Option.
 *
 * @example Name the value of a function
 * ```ts
 * import { None, Some, type SomeOf } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const half = (n: number) => n % 2 === 0 ? Some(n / 2) : None;
 * const four: SomeOf<ReturnType<typeof half>> = 4; // number
 * assertEquals(half(8), Some(four));
 * ```
 */
export type SomeOf<O> = O extends AnyOption<infer T> ? T : never;

/**
 * The payload of `Some.empty()`, `Ok.empty()` and `Err.empty()`: `{}`.
 *
 * @example Declare a Result without details
 * ```ts
 * import { type Empty, Err, Ok, type Result } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const check = (age: number): Result<Empty, Empty> =>
 *   age >= 18 ? Ok.empty() : Err.empty();
 *
 * assertEquals(check(30), Ok({}));
 * assertEquals(check(10), Err({}));
 * ```
 */
export type Empty = Readonly<Record<string, never>>;

/** Any value at all. Unlike `unknown`, it does not absorb a union. */
export type AnyValue = NonNullable<unknown> | null | undefined;

/**
 * Any value at all. As a constraint, it makes the compiler keep the literal
 * type of a string, a `_tag` or a `name`, so that the error has a tag.
 */
export type AnyError = "" | { _tag: "" } | { name: "" } | AnyValue;

/**
 * `unknown` once `T` is known. It accepts nothing while `T` is still a type
 * parameter, which sends generic code on to an overload that needs no
 * conditional type.
 */
export type Known<T> = [T] extends [infer _] ? unknown : never;

/**
 * Always `T`, but infers `Members` from any known type, and leaves it
 * `never` for a type parameter. It does the work of {@linkcode Known} for a
 * function that is passed as a callback, and so can have only one signature.
 */
export type Probe<T, Members> = [Members] extends [unknown] ? T
  : { valueOf: Members };

/**
 * The arguments of `Ok` and `succeed`: a value, or none for `void`. Overloads
 * would lose the type in `andThen(Ok)`; the last form serves `Array.map`.
 */
export type ValueArgs<T> =
  | [value: T]
  | (void extends T ? [value?: T] : never)
  | [value: T, index: number, array?: readonly unknown[]];

/** Any answer of a predicate. Infers `Kind` if that is one of the four types. */
export type Answer<Kind extends string> =
  | AnyValue
  | Carrier<Kind>
  | PromiseLike<Carrier<Kind>>;

/** Refuses such an {@linkcode Answer}, which would always be truthy. */
export type PlainAnswer<Kind> = [Kind] extends [never] ? unknown
  : string extends Kind ? unknown
  : "A predicate gives a boolean: use andEnsure for a check that can fail";

/** The members of `T` that can be an Error at run time. */
export type ErrorsIn<T> = 0 extends 1 & T ? Error
  : T extends Error ? T
  : Error extends T ? Error
  : never;

/** Any function, as the implementations see a callback. */
export type Callback = (...args: unknown[]) => unknown;
