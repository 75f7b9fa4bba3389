import { brandOf } from "../base/brand.ts";
import { isData, isError } from "../base/foreign_value.ts";
import type { ErrorJSON, ErrorToJSONOptions } from "./api/error_json.ts";

/**
 * Turns an error into plain data. An Error becomes its name, message and own
 * fields, and `None` becomes `{ _tag: "None", some: false }`, also inside
 * arrays and plain objects, such as the errors of `validate`. A Result becomes
 * its fields, a Some its value, and a reference back to an enclosing object
 * `"[Circular]"`. Other values stay as they are.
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
  const convert = (value: unknown, above: unknown[]): unknown => {
    if (above.includes(value)) return "[Circular]";
    const inner = (part: unknown): unknown => convert(part, [...above, value]);
    if (Array.isArray(value)) return value.map(inner);
    let entries: [string, unknown][];
    if (isError(value)) {
      // A `_tag` may be inherited, and the error must keep its tag.
      const { name, message, cause, stack, _tag, ...fields } = value as
        & Error
        & { _tag?: unknown };
      entries = Object.entries({
        name,
        message,
        _tag,
        ...fields,
        cause: options.cause ? cause : undefined,
        stack: options.stack ? stack : undefined,
      }).filter(([key, part]) =>
        (part !== undefined || key in fields) && typeof part !== "function"
      );
    } else if (brandOf(value) === "Option") {
      // Only None has no value.
      const { value: held } = value as { value?: unknown };
      return held === undefined ? { _tag: "None", some: false } : inner(held);
    } else if (isData(value) || brandOf(value) === "Result") {
      // Both are objects.
      entries = Object.entries(value as object);
    } else return value;
    return Object.fromEntries(entries.map(([key, part]) => [key, inner(part)]));
  };
  // `ErrorJSON` describes the cases above.
  return convert(error, []) as ErrorJSON<E>;
}
