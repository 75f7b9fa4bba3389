import type { ArmOutput, Hinted, TagArms } from "../../errors/api/tag_arms.ts";
import type { Option } from "../option.ts";
import type { Result } from "../result.ts";
import type { AnyResult } from "./carrier.ts";
import type { ResultChaining } from "./result_chaining.ts";
import type { ResultJSON } from "./result_json.ts";

/**
 * The methods of every {@linkcode Result}: here those that ask about it or leave
 * it, and in {@linkcode ResultChaining} those that go on, such as `map` and
 * `andThen`. They are typed by `this`, so they stay callable on whatever union
 * the compiler infers.
 */
export interface ResultMethods extends ResultChaining {
  /**
   * Whether this is a success. Narrows in both branches, like `.ok`.
   *
   * @example Narrow to Ok
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assert, assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const result = parse("80");
   *
   * assert(result.isOk());
   * assertEquals(result.value, 80);
   * assertEquals(parse("x").isOk(), false);
   * ```
   */
  isOk(): this is { readonly ok: true };

  /**
   * Whether this is a failure. Narrows in both branches.
   *
   * @example Narrow to Err
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assert, assertEquals } from "@std/assert";
   *
   * const parse = (text: string) =>
   *   /^\d+$/.test(text) ? Ok(Number(text)) : Err("NotANumber");
   * const result = parse("x");
   *
   * assert(result.isErr());
   * assertEquals(result.error, "NotANumber");
   * assertEquals(parse("80").isErr(), false);
   * ```
   */
  isErr(): this is { readonly ok: false };

  /**
   * Whether this is a success whose value passes `predicate`.
   *
   * @example Test the value
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(2).isOkAnd((n) => n > 1), true);
   * assertEquals(Ok(0).isOkAnd((n) => n > 1), false);
   * assertEquals(Err("Offline").isOkAnd(() => true), false);
   * ```
   */
  isOkAnd<R extends AnyResult>(
    this: R,
    predicate: (value: R["~ok"]) => unknown,
  ): boolean;

  /**
   * Calls the arm for this variant and gives what it returns. For an arm for
   * each error, use `matchTag`.
   *
   * @example Handle both variants
   * ```ts
   * import { Err, Ok, type Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const show = (result: Result<number, string>) =>
   *   result.match({ Ok: (n) => `Got ${n}`, Err: (e) => `Failed: ${e}` });
   *
   * assertEquals(show(Ok(1)), "Got 1");
   * assertEquals(show(Err("Offline")), "Failed: Offline");
   * ```
   */
  match<R extends AnyResult, A, B = A>(
    this: R,
    arms: {
      readonly Ok: (value: R["~ok"]) => A;
      readonly Err: (error: R["~err"]) => B;
    },
  ): A | B;

  /** @ignore Uncallable: overloads compare without generics, so copies mix. */
  matchTag(this: never, a: never, b: never, c: never): never;
  /**
   * Calls `Ok`, or the arm named by the error's tag. It compiles only when
   * every error has an arm, or an `Err` arm takes the rest. A tag is the error
   * itself if that is a string, else its `_tag`, else its `name`.
   *
   * @example Handle every error by its tag
   * ```ts
   * import { Err, Ok, type Result } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const status = (result: Result<string, "NotFound" | "Denied">) =>
   *   result.matchTag({ Ok: () => 200, NotFound: () => 404, Denied: () => 403 });
   *
   * assertEquals(status(Ok("page")), 200);
   * assertEquals(status(Err("Denied")), 403);
   * ```
   */
  matchTag<R extends AnyResult, Keys extends string, Arms, Wanted>(
    this: R,
    arms: TagArms<R["~ok"], R["~err"], Keys, Wanted> & Arms,
  ): Hinted<ArmOutput<Arms>, Wanted>;

