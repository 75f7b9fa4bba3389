/**
 * Validation at the edge of a program: any Standard Schema (Zod, Valibot,
 * ArkType) as a function that gives a Result, and branded types that only a
 * check can make. It depends on no validator.
 *
 * @example Decode, then brand
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { brand, fromSchema, type StandardSchema } from "@turnout/core/schema";
 *
 * // Stands in for a schema such as Zod's `z.string()`.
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
 * const Email = brand("Email", (input: string) => input.includes("@"));
 * const decode = fromSchema(text);
 *
 * assertEquals(decode("a@example.com").andThen(Email).ok, true);
 * assertEquals(decode("a").andThen(Email).ok, false);
 * ```
 *
 * @module
 */

export { brand } from "./brand.ts";
export { fromAsyncSchema, fromSchema } from "./from_schema.ts";

// The types that signatures mention.
export type { Brand, BrandConstructor, BrandFactory } from "./brand.ts";
export type {
  SchemaIssue,
  SchemaOutcome,
  SchemaOutput,
  StandardSchema,
  ValidatedBy,
} from "./standard.ts";
