// Measures a queue of each size: scale_probe.js CASE SMALL LARGE
import { deepStrictEqual } from "node:assert";
import process from "node:process";
import { Job, Task } from "@turnout/core";
import { Limiter } from "@turnout/core/policy";
import { range } from "../domain.js";
import { liveHeap, restingHeap } from "../probes/heap.js";
import { growth } from "./cases.js";

const [name, ...sizes] = process.argv.slice(2);
const limit = Limiter({ concurrency: 1 });
const job = Job.succeed().into(limit);

/** The time to queue `n` runs and be rid of them, and the heap that they hold meanwhile. */
async function cost(n) {
  const order = growth[name](n);
  const controllers = order.map(() => new AbortController());
  const options = range(n).map((id) => ({ signal: controllers[id]?.signal }));
  const gate = Task.deferred();
  const blocker = Job.from(() => gate.task).into(limit).run();

  const before = await restingHeap();
  let start = performance.now();
  const tasks = options.map((each) => job.run(each));
  let ms = performance.now() - start;
  const bytes = liveHeap() - before;
  deepStrictEqual(limit.waiting, n);

  start = performance.now();
  for (const id of order) controllers[id].abort("Cancelled");
  if (order.length === 0) gate.succeed();
  const results = await Promise.all(tasks);
  ms += performance.now() - start;

  gate.succeed();
  await blocker.unwrap();
  deepStrictEqual(
    [results.filter(({ ok }) => !ok).length, limit.running, limit.waiting],
    [order.length, 0, 0],
  );
  return { ms, bytes };
}

const [small, large] = sizes.map(Number);
await cost(small); // Warm-up.
console.log(JSON.stringify([await cost(small), await cost(large)]));
