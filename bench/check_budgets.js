// Fails if a bundle size or the count of type instantiations is over its budget.
import process from "node:process";
import { build } from "./build.js";
import { measureSizes } from "./measure/size.js";
import { measureTypes } from "./measure/types.js";
import { sizeTable, typesTable } from "./report/tables.js";

build({ declaration: true });
const sizes = measureSizes();
const types = measureTypes();
console.log(`${sizeTable(sizes)}\n\n${typesTable(types)}\n`);

const checks = [...sizes, types];
const failed = checks.filter(({ met }) => !met).length;
console.log(`budgets: ${checks.length - failed} passed, ${failed} failed`);
if (failed > 0) process.exitCode = 1;
