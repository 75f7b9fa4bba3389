import { plainData } from "../base/plain_data.ts";
import type { ErrorJSON, ErrorToJSONOptions } from "./api/error_json.ts";

/**
 * Turns an error into plain data that `JSON.stringify` and `structuredClone`
 * both take. An Error becomes its name, message and own fields, or what its own
 * `toJSON` gives, with its tag. `None` becomes `{ _tag: "None", some: false }`,
 * a Some its value, a Map or a Set an array, and a BigInt its digits.
 *
 * It never throws. A part that refers back is `"[Circular]"`, one that throws
 * is `"[Unreadable]"`, and one beyond 100 levels or about 20 MB is `"[Cut]"`.
 *
 * @example Make an Error fit for JSON
 * ```ts
 * import { errorToJSON } from "@turnout/core";
 * import { assertEquals } from "@std/assert";
 *
 * const error = new RangeError("Too big");
 *
 * assertEquals(JSON.stringify(error), "{}");
 * assertEquals(errorToJSON(error), { name: "RangeError", message: "Too big" });
 * ```
 */
export function errorToJSON<E>(
  error: E,
  options: ErrorToJSONOptions = {},
): ErrorJSON<E> {
  // `ErrorJSON` describes what comes out.
  return plainData(error, options) as ErrorJSON<E>;
}
