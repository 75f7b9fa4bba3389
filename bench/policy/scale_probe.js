// Measures a queue of each size: scale_probe.js WAIT ORDER SMALL LARGE
import { deepStrictEqual } from "node:assert";
import process from "node:process";
import { Task } from "@turnout/core";
import { range } from "../domain.js";
import { liveHeap, restingHeap } from "../probes/heap.js";
import { cancellations, waits } from "./cases.js";

const [wait, name, ...sizes] = process.argv.slice(2);

/** The time to queue `n` runs and be rid of them, and the heap that they hold meanwhile. */
async function cost(n) {
  const order = cancellations[name](n);
  const controllers = order.map(() => new AbortController());
  const options = range(n).map((id) => ({ signal: controllers[id]?.signal }));
  const gate = Task.deferred();
  const job = waits[wait](gate.task);
  const blocker = job.run();

  const before = await restingHeap();
  let start = performance.now();
  const tasks = options.map((each) => job.run(each));
  let ms = performance.now() - start;
  const bytes = liveHeap() - before;
  deepStrictEqual(tasks.at(-1).peek().some, false);

  start = performance.now();
  for (const id of order) controllers[id].abort("Cancelled");
  if (order.length === 0) gate.succeed();
  const results = await Promise.all(tasks);
  ms += performance.now() - start;

  gate.succeed();
  await blocker.unwrap();
  deepStrictEqual(results.filter(({ ok }) => !ok).length, order.length);
  return { ms, bytes };
}

const [small, large] = sizes.map(Number);
await cost(small); // Warm-up.
console.log(JSON.stringify([await cost(small), await cost(large)]));
