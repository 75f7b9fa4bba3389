// Prints the heap bytes of one Ok and of one pending Task: footprint.js LIBRARY
import process from "node:process";
import { range } from "../domain.js";
import { loadLibrary } from "../load_library.js";
import { restingHeap } from "./heap.js";

const COUNT = 100_000;
const { ok, pending } = await loadLibrary(process.argv[2]);

// Global, so that both lists are alive at both readings and only `make` is counted.
const kept = globalThis.kept = [];

async function bytesEach(make, input) {
  const inputs = range(COUNT).map(input);
  const outputs = inputs.map(() => null);
  kept.push(inputs, outputs);
  const before = await restingHeap();
  inputs.forEach((value, index) => outputs[index] = make(value));
  return (await restingHeap() - before) / COUNT;
}

console.log(JSON.stringify({
  ok: await bytesEach(ok, (n) => n),
  pending: await bytesEach(pending, () => new Promise(() => {})),
}));
