// Runs one form of one workload: speed.js LIBRARY WORKLOAD FORM
// Each line of input is "answer", or a number of milliseconds to run for; each gets a line of JSON.
import { AsyncLocalStorage } from "node:async_hooks";
import { createHash } from "node:crypto";
import process from "node:process";
import { createInterface } from "node:readline";
import { loadLibrary } from "../load_library.js";
import { formsOf, workloads } from "../workloads.js";

const [libraryName, workloadName, formName] = process.argv.slice(2);
const library = await loadLibrary(libraryName);
const workload = workloads[workloadName];
const form = formsOf(library, workloadName)[formName];
const storage = workload.inStore && new AsyncLocalStorage();
const operation = storage
  ? (input) => storage.run({ input }, form, input)
  : form;
const inputs = workload.inputs(library);

// Outcomes are stored where `answer` reads them, so no compiler can drop the work.
const outcomes = inputs.map(() => null);

function syncPass() {
  for (let index = 0; index < inputs.length; index++) {
    outcomes[index] = operation(inputs[index]);
  }
}

async function asyncPass() {
  for (let index = 0; index < inputs.length; index++) {
    outcomes[index] = await operation(inputs[index]);
  }
}

let passesPerReading = 1;

/** Nanoseconds per operation, over at least `duration` milliseconds. */
async function time(duration) {
  const start = performance.now();
  let passes = 0;
  let elapsed;
  do {
    for (let count = 0; count < passesPerReading; count++) {
      if (workload.async) await asyncPass();
      else syncPass();
    }
    passes += passesPerReading;
    elapsed = performance.now() - start;
    // Reading the clock costs too, so do it about once a millisecond.
    passesPerReading = Math.max(
      1,
      Math.min(passesPerReading * 2, Math.floor(passes / elapsed)),
    );
  } while (elapsed < duration);
  return elapsed * 1e6 / (passes * inputs.length);
}

/** What the last timed pass gave. */
function answer() {
  const data = outcomes.map(workload.read ?? library.read);
  return {
    digest: createHash("sha256").update(JSON.stringify(data)).digest("hex"),
    failing: data.filter((outcome) => "error" in outcome).length / data.length,
    first: JSON.stringify(data[0]).slice(0, 80),
  };
}

for await (const line of createInterface({ input: process.stdin })) {
  console.log(
    JSON.stringify(line === "answer" ? answer() : await time(Number(line))),
  );
}
