// Measures one case of scale_cases.js: scale.js KIND NAME SMALL LARGE
import process from "node:process";
import { Task } from "@turnout/core";
import { range } from "../domain.js";
import * as cases from "../scale_cases.js";
import { liveHeap, restingHeap } from "./heap.js";

const [kind, name, ...rest] = process.argv.slice(2);
const [small, large] = rest.map(Number);

function expectCount(actual, expected) {
  if (actual === expected) return;
  throw new Error(
    `Cannot measure "${name}" as it must give ${expected}: received ${actual}`,
  );
}

async function finish(outcome, n) {
  const value = (await outcome).unwrap();
  expectCount(value.length ?? value, n);
}

/**
 * The time that the work takes, less the collections that are forced to read the heap, and the
 * most live heap: once it is set up, once it has ended, or when it calls `readHeap`.
 */
async function cost(work, n) {
  globalThis.kept = undefined;
  const before = await restingHeap();
  let most = 0;
  let reading = 0;
  function readHeap() {
    const start = performance.now();
    most = Math.max(most, liveHeap());
    reading += performance.now() - start;
  }
  const start = performance.now();
  globalThis.kept = work(n, readHeap);
  readHeap();
  await finish(globalThis.kept, n);
  readHeap();
  return { ms: performance.now() - start - reading, bytes: most - before };
}

async function growth(work) {
  await finish(work(small, () => {}), small); // Warm-up.
  return [await cost(work, small), await cost(work, large)];
}

/** Bytes that the heap gains from the small count to the large, in one run. */
async function flat(work) {
  const readings = [];
  let count = 0;
  await work(large, () => {
    if (++count === small || count === large) readings.push(liveHeap());
  });
  expectCount(count, large);
  return readings[1] - readings[0];
}

/** What a loop of Tasks gains while it runs, over what the same loop of promises does. */
async function loop({ ours, plain }) {
  const gained = await flat(ours);
  await restingHeap();
  return gained / await flat(plain);
}

/** The heap that settled Tasks hold, as a share of what Tasks of the payloads themselves do. */
async function release(work) {
  const LENGTH = 10_000;
  async function held(make) {
    globalThis.kept = undefined;
    const before = await restingHeap();
    globalThis.kept = range(200).map(() => make(new Array(LENGTH).fill(0.5)));
    for (const task of globalThis.kept) await finish(task, LENGTH);
    return await restingHeap() - before;
  }
  const bytes = await held(work);
  return bytes / await held(Task.succeed);
}

console.log(
  JSON.stringify(
    await { growth, flat, loop, release }[kind](cases[kind][name]),
  ),
);
