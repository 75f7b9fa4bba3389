import { read } from "../base/foreign_value.ts";
import { misuse } from "../errors/misuse.ts";
import { None, type Option, Some } from "../values/option.ts";
import { found } from "./found.ts";

const INTEGER = /^[+-]?\d+$/;
// No two parts can match the same digits, so a long text takes linear time.
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function numberOf(text: unknown, form: RegExp): number {
  return typeof text === "string" && form.test(text) ? Number(text) : NaN;
}

/**
 * Reads a whole text as decimal digits with an optional sign. Anything else
 * gives None: spaces, a fraction, an exponent, an integer that a number cannot
 * hold exactly, and whatever is no string. Never throws.
 *
 * @example Only a whole, safe integer passes
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { parseInteger } from "@turnout/core/safe";
 *
 * assertEquals(parseInteger("-12"), Some(-12));
 * assertEquals(parseInteger("12px"), None);
 * assertEquals(parseInteger("9007199254740993"), None);
 * ```
 */
export function parseInteger(text: string | null | undefined): Option<number> {
  const value = numberOf(text, INTEGER);
  // Adding zero turns -0, which is no integer of its own, into 0.
  return Number.isSafeInteger(value) ? Some(value + 0) : None;
}

/**
 * Reads a whole text as a finite decimal number, with an optional sign,
 * fraction and exponent. Anything else gives None: spaces, units, `"0x10"`,
 * `"Infinity"`, an overflow, and whatever is no string. Never throws.
 *
 * @example An empty text is not zero
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { parseNumber } from "@turnout/core/safe";
 *
 * assertEquals(parseNumber("1.5e3"), Some(1500));
 * assertEquals(parseNumber(""), None);
 * ```
 */
export function parseNumber(text: string | null | undefined): Option<number> {
  const value = numberOf(text, DECIMAL);
  return Number.isFinite(value) ? Some(value) : None;
}

/**
 * Gives the first match of `pattern` in `text`, with its groups. It always
 * starts at the beginning and leaves `lastIndex` alone, so a global or sticky
 * pattern gives the same answer each time.
 *
 * @example Read a named group
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { None, Some } from "@turnout/core";
 * import { matchPattern } from "@turnout/core/safe";
 *
 * const version = /v(?<major>\d+)/g;
 *
 * assertEquals(matchPattern("v12", version).get("groups", "major"), Some("12"));
 * assertEquals(matchPattern("latest", version).get(0), None);
 * ```
 */
export function matchPattern(
  text: string,
  pattern: RegExp,
): Option<RegExpExecArray> {
  if (typeof text !== "string") misuse("matchPattern", "a string", text);
  if (!read(pattern, Symbol.match)) misuse("matchPattern", "a RegExp", pattern);
  const stateful = pattern.global || pattern.sticky;
  return found((stateful ? new RegExp(pattern) : pattern).exec(text));
}
