import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import { Panic } from "@turnout/core";

// deno-lint-ignore no-explicit-any -- stands for a caller in plain JavaScript
export type Loose = any;

/** Hides a value's type, as plain JavaScript would. */
export const loose = (value: unknown): Loose => value;

export const bug = new Error("bug");

export function crash(): never {
  throw bug;
}

/** A callback that must not be called. No catching form can swallow this. */
export function unreachable(): never {
  throw new Panic("A callback was called on the wrong side");
}

/** Gives a callback that records its arguments in `calls`. */
export function spy<T = undefined>(output?: T) {
  const calls: unknown[][] = [];
  const fn = (...args: unknown[]) => (calls.push(args), output as T);
  return Object.assign(fn, { calls });
}

/** Waits until all microtasks have run. */
export const turn = () => new Promise<void>((done) => setTimeout(done));

export const later = <T>(value: T) => turn().then(() => value);

export const needs = (name: string, need: string, received: string) =>
  `Cannot call ${name} as it needs ${need}: received ${received}`;

export function assertPanics(fn: () => unknown, message: string): Panic {
  const thrown = assertThrows(fn, Panic);
  assertEquals(thrown.message, message);
  return thrown;
}

export async function assertPanicsLater(
  pending: PromiseLike<unknown>,
  message: string,
): Promise<Panic> {
  const thrown = await assertRejects(() => pending, Panic);
  assertEquals(thrown.message, message);
  return thrown;
}

export function assertBug(fn: () => unknown, expected: unknown = bug) {
  assertStrictEquals(assertThrows(fn), expected);
}

export async function assertBugLater(
  pending: PromiseLike<unknown>,
  expected: unknown = bug,
) {
  assertStrictEquals(await assertRejects(() => pending), expected);
}

/** Gives the reasons of the unhandled rejections that `action` causes. */
export async function unhandled(action: () => unknown): Promise<unknown[]> {
  const reasons: unknown[] = [];
  const listener = (event: PromiseRejectionEvent) => {
    event.preventDefault();
    reasons.push(event.reason);
  };
  addEventListener("unhandledrejection", listener);
  try {
    await action();
    await turn();
    await turn();
  } finally {
    removeEventListener("unhandledrejection", listener);
  }
  return reasons;
}

/** A lazy source that logs what is pulled from it, and its end. */
export function* watched<T>(items: T[], log: unknown[]) {
  try {
    for (const [index, item] of items.entries()) {
      log.push(index);
      yield item;
    }
  } finally {
    log.push("closed");
  }
}

/** The classes and fields of a value, without the stacks, which differ. */
export function anatomy(value: Loose): unknown {
  if (typeof value !== "object" || !value) return value;
  const hidden = value instanceof Error ? [value.message, value.cause] : [];
  return [
    value.constructor.name,
    hidden.map(anatomy),
    Object.fromEntries(
      Object.entries(value).map(([key, part]) => [key, anatomy(part)]),
    ),
  ];
}
