import { describe } from "../common/describe.ts";
import type { AnyError, Callback } from "../common/types.ts";
import { asResult, err, ok } from "../common/values.ts";
import { type DecodeError, undecodable } from "../errors/decode_error.ts";
import { callable, misuse } from "../errors/misuse.ts";
import type { Result } from "../result/result.ts";

/**
 * A `T` that has passed the check called `Name`, or each check of a union of
 * names. The mark exists in types only: at run time it is the plain value.
 */
export type Brand<T, Name extends string> = T & {
  readonly "~brand": { readonly [K in Name]: true };
};

/** A function that checks a `T` and brands it, as {@linkcode brand} makes. */
export interface BrandConstructor<T, Name extends string, E> {
  /** Checks `value`. It keeps the brands that it has, so `andThen` adds up. */
  <Held = unknown>(
    value: T & { readonly "~brand"?: Held },
  ): Result<Brand<T, Name | NoInfer<keyof Held & string>>, E>;
  /** The names of the brands that it gives. In types only. */
  readonly "~name": Name;
  /** The type of its error. In types only. */
  readonly "~err": E;
}

/** The type of the function {@linkcode brand}. */
export interface BrandFactory {
  /** Defines a brand whose failure is a DecodeError that names it. */
  <Name extends string, T>(
    name: Name,
    predicate: (value: T) => boolean,
  ): BrandConstructor<T, Name, DecodeError>;
  /** Defines a brand that fails with what `onFail` returns. */
  <Name extends string, T, E extends AnyError>(
    name: Name,
    predicate: (value: T) => boolean,
    onFail: (value: T) => E,
  ): BrandConstructor<T, Name, E>;

  /**
   * Joins brands of one base type into one that runs every check and fails
   * with every error. To stop at the first, chain them with `andThen`.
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
        describe(value)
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
 */
export const brand: BrandFactory = /* @__PURE__ */ Object.assign(
  define,
  { validate },
  // The implementation is untyped; the interface says how types flow through.
) as never;
