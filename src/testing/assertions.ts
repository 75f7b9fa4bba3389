import { describe } from "../base/describe.ts";
import { read } from "../base/foreign_value.ts";
import { plainData } from "../base/plain_data.ts";
import { misuse } from "../errors/misuse.ts";
import type { AnyOption, AnyResult } from "../values/api/carrier.ts";
import {
  asOption,
  asResult,
  isOption,
} from "../values/option_result_classes.ts";
import type { Value } from "../values/shared_methods.ts";

class AssertionError extends Error {
  override readonly name = "AssertionError";
}

/** Prints an Err with the fields and the cause that `toString` leaves out. */
function print(actual: Value): string {
  return actual.ok === false && !isOption(actual.error)
    ? `Err(${describe(plainData(actual.error, { cause: true }, 200))})`
    : String(actual);
}

function fail(wanted: string, actual: Value, message?: string): never {
  throw new AssertionError(
    `${message ?? `Expected ${wanted}`}: received ${print(actual)}`,
    actual.some === false
      ? {}
      : { cause: actual.ok === false ? actual.error : actual.value },
  );
}

function settled(name: string, result: unknown): Value {
  return typeof read(result, "then") === "function"
    ? misuse(name, "a Result (await it first)", result)
    : asResult(name, result);
}

/**
 * Asserts that `result` is an Ok, and narrows it. A failure shows the error.
 *
 * @example Read the value, or see the error
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { Err } from "@turnout/core";
 * import { parseJson } from "@turnout/core/safe";
 * import { assertOk } from "@turnout/core/testing";
 *
 * const parsed = parseJson("1");
 *
 * assertOk(parsed);
 * assertEquals(parsed.value, 1);
 * assertThrows(() => assertOk(Err("x")), Error, 'received Err("x")');
 * ```
 */
export function assertOk(
  result: AnyResult,
  message?: string,
): asserts result is AnyResult & { readonly ok: true } {
  const actual = settled("assertOk", result);
  if (!actual.ok) fail("Ok", actual, message);
}

/**
 * Asserts that `result` is an Err, and narrows it. A failure shows the value.
 *
 * @example Read the error, or see the value
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { Ok } from "@turnout/core";
 * import { parseJson } from "@turnout/core/safe";
 * import { assertErr } from "@turnout/core/testing";
 *
 * const parsed = parseJson("{");
 *
 * assertErr(parsed);
 * assertEquals(parsed.error.name, "DecodeError");
 * assertThrows(() => assertErr(Ok(1)), Error, "received Ok(1)");
 * ```
 */
export function assertErr(
  result: AnyResult,
  message?: string,
): asserts result is AnyResult & { readonly ok: false } {
  const actual = settled("assertErr", result);
  if (actual.ok) fail("Err", actual, message);
}

/**
 * Asserts that `option` has a value, and narrows it.
 *
 * @example Read the value
 * ```ts
 * import { assertEquals, assertThrows } from "@std/assert";
 * import { None } from "@turnout/core";
 * import { parseInteger } from "@turnout/core/safe";
 * import { assertSome } from "@turnout/core/testing";
 *
 * const port = parseInteger("80");
 *
 * assertSome(port);
 * assertEquals(port.value, 80);
 * assertThrows(() => assertSome(None, "No port"), Error, "No port: received None");
 * ```
 */
export function assertSome(
  option: AnyOption,
  message?: string,
): asserts option is AnyOption & { readonly some: true } {
  const actual = asOption("assertSome", option);
  if (!actual.some) fail("Some", actual, message);
}

/**
 * Asserts that `option` is None, and narrows it. A failure shows the value.
 *
 * @example See the value that should not be there
 * ```ts
 * import { assertThrows } from "@std/assert";
 * import { Some } from "@turnout/core";
 * import { parseInteger } from "@turnout/core/safe";
 * import { assertNone } from "@turnout/core/testing";
 *
 * assertNone(parseInteger("80px"));
 * assertThrows(() => assertNone(Some(80)), Error, "received Some(80)");
 * ```
 */
export function assertNone(
  option: AnyOption,
  message?: string,
): asserts option is AnyOption & { readonly some: false } {
  const actual = asOption("assertNone", option);
  if (actual.some) fail("None", actual, message);
}
