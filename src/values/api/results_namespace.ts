import type { Result } from "../result.ts";
import type { AnyResult } from "./carrier.ts";
import type {
  ErrorsOf,
  FailuresOf,
  ListOf,
  ListOrRecordOf,
  MemberOf,
  ValuesOf,
} from "./collection_shapes.ts";
import type { ErrOf, OkOf } from "./like.ts";

/** The type of {@linkcode Results}. */
export interface ResultsNamespace {
  /**
   * Gives every value of a list or a record, in its shape, or the first Err.
   * For every error, use `validate`.
   *
   * @example Require every value
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Results.all({ x: Ok(1), y: Ok(2) }), Ok({ x: 1, y: 2 }));
   * assertEquals(Results.all([Ok(1), Err("A"), Err("B")]), Err("A"));
   * ```
   */
  all<C extends ListOrRecordOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<ValuesOf<C>, ErrOf<MemberOf<C>>>;

  /**
   * Gives the first Ok, or every error.
   *
   * @example Take the first success
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * assertEquals(Results.any([Err("A"), Ok(1), Ok(2)]), Ok(1));
   * assertEquals(Results.any([Err("A"), Err("B")]).unwrapErr(), ["A", "B"]);
   * ```
   */
  any<C extends ListOf<AnyResult>>(
    this: void,
    results: C,
  ): Result<OkOf<MemberOf<C>>, ErrorsOf<C>>;

  /**
   * Gives every value, or every error: a list for a list, by key for a record.
   * To stop at the first error, use `all`.
   *
   * @example Report every field
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const form = { name: Err("Blank"), age: Ok(36), email: Err("Taken") };
   *
   * assertEquals(Results.validate(form).unwrapErr(), {
   *   name: "Blank",
   *   email: "Taken",
   * });
   * assertEquals(Results.validate([Ok(1), Ok(2)]).unwrap(), [1, 2]);
   * ```
   */
  validate<C extends ListOrRecordOf<AnyResult, C>>(
    this: void,
    results: C,
  ): Result<ValuesOf<C>, FailuresOf<C>>;

  /**
   * Splits Results into `[values, errors]`.
   *
   * @example Keep both sides
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const [values, errors] = Results.partition([Ok(1), Err("A"), Ok(3)]);
   *
   * assertEquals(values, [1, 3]);
   * assertEquals(errors, ["A"]);
   * ```
   */
  partition<C extends ListOf<AnyResult>>(
    this: void,
    results: C,
  ): [values: OkOf<MemberOf<C>>[], errors: ErrOf<MemberOf<C>>[]];

  /**
   * Maps items to Results and gives every value, or stops at the first Err.
   *
   * @example Map and require every value
   * ```ts
   * import { Err, Ok, Results } from "@turnout/core";
   * import { assertEquals } from "@std/assert";
   *
   * const positive = (n: number) => n > 0 ? Ok(n) : Err("NotPositive");
   *
   * assertEquals(Results.traverse([1, 2], positive), Ok([1, 2]));
   * assertEquals(Results.traverse([1, 0], positive), Err("NotPositive"));
   * ```
   */
  traverse<Item, S extends AnyResult>(
    this: void,
    items: Iterable<Item>,
    fn: (item: Item, index: number) => S,
  ): Result<S["~ok"][], S["~err"]>;
}
