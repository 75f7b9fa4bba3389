import type { Callback } from "../base/callback.ts";
import {
  type DecodeError,
  kindOf,
  undecodable,
} from "../errors/decode_error.ts";
import { callable, misuse } from "../errors/misuse.ts";
import type { AnyError } from "../values/api/inference_hints.ts";
import { asResult, err, ok } from "../values/option_result_classes.ts";
import type { Result } from "../values/result.ts";

/**
 * A `T` that has passed the check called `Name`, or each check of a union of
 * names. The mark exists in types only: at run time it is the plain value.
 *
 * @example Demand a checked value
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { type Brand, brand } from "@turnout/core/schema";
 *
 * const Email = brand("Email", (text: string) => text.includes("@"));
 * const domainOf = (email: Brand<string, "Email">) => email.split("@")[1];
 *
 * assertEquals(Email("a@example.com").map(domainOf), Ok("example.com"));
 * // @ts-expect-error: a plain string has not been checked
 * domainOf("a@example.com");
 * ```
 */
export type Brand<T, Name extends string> = T & {
  readonly "~brand": { readonly [K in Name]: true };
};

/**
 * A function that checks a `T` and brands it, as {@linkcode brand} makes.
 *
 * @example Annotate an exported brand
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Err } from "@turnout/core";
 * import { brand, type BrandConstructor } from "@turnout/core/schema";
 *
 * const Even: BrandConstructor<number, "Even", "Odd"> = brand(
 *   "Even",
 *   (n: number) => n % 2 === 0,
 *   () => "Odd",
 * );
 *
 * assertEquals(Even(1), Err("Odd"));
 * ```
 */
export interface BrandConstructor<T, Name extends string, E> {
  /**
   * Checks `value`. It keeps the brands that it has, so `andThen` adds up.
   *
   * @example Add one brand to another
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { type Brand, brand } from "@turnout/core/schema";
   *
   * const Int = brand("Int", (n: number) => n % 1 === 0, () => "NotInt");
   * const Positive = brand("Positive", (n: number) => n > 0, () => "NotPositive");
   * const count: Brand<number, "Int" | "Positive"> = Int(2).andThen(Positive)
   *   .unwrap();
   *
   * assertEquals(count + 1, 3);
   * ```
   */
  <Held = unknown>(
    value: T & { readonly "~brand"?: Held },
  ): Result<Brand<T, Name | NoInfer<keyof Held & string>>, E>;
  /** The names of the brands that it gives. In types only. */
  readonly "~name": Name;
  /** The type of its error. In types only. */
  readonly "~err": E;
}

/**
 * The type of the function {@linkcode brand}.
 *
 * @example Pass `brand` on
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { brand, type BrandFactory } from "@turnout/core/schema";
 *
 * const percent = (define: BrandFactory) =>
 *   define("Percent", (n: number) => n >= 0 && n <= 100);
 *
 * assertEquals(percent(brand)(101).ok, false);
 * ```
 */
export interface BrandFactory {
  /**
   * Defines a brand whose failure is a DecodeError that names it.
   *
   * @example Fail with a DecodeError
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { brand } from "@turnout/core/schema";
   *
   * const Email = brand("Email", (text: string) => text.includes("@"));
   *
   * assertEquals(Email("nobody").unwrapErr().name, "DecodeError");
   * ```
   */
  <Name extends string, T>(
    name: Name,
    predicate: (value: T) => boolean,
  ): BrandConstructor<T, Name, DecodeError>;
  /**
   * Defines a brand that fails with what `onFail` returns.
   *
   * @example Fail with an error of your own
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { Err } from "@turnout/core";
   * import { brand } from "@turnout/core/schema";
   *
   * const Port = brand("Port", (n: number) => n < 65536, () => "TooHigh");
   *
   * assertEquals(Port(70000), Err("TooHigh"));
   * ```
   */
  <Name extends string, T, E extends AnyError>(
    name: Name,
    predicate: (value: T) => boolean,
    onFail: (value: T) => E,
  ): BrandConstructor<T, Name, E>;

  /**
   * Joins brands of one base type into one that runs every check and fails
   * with every error. To stop at the first, chain them with `andThen`.
   *
   * @example Report every failed check
   * ```ts
   * import { assertEquals } from "@std/assert";
   * import { brand } from "@turnout/core/schema";
   *
   * const Int = brand("Int", (n: number) => n % 1 === 0, () => "NotInt");
   * const Positive = brand("Positive", (n: number) => n > 0, () => "NotPositive");
   * const Count = brand.validate(Int, Positive);
   *
   * assertEquals(Count(2).ok, true);
   * assertEquals(Count(-0.5).unwrapErr(), ["NotInt", "NotPositive"]);
   * ```
   */
  validate<
    T,
    Name extends string,
    E,
    Rest extends readonly {
      (value: T): unknown;
      readonly "~name": string;
      readonly "~err": unknown;
    }[],
  >(
    first: BrandConstructor<T, Name, E>,
    ...rest: Rest
  ): BrandConstructor<
    T,
    Name | Rest[number]["~name"],
    (E | Rest[number]["~err"])[]
  >;
}

function define(
  name: unknown,
  predicate: Callback,
  onFail: Callback = (value) =>
    undecodable(
      `Cannot brand a value as it must be a valid ${name}: received ${
        kindOf(value)
      }`,
    ),
): Callback {
  if (typeof name !== "string") misuse("brand", "a name", name);
  callable("brand", predicate);
  callable("brand", onFail);
  return (value) => {
    const passed = predicate(value);
    // A promise or an Err is truthy, and would brand anything.
    if (typeof passed !== "boolean") {
      misuse("brand", "a predicate that returns a boolean", passed);
    }
    return passed ? ok(value) : err(onFail(value));
  };
}

function validate(...brands: Callback[]): Callback {
  const name = "brand.validate";
  if (!brands.length) misuse(name, "at least one brand", brands);
  for (const check of brands) callable(name, check);
  return (value) => {
    const errors = brands.map((check) => asResult(name, check(value)))
      .filter((result) => !result.ok).map((result) => result.error);
    return errors.length ? err(errors) : ok(value);
  };
}

/**
 * Defines a validated {@linkcode Brand}: a function that gives its argument
 * back under a type that nothing else makes, or fails.
 *
 * @example Check once, rely on the type afterwards
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { type Brand, brand } from "@turnout/core/schema";
 *
 * type Email = Brand<string, "Email">;
 * const Email = brand("Email", (text: string) => text.includes("@"));
 * const greet = (to: Email) => `Hello, ${to}`;
 *
 * assertEquals(Email("a@example.com").map(greet), Ok("Hello, a@example.com"));
 * assertEquals(Email("nobody").ok, false);
 * ```
 */
export const brand: BrandFactory = /* @__PURE__ */ Object.assign(
  define,
  { validate },
  // The implementation is untyped; the interface says how types flow through.
) as never;
