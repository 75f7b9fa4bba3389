import { describe } from "../base/describe.ts";
import { read } from "../base/foreign_value.ts";
import { type DecodeError, undecodable } from "../errors/decode_error.ts";
import { Err, Ok, type Result } from "../values/result.ts";

/**
 * Parses JSON, after skipping a byte-order mark. Malformed text gives a
 * DecodeError whose `cause` is the SyntaxError; whatever is no string gives one
 * too. Never throws. The value is `unknown`: check it with `fromSchema`.
 *
 * @example Good and malformed text
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { parseJson } from "@turnout/core/safe";
 *
 * assertEquals(parseJson("[1]"), Ok([1]));
 * assertEquals(parseJson("[1").unwrapErr().name, "DecodeError");
 * ```
 */
export function parseJson(
  text: string | null | undefined,
): Result<unknown, DecodeError> {
  if (typeof text !== "string") {
    return Err(undecodable(
      `Cannot parse JSON as it must be a string: received ${describe(text)}`,
    ));
  }
  try {
    return Ok<unknown>(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch (cause) {
    return Err(undecodable(
      `Cannot parse JSON as it is malformed: ${read(cause, "message")}`,
      { cause },
    ));
  }
}
