// Version 1 of Standard Schema (https://standardschema.dev), as far as a
// consumer reads it. It is declared here so that there is no dependency.

/**
 * One complaint of a {@linkcode StandardSchema}.
 *
 * @example Both forms of a path are made plain
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fromSchema, type SchemaIssue } from "@turnout/core/schema";
 *
 * const issue: SchemaIssue = { message: "Too long", path: ["tags", { key: 0 }] };
 * const validate = () => ({ issues: [issue] });
 * const decode = fromSchema({ "~standard": { version: 1, vendor: "", validate } });
 *
 * assertEquals(decode(null).unwrapErr().issues[0]?.path, ["tags", 0]);
 * ```
 *
 * @internal
 */
export interface SchemaIssue {
  /** What is wrong. */
  readonly message: string;
  /** The keys that lead to the place, each bare or as `{ key }`. */
  readonly path?:
    | readonly (PropertyKey | { readonly key: PropertyKey })[]
    | undefined;
}

/**
 * The verdict of a {@linkcode StandardSchema}: it failed if it has `issues`.
 *
 * @example Write a `validate`
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromSchema, type SchemaOutcome } from "@turnout/core/schema";
 *
 * const validate = (value: unknown): SchemaOutcome<number> =>
 *   typeof value === "number" ? { value } : { issues: [{ message: "No" }] };
 * const decode = fromSchema({ "~standard": { version: 1, vendor: "", validate } });
 *
 * assertEquals(decode(1), Ok(1));
 * ```
 *
 * @internal
 */
export type SchemaOutcome<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/**
 * A validator that implements version 1 of Standard Schema and gives a `T`.
 *
 * @example Implement the standard
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromSchema, type StandardSchema } from "@turnout/core/schema";
 *
 * const text: StandardSchema<string> = {
 *   "~standard": {
 *     version: 1,
 *     vendor: "example",
 *     validate: (value: unknown) =>
 *       typeof value === "string"
 *         ? { value }
 *         : { issues: [{ message: "Expected text" }] },
 *   },
 * };
 *
 * assertEquals(fromSchema(text)("a"), Ok("a"));
 * ```
 */
export interface StandardSchema<T = unknown> {
  /** All that the standard asks of a validator. */
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      input: unknown,
    ) => SchemaOutcome<T> | Promise<SchemaOutcome<T>>;
    readonly types?: { readonly output: T } | undefined;
  };
}

/**
 * The type that a schema declares for its output, after any transform. Where
 * `Schema` is a type parameter, write this in place of Zod's `z.infer`.
 *
 * @example Name the output of a schema
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fromSchema, type SchemaOutput, type StandardSchema } from "@turnout/core/schema";
 *
 * const text: StandardSchema<string> = {
 *   "~standard": {
 *     version: 1,
 *     vendor: "example",
 *     validate: (value: unknown) =>
 *       typeof value === "string"
 *         ? { value }
 *         : { issues: [{ message: "Expected text" }] },
 *   },
 * };
 * const name: SchemaOutput<typeof text> = fromSchema(text)("abc").unwrap();
 *
 * assertEquals(name.length, 3);
 * ```
 *
 * @internal
 */
export type SchemaOutput<Schema extends StandardSchema> = NonNullable<
  Schema["~standard"]["types"]
>["output"];

/**
 * The output of a schema that declares no `types`, read from its `validate`.
 *
 * @example Name the output of a schema of your own
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fromSchema, type ValidatedBy } from "@turnout/core/schema";
 *
 * const text = {
 *   "~standard": {
 *     version: 1,
 *     vendor: "example",
 *     validate: (value: unknown) =>
 *       typeof value === "string"
 *         ? { value }
 *         : { issues: [{ message: "Expected text" }] },
 *   },
 * } as const;
 * const name: ValidatedBy<typeof text> = fromSchema(text)("abc").unwrap();
 *
 * assertEquals(name.length, 3);
 * ```
 *
 * @internal
 */
export type ValidatedBy<Schema extends StandardSchema> = Extract<
  Awaited<ReturnType<Schema["~standard"]["validate"]>>,
  { value: unknown }
>["value"];
