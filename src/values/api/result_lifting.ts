import type { UnknownError } from "../../errors/unknown_error.ts";
import type { Ok, Result } from "../result.ts";
import type { AnyResult } from "./carrier.ts";
import type { AnyError } from "./inference_hints.ts";
import type {
  CallableArgs,
  LiftedSync,
  OutputOf,
  OverloadedSync,
  Overloads,
  SyncOnly,
} from "./lifted_signatures.ts";

/**
 * The statics of {@linkcode Result} that lift functions. The rest are in
 * {@linkcode ResultConstructor}.
 */
export interface ResultLifting {
  /**
   * Makes `fn` give a Result, by `ctor`, which is `Ok` by default. Its
   * overloads or its type parameters are kept. What `fn` throws is not caught:
   * see `liftFallible`.
   *
   * @example Lift a function that signals failure by its value
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const toFloat = Result.lift(
   *   parseFloat,
   *   (n) => Number.isNaN(n) ? Err("NotANumber") : Ok(n),
   * );
   *
   * assertEquals(toFloat("1.5"), Ok(1.5));
   * assertEquals(toFloat("x"), Err("NotANumber"));
   * ```
   */
  lift<Fn extends object, Made extends AnyResult = never>(
    this: void,
    fn: Fn & OverloadedSync<Fn>,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): LiftedSync<"Result", Overloads<Fn>, never, Made>;
  /**
   * Makes `fn` give a Result, by `ctor`, which is `Ok` by default. What `fn`
   * throws is not caught: see `liftFallible`.
   *
   * @example Turn a sentinel into an error
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const colon = Result.lift(
   *   (text: string) => text.indexOf(":"),
   *   (at) => at < 0 ? Err("NoColon") : Ok(at),
   * );
   *
   * assertEquals(colon("a:b"), Ok(1));
   * assertEquals(colon("ab"), Err("NoColon"));
   * ```
   */
  lift<
    This,
    T,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Result<Made["~ok"], Made["~err"]>;

  /**
   * Makes a function that throws give a Result. `errMap` turns what `fn` throws
   * into the error, which is an UnknownError by default; `ctor` makes the
   * Result of what it returns, and is `Ok` by default. Its overloads or its
   * type parameters are kept, and a Panic is not caught. For an async function,
   * use `Task.liftFallible`.
   *
   * @example Lift a function that throws
   * ```ts
   * import { Err, Ok, Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const decode = Result.liftFallible(decodeURIComponent, () => "BadEscape");
   *
   * assertEquals(decode("a%20b"), Ok("a b"));
   * assertEquals(decode("%"), Err("BadEscape"));
   * ```
   */
  liftFallible<
    Fn extends object,
    F extends AnyError,
    Made extends AnyResult = never,
  >(
    this: void,
    fn: Fn & OverloadedSync<Fn>,
    errMap: (thrown: unknown) => F,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): LiftedSync<"Result", Overloads<Fn>, F, Made>;
  /** Lifts an overloaded function that throws, and keeps its overloads. */
  liftFallible<Fn extends object, Made extends AnyResult = never>(
    this: void,
    fn: Fn & OverloadedSync<Fn>,
    errMap?: undefined,
    ctor?: (value: OutputOf<Fn>) => Made,
  ): LiftedSync<"Result", Overloads<Fn>, UnknownError, Made>;
  /** Makes `fn` give a Result; `errMap` turns what it throws into the error. */
  liftFallible<
    This,
    T,
    F extends AnyError,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    errMap: (thrown: unknown) => F,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Result<Made["~ok"], F | Made["~err"]>;
  /**
   * Makes a function that throws give a Result. What it throws becomes an
   * UnknownError, unless an `errMap` turns it into an error of your own. `ctor`
   * makes the Result of what it returns, and is `Ok` by default.
   *
   * @example Lift with and without an errMap
   * ```ts
   * import { Err, Ok, Result, UnknownError } from "@turnout/core";
   * import { assertEquals, assertInstanceOf } from "@std/assert";
   *
   * const parseJson = Result.liftFallible(JSON.parse);
   *
   * assertEquals(parseJson("[1]"), Ok([1]));
   * assertInstanceOf(parseJson("[").unwrapErr(), UnknownError);
   * const named = Result.liftFallible(JSON.parse, () => "BadJson");
   * assertEquals(named("["), Err("BadJson"));
   * ```
   */
  liftFallible<
    This,
    T,
    Made extends AnyResult = Ok<T>,
    Promised = never,
    Args extends unknown[] = never[],
    Gate = unknown,
  >(
    this: SyncOnly<T, Promised>,
    fn: (this: This, ...args: Args) => T | Promise<Promised>,
    errMap?: undefined,
    ctor?: (value: T) => Made,
  ): (
    this: This,
    ...args: CallableArgs<Args, Gate>
  ) => Result<Made["~ok"], UnknownError | Made["~err"]>;
}
