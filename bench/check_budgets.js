// Fails if a bundle size is over its ceiling, or the type instantiations over their budget.
import process from "node:process";
import { build } from "./build.js";
import { measureSizes } from "./measure/size.js";
import { measureTypes } from "./measure/types.js";
import { measurePolicySizes } from "./policy/measure.js";
import { sizeTable, typesTable } from "./report/tables.js";

build({ declaration: true });
const sizes = [...measureSizes(), ...measurePolicySizes()];
const types = measureTypes();
console.log(`${sizeTable(sizes)}\n\n${typesTable(types)}\n`);

const checks = [
  ...sizes.map(({ gzipped, ceiling }) => gzipped <= ceiling),
  types.met,
];
const failed = checks.filter((passed) => !passed).length;
console.log(`budgets: ${checks.length - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
