// Runs the cases and a fixed set of programs on the installed package, and prints
// what went wrong.
import { isDeepStrictEqual } from "node:util";
import * as library from "@turnout/core";
import { CASES, STACK_CASES } from "./cases.mjs";
import { runPrograms } from "./programs.mjs";

const cases = { ...CASES, ...globalThis.Bun ? {} : STACK_CASES };
for (const [name, run] of Object.entries(cases)) {
  const [found, right] = await run(library);
  if (!isDeepStrictEqual(found, right)) console.log(`${name}: ${found}`);
}
const seeds = Array.from({ length: 200 }, (_, index) => index + 1);
const { faults } = await runPrograms(library, seeds);
console.log([...faults.slice(0, 5), "done"].join("\n"));
