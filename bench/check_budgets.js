// Fails if a bundle size is over its ceiling, or the type instantiations over their budget.
import process from "node:process";
import { build } from "./build.js";
import { measureSizes } from "./measure/size.js";
import { measureTypes } from "./measure/types.js";
import { measurePolicySize } from "./policy/measure.js";
import { listMisses } from "./report/misses.js";
import { sizeTable, typesTable } from "./report/tables.js";

build({ declaration: true });
const sizes = [...measureSizes(), measurePolicySize()];
const types = measureTypes();
console.log(`${sizeTable(sizes)}\n\n${typesTable(types)}\n`);
for (const miss of listMisses({ size: sizes, types })) {
  console.log(`Over its target: ${miss}`);
}

const checks = [
  ...sizes.map(({ gzipped, ceiling }) => gzipped <= ceiling),
  types.met,
];
const failed = checks.filter((passed) => !passed).length;
console.log(`budgets: ${checks.length - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
