import { read } from "../base/foreign_value.ts";
import {
  type DecodeError,
  kindOf,
  undecodable,
} from "../errors/decode_error.ts";
import { Err, Ok, type Result } from "../values/result.ts";

/** Where V8 and SpiderMonkey say that the fault is. */
const PLACE =
  / at (position \d+(?=$| \(line)|line \d+ column \d+(?= of the JSON data$))/;

/** Takes only the place from the engine's message, which may quote the text. */
function placeOf(message: string): string {
  return message === "Unexpected end of JSON input"
    ? " at its end"
    : PLACE.exec(message)?.[0] ?? "";
}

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
      `Cannot parse JSON as it must be a string: received ${kindOf(text)}`,
    ));
  }
  try {
    return Ok<unknown>(JSON.parse(text.replace(/^\uFEFF/, "")));
  } catch (cause) {
    return Err(undecodable(
      `Cannot parse JSON as it is malformed${
        placeOf(`${read(cause, "message")}`)
      }`,
      { cause },
    ));
  }
}
