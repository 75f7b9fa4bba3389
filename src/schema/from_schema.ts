import { read } from "../base/foreign_value.ts";
import type { DecodeError } from "../errors/decode_error.ts";
import { misuse } from "../errors/misuse.ts";
import { Task } from "../task/task.ts";
import { Err, Ok, type Result } from "../values/result.ts";
import { decodeErrorOf } from "./issues.ts";
import type {
  SchemaOutcome,
  SchemaOutput,
  StandardSchema,
  ValidatedBy,
} from "./standard.ts";

function standardOf(
  name: string,
  schema: StandardSchema,
): StandardSchema["~standard"] {
  const standard = schema?.["~standard"];
  return standard?.version === 1 && typeof standard.validate === "function"
    ? standard
    : misuse(name, "a Standard Schema of version 1", schema);
}

function resultOf(
  name: string,
  outcome: SchemaOutcome<unknown>,
  input: unknown,
): Result<unknown, DecodeError> {
  if (Object(outcome) !== outcome) {
    misuse(name, "a schema that gives { value } or { issues }", outcome);
  }
  // A failure may have a `value` too, as Valibot's does.
  return outcome.issues
    ? Err(decodeErrorOf(outcome.issues, input))
    : Ok(outcome.value);
}

function isPending(outcome: unknown): outcome is PromiseLike<unknown> {
  return typeof read(outcome, "then") === "function";
}

/**
 * Takes a schema that declares no `types`, and infers from its `validate`.
 *
 * @example A small schema of your own
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromSchema } from "@turnout/core/schema";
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
 *
 * assertEquals(fromSchema(text)("abc").map((value) => value.length), Ok(3));
 * ```
 */
export function fromSchema<
  Schema extends StandardSchema & {
    "~standard": { version: 1; types?: undefined };
  },
>(schema: Schema): (
  input: unknown,
) => Result<ValidatedBy<Schema>, DecodeError>;
/**
 * Turns a Standard Schema into a function that gives its output, or a
 * DecodeError. That has every issue as a `message` and a `path` of strings and
 * numbers, and the validator's own issues as its `cause`. Where a message quotes
 * the faulty value, it says `[hidden]` instead.
 *
 * The function panics if the schema answers with a promise: use
 * {@linkcode fromAsyncSchema}. Zod also answers so when a refinement throws.
 *
 * @example Decode unknown input
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromSchema, type StandardSchema } from "@turnout/core/schema";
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
 * const decode = fromSchema(text);
 *
 * assertEquals(decode("a"), Ok("a"));
 * assertEquals(decode(1).unwrapErr().issues, [
 *   { message: "Expected text", path: [] },
 * ]);
 * ```
 */
export function fromSchema<Schema extends StandardSchema>(
  schema: Schema,
): (input: unknown) => Result<SchemaOutput<Schema>, DecodeError>;
export function fromSchema(
  schema: StandardSchema,
): (input: unknown) => Result<unknown, DecodeError> {
  const standard = standardOf("fromSchema", schema);
  return (input) => {
    const outcome = standard.validate(input);
    if (isPending(outcome)) {
      // The Panic is the report; a rejection would be a second one.
      outcome.then(undefined, () => {});
      misuse("fromSchema", "a sync schema (use fromAsyncSchema)", outcome);
    }
    return resultOf("fromSchema", outcome, input);
  };
}

/**
 * Takes a schema that declares no `types`, and infers from its `validate`.
 *
 * @example A small schema of your own
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromAsyncSchema } from "@turnout/core/schema";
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
 *
 * assertEquals(await fromAsyncSchema(text)("abc"), Ok("abc"));
 * ```
 */
export function fromAsyncSchema<
  Schema extends StandardSchema & {
    "~standard": { version: 1; types?: undefined };
  },
>(schema: Schema): (
  input: unknown,
) => Task<ValidatedBy<Schema>, DecodeError>;
/**
 * Like {@linkcode fromSchema}, for a schema that may be async: the function
 * gives a Task. A validator that throws or rejects is a bug, not an Err.
 *
 * @example A check that has to wait
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { fromAsyncSchema, type StandardSchema } from "@turnout/core/schema";
 *
 * const isTaken = (name: unknown) => Promise.resolve(name === "root");
 * const freeName: StandardSchema<string> = {
 *   "~standard": {
 *     version: 1,
 *     vendor: "example",
 *     validate: async (name) =>
 *       await isTaken(name)
 *         ? { issues: [{ message: "Taken" }] }
 *         : { value: String(name) },
 *   },
 * };
 * const decode = fromAsyncSchema(freeName);
 *
 * assertEquals(await decode("guest"), Ok("guest"));
 * assertEquals((await decode("root")).ok, false);
 * ```
 */
export function fromAsyncSchema<Schema extends StandardSchema>(
  schema: Schema,
): (input: unknown) => Task<SchemaOutput<Schema>, DecodeError>;
export function fromAsyncSchema(
  schema: StandardSchema,
): (input: unknown) => Task<unknown, DecodeError> {
  const standard = standardOf("fromAsyncSchema", schema);
  return (input) =>
    Task.from(async () =>
      resultOf("fromAsyncSchema", await standard.validate(input), input)
    );
}
