import type { RequestListener } from "node:http";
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

/** The status and the parsed body of an answer. */
export async function get(url: string) {
  const response = await fetch(url);
  return [response.status, await response.json()];
}

export const ADA = { id: "1", name: "Ada" };
export const NO_SEVEN = { name: "NotFound", message: "", id: "7" };
