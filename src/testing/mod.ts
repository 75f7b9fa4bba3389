/**
 * Assertions for tests of code that gives Options and Results. They narrow
 * their argument, and fail by throwing an Error named `AssertionError`, so they
 * work in any runner. Its message sums up the payload, and its `cause` is the
 * payload itself. Await a Task first.
 *
 * @module
 */

export { assertErr, assertNone, assertOk, assertSome } from "./assertions.ts";