  /**
   * Gives the value, or panics with the error as the `cause`. To throw the
   * error itself, use `orThrow`.
   *
   * @example Take a value that must be there
   * ```ts
   * import { Err, Ok, Panic } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Ok(1).unwrap(), 1);
   * const thrown = assertThrows(() => Err("Offline").unwrap(), Panic);
   *
   * assertEquals(thrown.cause, "Offline");
   * ```
   */
  unwrap<R extends AnyResult>(this: R): R["~ok"];

  /**
   * Gives the error, or panics with the value as the `cause`.
   *
   * @example Take an error in a test
   * ```ts
   * import { Err, Ok, Panic } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Err("Offline").unwrapErr(), "Offline");
   * assertThrows(() => Ok(1).unwrapErr(), Panic);
   * ```
   */
  unwrapErr<R extends AnyResult>(this: R): R["~err"];

  /**
   * Gives the value, or panics with `message` and the error as the `cause`.
   *
   * @example Say why it must succeed
   * ```ts
   * import { Err, Ok, Panic } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Ok(80).expect("A port is set"), 80);
   * assertThrows(
   *   () => Err("Unset").expect("A port is set"),
   *   Panic,
   *   "A port is set",
   * );
   * ```
   */
  expect<R extends AnyResult>(this: R, message: string): R["~ok"];

  /**
   * Gives the value, or `fallback`, which may be of another type. To compute it
   * from the error, use `unwrapOrElse`.
   *
   * @example Supply a default
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(443).unwrapOr(80), 443);
   * assertEquals(Err("Unset").unwrapOr(80), 80);
   * ```
   */
  unwrapOr<R extends AnyResult>(this: R, fallback: R["~ok"]): R["~ok"];
  /**
   * Gives the value, or `fallback`, which may be of another type.
   *
   * @example Supply a default of another type
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(443).unwrapOr(null), 443);
   * assertEquals(Err("Unset").unwrapOr(null), null);
   * ```
   */
  unwrapOr<R extends AnyResult, U>(this: R, fallback: U): R["~ok"] | U;

  /**
   * Gives the value, or what `fn` makes of the error.
   *
   * @example Compute a default
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok("Ada").unwrapOrElse((e) => `(${e})`), "Ada");
   * assertEquals(Err("Offline").unwrapOrElse((e) => `(${e})`), "(Offline)");
   * ```
   */
  unwrapOrElse<R extends AnyResult, U>(
    this: R,
    fn: (error: R["~err"]) => U,
  ): R["~ok"] | U;

  /**
   * Gives the value, or throws the error itself, or what `errMap` makes of it.
   * Where a failure is a bug, use `unwrap`.
   *
   * @example Hand over to code that expects exceptions
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals, assertThrows } from "@std/assert";
   *
   * assertEquals(Ok(1).orThrow(), 1);
   * assertThrows(() => Err(new RangeError()).orThrow(), RangeError);
   * assertThrows(
   *   () => Err("Offline").orThrow((e) => new Error(e)),
   *   Error,
   *   "Offline",
   * );
   * ```
   */
  orThrow<R extends AnyResult>(
    this: R,
    errMap?: (error: R["~err"]) => unknown,
  ): R["~ok"];

  /**
   * Gives the value as an Option, and drops the error. A `null` or `undefined`
   * value gives None too.
   *
   * @example Drop the error
   * ```ts
   * import { Err, None, Ok, Some } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).toOption(), Some(1));
   * assertEquals(Err("Offline").toOption(), None);
   * ```
   */
  toOption<R extends AnyResult>(this: R): Option<NonNullable<R["~ok"]>>;

  /**
   * Gives `[value, undefined]` or `[undefined, error]`. Comparing the error with
   * `undefined` narrows the value.
   *
   * @example Destructure a Result
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).toTuple(), [1, undefined]);
   * assertEquals(Err("Offline").toTuple(), [undefined, "Offline"]);
   * ```
   */
  toTuple<R extends AnyResult>(
    this: R,
  ): [R["~ok"], undefined] | [undefined, R["~err"]];

