// The figures of the entry /policy: npm --prefix bench run policy -- [--runtime LIST] [--quick]
// Of the workloads, it knows "speed", "scale" and "size".
import process from "node:process";
import { build } from "../build.js";
import { parseOptions } from "../options.js";
import { scaleTable, sizeTable } from "../report/tables.js";
import { workloads as timed } from "../workloads.js";
import {
  measurePolicyScale,
  measurePolicySize,
  measurePolicySpeed,
  policySpeedTable,
  QUEUE_SIZES,
} from "./measure.js";

const { runtimes, workloads, effort } = parseOptions(process.argv.slice(2));

async function onEachRuntime(measure) {
  const rows = [];
  for (const runtime of runtimes) {
    rows.push(...await measure({ runtime, effort }));
  }
  return rows;
}

build({ declaration: false });

if (workloads.includes("size")) {
  console.log(`${sizeTable([measurePolicySize()])}\n`);
}
if (workloads.some((name) => name in timed)) {
  console.log(`${policySpeedTable(await onEachRuntime(measurePolicySpeed))}\n`);
}
if (workloads.includes("scale")) {
  console.log(`Growth from ${QUEUE_SIZES.join(" to ")} runs\n`);
  console.log(scaleTable(await onEachRuntime(measurePolicyScale)));
}
