/**
 * Look-ups and parsers that give an Option or a Result where the built-in ones
 * give `undefined`, `null` or `NaN`, or throw.
 *
 * @example Read a port from settings
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Some } from "@turnout/core";
 * import { lookup, parseInteger } from "@turnout/core/safe";
 *
 * const settings: Record<string, string> = { PORT: "8080" };
 *
 * assertEquals(lookup(settings, "PORT").andThen(parseInteger), Some(8080));
 * ```
 *
 * @module
 */

export { at, find, lookup } from "./access.ts";
export { parseJson } from "./json.ts";
export { matchPattern, parseInteger, parseNumber } from "./text.ts";
