// Prints the milliseconds that importing takes: import_time.js SPECIFIER...
import process from "node:process";

const specifiers = process.argv.slice(2);
const start = performance.now();
await Promise.all(specifiers.map((specifier) => import(specifier)));
console.log(JSON.stringify(performance.now() - start));
