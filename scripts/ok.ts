// Runs every `check:*` task of deno.json in order, and lists those that fail.
// `--skip=NAME` leaves one out.
import { conclude, deno } from "./lib/process.ts";
import { readConfig } from "./lib/project.ts";

const checks = Object.keys(readConfig().tasks)
  .filter((task) => task.startsWith("check:"));
const skipFlag = (check: string) => check.replace("check:", "--skip=");
for (const arg of Deno.args) {
  if (checks.map(skipFlag).includes(arg)) continue;
  conclude([
    `Cannot run checks as only --skip=CHECK is known: received ${arg}`,
  ]);
}

const passes = (task: string) => deno(["task", "--quiet", task]) === 0;
if (!passes("setup")) conclude(["Cannot install the dependencies"]);

const failures = [];
for (const check of checks) {
  if (Deno.args.includes(skipFlag(check))) continue;
  console.log(`\n== ${check}`);
  if (!passes(check)) failures.push(`Failed: ${check}`);
}
console.log(failures.length === 0 ? "\nAll checks passed" : "");
conclude(failures);
