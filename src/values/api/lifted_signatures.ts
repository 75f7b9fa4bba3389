import type { AnyValue } from "../../base/api/any_value.ts";
import type { Option } from "../option.ts";
import type { Result } from "../result.ts";
import type { ErrOf, OkOf } from "./like.ts";

/**
 * Refuses a promise in a sync form. A signature infers `T` and `Promised` from
 * `T | Promise<Promised>`, so generic code, where `Promised` stays `never`,
 * passes, and so does `any`.
 *
 * @internal
 */
export type SyncOnly<T, Promised> = [Promised] extends [never] ? unknown
  : 0 extends 1 & T ? unknown
  : "This function returns a promise: use the Task form, such as Task.liftFallible";

/**
 * `Args`, with `unknown` for each parameter that has no type. The default of
 * `Args` makes those `never`, as only then does `(n = 1) => …` take a number.
 *
 * A plain conditional type would stay open while a parameter is generic. This
 * one asks what can be inferred, which an open type answers with nothing.
 * `Gate` is a type parameter that nothing infers: it puts the question off
 * until a call.
 *
 * @internal
 */
export type CallableArgs<Args extends unknown[], Gate> = [
  {
    found: true extends {
      // The compiler compares generic types with an `any` that passes for `never`.
      [K in keyof Args]: 0 extends 1 & Args[K] ? false
        : [Args[K]] extends [never] ? true
        : false;
    }[number] ? { untyped: true }
      : unknown;
  },
  Gate,
] extends [{ found: { untyped: infer Untyped } | AnyValue }, unknown]
  ? [unknown] extends [Untyped] ? Args
  : { [K in keyof Args]: [Args[K]] extends [never] ? unknown : Args[K] }
  : Args;

/**
 * The last ten overloads of `F`, as `[parameters, output]`, in order. Any
 * function passes the test, since a generic one may not fit the very signatures
 * that were inferred from it.
 *
 * @internal
 */
export type Overloads<F> = 0 extends 1 & F ? [[unknown[], unknown]]
  : F extends {
    (...args: infer A0): infer R0;
    (...args: infer A1): infer R1;
    (...args: infer A2): infer R2;
    (...args: infer A3): infer R3;
    (...args: infer A4): infer R4;
    (...args: infer A5): infer R5;
    (...args: infer A6): infer R6;
    (...args: infer A7): infer R7;
    (...args: infer A8): infer R8;
    (...args: infer A9): infer R9;
  } | ((...args: never) => unknown) ? [
      [A0, R0],
      [A1, R1],
      [A2, R2],
      [A3, R3],
      [A4, R4],
      [A5, R5],
      [A6, R6],
      [A7, R7],
      [A8, R8],
      [A9, R9],
    ]
  : never;

/**
 * The union of what the overloads of `F` return.
 *
 * @internal
 */
export type OutputOf<F> = Overloads<F>[number][1];

/**
 * `F` if it has several signatures or is untyped, else `never`. The compiler can carry over
 * either the overloads of a function or its type parameters, so each has a
 * signature of its own.
 *
 * @internal
 */
export type Overloaded<F> = 0 extends 1 & F ? F
  : [Overloads<F>] extends [never] ? never
  : (<X>() => X extends Overloads<F>[0] ? 1 : 2) extends
    (<X>() => X extends Overloads<F>[9] ? 1 : 2) ? never
  : F;

/**
 * {@linkcode Overloaded}, for a function whose overloads are not all async.
 *
 * @internal
 */
export type OverloadedSync<F> = 0 extends 1 & OutputOf<F> ? Overloaded<F>
  : [OutputOf<F>] extends [Promise<unknown>] ? never
  : Overloaded<F>;

/**
 * A list of {@linkcode Overloads}, lifted one by one into an Option or a
 * Result. `Made` is what a `ctor` gives, or `never`.
 *
 * @internal
 */
export type LiftedSync<Kind, List, E, Made = never> = List extends
  [[infer Args extends unknown[], infer T], ...infer Rest] ?
    & ((
      ...args: Args
    ) => [Made] extends [never]
      ? Kind extends "Option" ? Option<NonNullable<T>> : Result<T, E>
      : Kind extends "Option" ? Option<OkOf<Made>>
      : Result<OkOf<Made>, E | ErrOf<Made>>)
    & LiftedSync<Kind, Rest, E, Made>
  : unknown;
