// Runs one form of a case of cases.js: speed_probe.js CASE LIBRARY
// Each line of input is a number of milliseconds to run for, and gets the nanoseconds per call.
import process from "node:process";
import { createInterface } from "node:readline";
import { CALLS, speed } from "./cases.js";

const [name, library] = process.argv.slice(2);
const SUM = CALLS * (CALLS + 1) / 2;

for await (const line of createInterface({ input: process.stdin })) {
  const start = performance.now();
  let calls = 0;
  do {
    const sum = await speed[name].drive(speed[name].calls[library]);
    if (sum !== SUM) {
      throw new Error(
        `Cannot time ${library} as it must give ${SUM}: received ${sum}`,
      );
    }
    calls += CALLS;
  } while (performance.now() - start < Number(line));
  console.log(JSON.stringify((performance.now() - start) * 1e6 / calls));
}
