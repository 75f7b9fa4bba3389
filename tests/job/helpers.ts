import { setImmediate } from "node:timers";
import FakeTimers from "@sinonjs/fake-timers";
import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import {
  AbortError,
  Err,
  Job,
  Ok,
  Panic,
  Result,
  TimeoutError,
} from "@turnout/core";

const immediate = setImmediate;

/** Lets every microtask run, and every unhandled rejection be reported. */
export const flush = () => new Promise((resolve) => immediate(resolve));

/** What has happened in the running test, each entry with its fake time. */
export const log: string[] = [];
export const note = (event: unknown) => void log.push(`${event}@${Date.now()}`);

/** The unhandled rejections so far. A test takes out those that it expects. */
export const unhandled: unknown[] = [];

let clock: ReturnType<typeof FakeTimers.install>;
export const countTimers = () => clock.countTimers();

/**
 * Makes a test that runs in fake time from 0, which moves on whenever the test
 * waits. It fails if it hangs, or leaves a timer or an unhandled rejection.
 */
export function inFakeTime(body: () => unknown) {
  return async () => {
    const hear = (event: PromiseRejectionEvent) => {
      event.preventDefault();
      unhandled.push(event.reason);
    };
    log.length = unhandled.length = 0;
    addEventListener("unhandledrejection", hear);
    clock = FakeTimers.install({
      toFake: ["setTimeout", "clearTimeout", "Date"],
    });
    performance.now = () => Date.now();
    try {
      let done = false;
      const test = (async () => await body())();
      test.catch(() => {}).then(() => done = true);
      for (let fired = 0; await flush(), !done; fired++) {
        if (!clock.countTimers()) await flush();
        if (done) break;
        if (!clock.countTimers() || fired > 20_000) {
          throw new Error(`The test hangs after ${log.slice(0, 99).join(" ")}`);
        }
        clock.next();
      }
      await test;
      await flush();
      assertEquals(clock.countTimers(), 0, "timers left");
      assertEquals(unhandled, [], "unhandled rejections");
    } finally {
      clock.uninstall();
      Reflect.deleteProperty(performance, "now");
      removeEventListener("unhandledrejection", hear);
    }
  };
}

/** Outside work: it gives `value` after `ms`, and cannot be stopped. */
export function after<T = void>(ms: number, value?: T) {
  return new Promise<T>((resolve) => setTimeout(resolve, ms, value as T));
}

/** A Job that logs its start and its abort, and gives `name` after `ms`. */
export function work(name: string, ms: number) {
  return Job.fromFallible(
    ({ signal }) =>
      new Promise<string>((resolve, reject) => {
        note(`start ${name}`);
        const abort = () => {
          note(`abort ${name}`);
          clearTimeout(id);
          reject(signal.reason);
        };
        const id = setTimeout(() => {
          signal.removeEventListener("abort", abort);
          resolve(name);
        }, ms);
        signal.addEventListener("abort", abort);
      }),
    (thrown) => (note(`errMap ${name}`), `${thrown}`),
  );
}

/** A Job that ignores its signal. It logs its end, and gives `name` after `ms`. */
export const deaf = (name: string, ms: number) =>
  Job.from(async () => {
    await after(ms);
    note(`end ${name}`);
    return Ok(name);
  });

/** Like `work`, but `name` is the error. */
export const failing = (name: string, ms: number) =>
  work(name, ms).andThen((error) => Err(error));

/** Cleanup that takes `ms`, and logs its end. */
export const slowly = (name: string, ms: number) =>
  Job.sleep(ms).map(() => note(name));

/** Run options whose signal aborts after `ms`, for the reason "stop". */
export function abortAt(ms: number) {
  const controller = new AbortController();
  setTimeout(() => controller.abort("stop"), ms);
  return { signal: controller.signal };
}

export const aborted = (cause: unknown = "stop") =>
  Err(new AbortError({ message: "Aborted", cause }));

export const timedOut = (ms: number) =>
  Err(new TimeoutError({ ms, message: `Timed out after ${ms} ms` }));

export const BUG = new Error("bug");
export function crash(): never {
  throw BUG;
}

/** Takes the stacks out of the errors in Results and arrays. */
function stackless(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(stackless);
  if (Result.is(value)) return value.mapErr(stackless);
  if (!(value instanceof Error)) return value;
  return [value.constructor, value.message, value.cause, { ...value }];
}

/** Like `assertEquals`, wherever the errors were made. */
export function assertSame(actual: unknown, expected: unknown) {
  assertEquals(stackless(actual), stackless(expected));
}

/** Asserts the Result of a run, and the fake time at which it comes. */
export async function assertGives(
  task: PromiseLike<unknown>,
  result: unknown,
  time = 0,
) {
  assertSame([await task, Date.now()], [result, time]);
}

/** Asserts that a run rejects with that very exception, at that fake time. */
export async function assertBug(
  task: PromiseLike<unknown>,
  time = 0,
  bug: unknown = BUG,
) {
  const thrown = await assertRejects(async () => await task);
  if (thrown !== bug) throw thrown;
  assertEquals(Date.now(), time);
}

const message = (name: string, need: string, received: string) =>
  `Cannot call ${name} as it needs ${need}: received ${received}`;

type Misuse = Parameters<typeof message>;

export function assertMisuse(fn: () => unknown, ...misuse: Misuse) {
  assertEquals(assertThrows(fn, Panic).message, message(...misuse));
}

export async function assertLateMisuse(
  task: PromiseLike<unknown>,
  ...misuse: Misuse
) {
  const panic = await assertRejects(async () => await task, Panic);
  assertEquals(panic.message, message(...misuse));
}

/** A signal that counts its listeners. */
export function watchedSignal() {
  const controller = new AbortController();
  const { signal } = controller;
  const listeners = new Set();
  const add = signal.addEventListener.bind(signal);
  const remove = signal.removeEventListener.bind(signal);
  signal.addEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
  ) => {
    listeners.add(listener);
    add(type, listener);
  };
  signal.removeEventListener = (
    type: string,
    listener: EventListenerOrEventListenerObject,
  ) => {
    if (type === "abort") listeners.delete(listener);
    remove(type, listener);
  };
  return { controller, signal, listeners };
}

/** A source of 0, 1, 2… that logs each pull, and its closing. */
export function* counting(length = Infinity) {
  try {
    for (let item = 0; item < length; item++) {
      note(`pull ${item}`);
      yield item;
    }
  } finally {
    note("close");
  }
}

/** Gives all that an async iterable yields. */
export async function collect<T>(items: AsyncIterable<T>) {
  const all: T[] = [];
  for await (const item of items) all.push(item);
  return all;
}

/** Runs `body` while `Math.random` gives `value`. */
export async function withRandom(value: number, body: () => unknown) {
  const { random } = Math;
  Math.random = () => value;
  try {
    await body();
  } finally {
    Math.random = random;
  }
}

/** Moves the fake clock on and fires no timer, as busy code does. */
export const spend = (ms: number) => clock.setSystemTime(Date.now() + ms);
