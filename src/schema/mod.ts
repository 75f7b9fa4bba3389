/**
 * Validation at the edge of a program: any Standard Schema (Zod, Valibot,
 * ArkType) as a function that gives a Result, and branded types that only a
 * check can make. It depends on no validator.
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
  UntypedSchema,
} from "./standard.ts";