  /**
   * Whether both are the same variant, with payloads equal by `eq`, which is
   * `Object.is` by default.
   *
   * @example Compare Results
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1).equals(Ok(1)), true);
   * assertEquals(Ok(1).equals(Err(1)), false);
   * assertEquals(Ok([1]).equals(Ok([1]), (a, b) => a[0] === b[0]), true);
   * ```
   */
  equals<R extends AnyResult, S extends AnyResult>(
    this: R,
    other: S,
    eq?: (a: R["~ok"] | R["~err"], b: S["~ok"] | S["~err"]) => boolean,
  ): boolean;

  /** @ignore Uncallable: overloads compare without generics, so copies mix. */
  toJSON(this: never, a: never, b: never, c: never): never;
  /**
   * Gives a plain `{ ok, value }` or `{ ok, error }` for `JSON.stringify` and
   * `postMessage`. The error goes through `errorToJSON`: no stack, no cause. So
   * does that of each Err inside the value, which stays an Err in a copy of what
   * holds it. `Result.fromJSON` undoes it.
   *
   * @example Serialize Results
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(JSON.stringify(Ok(1)), '{"ok":true,"value":1}');
   * assertEquals(
   *   JSON.stringify(Err(new RangeError("Too big"))),
   *   '{"ok":false,"error":{"name":"RangeError","message":"Too big"}}',
   * );
   * ```
   */
  toJSON<R extends AnyResult>(this: R): ResultJSON<R["~ok"], R["~err"]>;

  /**
   * Gives `Ok(1)` or `Err("x")`, with a short summary of the payload.
   *
   * @example Print a Result
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(`${Ok(1)}`, "Ok(1)");
   * assertEquals(`${Err("Offline")}`, 'Err("Offline")');
   * ```
   */
  toString(): string;

  /**
   * Fantasy Land's name for `map`.
   *
   * @example Map as a generic library does
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(2)["fantasy-land/map"](String), Ok("2"));
   * assertEquals(Err("Offline")["fantasy-land/map"](String), Err("Offline"));
   * ```
   */
  "fantasy-land/map"<R extends AnyResult, U>(
    this: R,
    fn: (value: R["~ok"]) => U,
  ): Result<U, R["~err"]>;

  /**
   * Fantasy Land's name for `andThen`.
   *
   * @example Chain as a generic library does
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   *
   * assertEquals(Ok(1)["fantasy-land/chain"](positive), Ok(1));
   * assertEquals(Ok(0)["fantasy-land/chain"](positive), Err("NotPositive"));
   * ```
   */
  "fantasy-land/chain"<R extends AnyResult, S extends AnyResult>(
    this: R,
    fn: (value: R["~ok"]) => S,
  ): Result<S["~ok"], R["~err"] | S["~err"]>;

  /**
   * Fantasy Land's form of `Result.apply`: the function is the argument.
   *
   * @example Apply as a generic library does
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const double = Ok((n: number) => n * 2);
   *
   * assertEquals(Ok(2)["fantasy-land/ap"](double), Ok(4));
   * assertEquals(Err("Offline")["fantasy-land/ap"](double), Err("Offline"));
   * ```
   */
  "fantasy-land/ap"<R extends AnyResult, U, F>(
    this: R,
    fn: AnyResult<(value: R["~ok"]) => U, F>,
  ): Result<U, R["~err"] | F>;

  /**
   * Fantasy Land's name for `equals`. A payload is compared by its own
   * `fantasy-land/equals`, or else by identity, so two like arrays differ.
   *
   * @example Compare as a generic library does
   * ```ts
   * import { Err, Ok } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Ok(1)["fantasy-land/equals"](Ok(1)), true);
   * assertEquals(Ok(1)["fantasy-land/equals"](Err(1)), false);
   * ```
   */
  "fantasy-land/equals"(other: AnyResult): boolean;
}
