import process from "node:process";

const jsc = globalThis.Bun && await import("bun:jsc");

/** Bytes of live heap, after a full collection. */
export function liveHeap() {
  if (jsc) {
    globalThis.Bun.gc(true);
    return jsc.heapSize();
  }
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

/** The same, once the stack has unwound and no longer refers to garbage. */
export async function restingHeap() {
  await new Promise((resolve) => setTimeout(resolve));
  liveHeap();
  return liveHeap();
}
