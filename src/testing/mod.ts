/**
 * Assertions for tests of code that gives Options and Results. They narrow
 * their argument, and fail by throwing an Error named `AssertionError`, so they
 * work in any runner. Its message sums up the payload, and its `cause` is the
 * payload itself. Await a Task first.
 *
 * @example Assert the variant, then read its field
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { parseJson } from "@turnout/core/safe";
 * import { assertOk } from "@turnout/core/testing";
 *
 * const parsed = parseJson("[1]");
 *
 * assertOk(parsed);
 * assertEquals(parsed.value, [1]);
 * ```
 *
 * @module
 */

export { assertErr, assertNone, assertOk, assertSome } from "./assertions.ts";
