import { read } from "../common/brand.ts";
import type { DecodeError } from "../errors/decode_error.ts";
import { misuse } from "../errors/misuse.ts";
import { Err, Ok, type Result } from "../result/result.ts";
import { Task } from "../task/task.ts";
import { decodeErrorOf } from "./issues.ts";
import type {
  SchemaOutcome,
  SchemaOutput,
  StandardSchema,
  UntypedSchema,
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
): Result<unknown, DecodeError> {
  if (Object(outcome) !== outcome) {
    misuse(name, "a schema that gives { value } or { issues }", outcome);
  }
  // A failure may have a `value` too, as Valibot's does.
  return outcome.issues
    ? Err(decodeErrorOf(outcome.issues))
    : Ok(outcome.value);
}

function isPending(outcome: unknown): outcome is PromiseLike<unknown> {
  return typeof read(outcome, "then") === "function";
}

/** Takes a schema that declares no `types`, and infers from its `validate`. */
export function fromSchema<Outcome extends SchemaOutcome<unknown>>(
  schema: UntypedSchema<Outcome>,
): (
  input: unknown,
) => Result<Extract<Outcome, { value: unknown }>["value"], DecodeError>;
/**
 * Turns a Standard Schema into a function that gives its output, or a
 * DecodeError. That has every issue as a `message` and a `path` of strings and
 * numbers, and the validator's own issues as its `cause`.
 *
 * The function panics if the schema answers with a promise: use
 * {@linkcode fromAsyncSchema}. Zod also answers so when a refinement throws.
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
    return resultOf("fromSchema", outcome);
  };
}

/** Takes a schema that declares no `types`, and infers from its `validate`. */
export function fromAsyncSchema<Outcome extends SchemaOutcome<unknown>>(
  schema: UntypedSchema<Outcome>,
): (
  input: unknown,
) => Task<Extract<Outcome, { value: unknown }>["value"], DecodeError>;
/**
 * Like {@linkcode fromSchema}, for a schema that may be async: the function
 * gives a Task. A validator that throws or rejects is a bug, not an Err.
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
      resultOf("fromAsyncSchema", await standard.validate(input))
    );
}
