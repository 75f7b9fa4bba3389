// Stands in for @std/assert where JSR cannot be reached. It has the real
// signatures, and whatever passes here must pass there.
// deno-lint-ignore-file no-explicit-any -- the real signatures use `any`
import { deepStrictEqual } from "node:assert/strict";
import { inspect } from "node:util";
import { findDifference } from "./visible_state.ts";

type Class<T> = abstract new (...args: any[]) => T;

class AssertionError extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = "AssertionError";
  }
}

function refuse(reason: string, msg?: string, cause?: unknown): never {
  const message = msg ? `${msg}: ${reason}` : reason;
  throw new AssertionError(message, cause === undefined ? {} : { cause });
}

function expected(actual: unknown, wish: string, msg?: string): never {
  refuse(`Expected ${inspect(actual)} ${wish}`, msg);
}

export function assert(expr: unknown, msg = ""): asserts expr {
  if (!expr) expected(expr, "to be truthy", msg);
}

export function assertFalse(
  expr: unknown,
  msg = "",
): asserts expr is false | 0 | 0n | "" | null | undefined {
  if (expr) expected(expr, "to be falsy", msg);
}

export function assertExists<T>(
  actual: T,
  msg?: string,
): asserts actual is NonNullable<T> {
  if (actual === null || actual === undefined) {
    expected(actual, "to exist", msg);
  }
}

export function assertEquals<T>(actual: T, other: T, msg?: string): void {
  try {
    deepStrictEqual(actual, other);
  } catch (error) {
    refuse((error as Error).message, msg);
  }
  const place = findDifference(actual, other);
  if (place) refuse(`Values differ for @std/assert at ${place}`, msg);
}

export function assertStrictEquals<T>(
  actual: unknown,
  other: T,
  msg?: string,
): asserts actual is T {
  if (!Object.is(actual, other)) {
    expected(actual, `to be the very same as ${inspect(other)}`, msg);
  }
}

export function assertNotStrictEquals<T>(
  actual: T,
  other: T,
  msg?: string,
): void {
  if (Object.is(actual, other)) expected(actual, "to be another value", msg);
}

export function assertInstanceOf<T extends Class<any>>(
  actual: unknown,
  type: T,
  msg = "",
): asserts actual is InstanceType<T> {
  if (!(actual instanceof type)) {
    expected(actual, `to be an instance of ${type.name}`, msg);
  }
}

export function assertMatch(
  actual: string,
  pattern: RegExp,
  msg?: string,
): void {
  if (!pattern.test(actual)) expected(actual, `to match ${pattern}`, msg);
}

export function assertStringIncludes(
  actual: string,
  part: string,
  msg?: string,
): void {
  if (!actual.includes(part)) {
    expected(actual, `to include ${inspect(part)}`, msg);
  }
}

export function assertLess<T>(actual: T, limit: T, msg?: string): void {
  if (!(actual < limit)) expected(actual, `< ${inspect(limit)}`, msg);
}

export function assertLessOrEqual<T>(actual: T, limit: T, msg?: string): void {
  if (!(actual <= limit)) expected(actual, `<= ${inspect(limit)}`, msg);
}

export function assertGreater<T>(actual: T, limit: T, msg?: string): void {
  if (!(actual > limit)) expected(actual, `> ${inspect(limit)}`, msg);
}

export function assertGreaterOrEqual<T>(
  actual: T,
  limit: T,
  msg?: string,
): void {
  if (!(actual >= limit)) expected(actual, `>= ${inspect(limit)}`, msg);
}

type Wanted = [type?: Class<Error> | string, part?: string, msg?: string];

function noteOf([type, , msg]: Wanted): string | undefined {
  return typeof type === "string" ? type : msg;
}

function checkThrown(error: unknown, [type, part, msg]: Wanted): unknown {
  if (typeof type !== "function") return error;
  if (!(error instanceof Error && error instanceof type)) {
    refuse(`Expected a ${type.name}: received ${inspect(error)}`, msg, error);
  }
  if (part) assertStringIncludes(error.message, part, msg);
  return error;
}

export function assertThrows(fn: () => unknown, msg?: string): unknown;
export function assertThrows<E extends Error = Error>(
  fn: () => unknown,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): E;
export function assertThrows(fn: () => unknown, ...wanted: Wanted): unknown {
  try {
    fn();
  } catch (error) {
    return checkThrown(error, wanted);
  }
  refuse("Expected the function to throw", noteOf(wanted));
}

export function assertRejects(
  fn: () => PromiseLike<unknown>,
  msg?: string,
): Promise<unknown>;
export function assertRejects<E extends Error = Error>(
  fn: () => PromiseLike<unknown>,
  ErrorClass: Class<E>,
  msgIncludes?: string,
  msg?: string,
): Promise<E>;
export async function assertRejects(
  fn: () => PromiseLike<unknown>,
  ...wanted: Wanted
): Promise<unknown> {
  let pending;
  try {
    pending = fn();
  } catch (error) {
    refuse("Expected a rejection, not a throw", noteOf(wanted), error);
  }
  if (typeof pending !== "object" || typeof pending?.then !== "function") {
    expected(pending, "to be a promise", noteOf(wanted));
  }
  try {
    await pending;
  } catch (error) {
    return checkThrown(error, wanted);
  }
  refuse("Expected the function to reject", noteOf(wanted));
}
