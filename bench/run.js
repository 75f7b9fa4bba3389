// The benchmark's one command. See docs/benchmarks.md, or pass --help.
import { availableParallelism, loadavg } from "node:os";
import process from "node:process";
import { build } from "./build.js";
import { compareImports, measureFootprint } from "./measure/footprint.js";
import { measureJson } from "./measure/json.js";
import { measureScale } from "./measure/scale.js";
import { measurePeerSizes, measureSizes } from "./measure/size.js";
import { measureSpeed } from "./measure/speed.js";
import { measureTypes } from "./measure/types.js";
import { parseOptions, usage } from "./options.js";
import {
  measurePolicyScale,
  measurePolicySizes,
  measurePolicySpeed,
} from "./policy/measure.js";
import { listMisses } from "./report/misses.js";
import { writePage } from "./report/page.js";
import * as tables from "./report/tables.js";
import { workloads } from "./workloads.js";

let options;
try {
  options = parseOptions(process.argv.slice(2));
} catch (error) {
  console.error(`${error.message}\n\n${usage}`);
  process.exit(2);
}
if (options.help) {
  console.log(usage);
  process.exit();
}

const { runtimes, libraries, effort } = options;
const wants = (name) => options.workloads.includes(name);
const progress = (step) =>
  console.error(`${Math.round(process.uptime())} s: ${step}`);
const show = (heading, table) => console.log(`\n${heading}\n\n${table}\n`);
const results = { speed: [], policy: [], json: [], footprint: [], scale: [] };

build({ declaration: wants("types") });

if (wants("size")) {
  results.size = [
    ...measureSizes(),
    ...measurePolicySizes(),
    ...measurePeerSizes(),
  ];
  show("Bundle size, in bytes", tables.sizeTable(results.size));
}

if (wants("types")) {
  results.types = measureTypes();
  show("Type instantiations", tables.typesTable(results.types));
}

if (wants("footprint")) {
  for (const runtime of runtimes) {
    progress(`footprint on ${runtime}`);
    for (const library of libraries) {
      results.footprint.push(
        await measureFootprint(library, { runtime, effort }),
      );
    }
  }
  show("Memory and import time", tables.footprintTable(results.footprint));
}

if (wants("scale")) {
  for (const runtime of runtimes) {
    progress(`scale on ${runtime}`);
    results.scale.push(
      ...await measureScale({ runtime, effort }),
      ...await measurePolicyScale({ runtime }),
    );
  }
  show(
    `Scale, from ${effort.sizes.join(" to ")}`,
    tables.scaleTable(results.scale),
  );
}

for (const workload of Object.keys(workloads).filter(wants)) {
  progress(workload);
  for (const runtime of runtimes) {
    results.speed.push(
      await measureSpeed(workload, { runtime, libraries, effort }),
    );
  }
}
if (results.speed.length > 0) {
  show("Nanoseconds per operation", tables.timesTable(results.speed));
  show("Turnout's time, as ratios", tables.ratiosTable(results.speed));
}

if (wants("policy")) {
  for (const runtime of runtimes) {
    progress(`policy on ${runtime}`);
    results.policy.push(...await measurePolicySpeed({ runtime, effort }));
  }
  show("The policies' time, as ratios", tables.policyTable(results.policy));
}

if (wants("json")) {
  for (const runtime of runtimes) {
    progress(`json on ${runtime}`);
    results.json.push(...await measureJson({ runtime, effort }));
  }
  show("Writing JSON, over the bare value", tables.jsonTable(results.json));
}

const misses = listMisses({
  ...results,
  imports: compareImports(results.footprint),
});
show("Missed targets", misses.join("\n") || "None");

const [load] = loadavg();
if (load > availableParallelism()) {
  console.error(
    `The machine is busy (load ${load.toFixed(1)}): do not trust these timings`,
  );
}

if (options.full) writePage(results, effort);
progress(options.full ? "wrote docs/benchmarks.md and its chart" : "done");
