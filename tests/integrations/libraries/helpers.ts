import assert from "node:assert/strict";
import type { RequestListener } from "node:http";
import process from "node:process";
import type { TestContext } from "node:test";
import { setTimeout } from "node:timers/promises";
import { serve } from "../../../examples/common/serve.ts";

export { expectType } from "../../types/helpers.ts";

/** Serves on loopback until the test ends, and gives the address. */
export async function listen(test: TestContext, listener: RequestListener) {
  const { url, close } = await serve(listener);
  test.after(close);
  return url;
}

/** A promise that is fulfilled by hand. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => open = resolve);
  return { opened, open };
}

/** Whether a promise is still pending after a fair wait. */
export function hangs(promise: PromiseLike<unknown>) {
  const settled = Promise.resolve(promise).then(() => false, () => false);
  return Promise.race([settled, setTimeout(300, true)]);
}

/** Waits for a condition, and fails if a minute or more does not bring it. */
export async function until(isDone: () => boolean | Promise<boolean>) {
  for (let round = 0; !await isDone(); round++) {
    assert(round < 6_000, `Gave up on ${isDone}`);
    await setTimeout(10);
  }
}

/** Makes a seeded function that gives whole numbers from 0 to below `sides`. */
export function dice(seed: number) {
  return (sides: number) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return Math.floor(seed / 2 ** 32 * sides);
  };
}

/** The server that was started for this file. No default may take its place. */
export function serverUrl(): string {
  const url = process.env.TURNOUT_SERVER_URL;
  assert(url, "Cannot run these cases as no server was started for them");
  return url;
}

/** The status and the parsed body of an answer. */
export async function get(url: string) {
  const response = await fetch(url);
  return [response.status, await response.json()];
}

export const ADA = { id: "1", name: "Ada" };
export const NO_SEVEN = { name: "NotFound", message: "", id: "7" };
