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

async function time(work, n) {
  liveHeap();
  const start = performance.now();
  await finish(work(n), n);
  return performance.now() - start;
}

/** The larger of the live heap once the work is set up, and once it has ended. */
async function space(work, n) {
  const before = await restingHeap();
  globalThis.kept = work(n);
  const started = liveHeap();
  await finish(globalThis.kept, n);
  const bytes = Math.max(started, liveHeap()) - before;
  globalThis.kept = undefined;
  return bytes;
}

async function growth(work) {
  const costs = [];
  for (const n of [small, large]) {
    const bytes = await space(work, n); // Also the warm-up.
    costs.push({
      bytes,
      ms: Math.min(await time(work, n), await time(work, n)),
    });
  }
  return costs;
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
  JSON.stringify(await { growth, flat, release }[kind](cases[kind][name])),
);
