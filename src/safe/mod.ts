/**
 * Look-ups and parsers that give an Option or a Result where the built-in ones
 * give `undefined`, `null` or `NaN`, or throw.
 *
 * @module
 */

export { at, find, lookup } from "./access.ts";
export { parseJson } from "./json.ts";
export { matchPattern, parseInteger, parseNumber } from "./text.ts";
