// Times the command and TypeScript 6's type check on one generated project, in
// turns, and fails if the command takes over three times as long.
//   npm run bench [-- files [rounds]]
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { spawnSync } from "node:child_process";
import { build, HOME, TSC_6 } from "../scripts/steps.js";
import { fileAt } from "./project.js";

const LIMIT = 3;
const [files = 2000, rounds = 3] = process.argv.slice(2).map(Number);

await build();
const cwd = mkdtempSync(join(tmpdir(), "turnout_migrate_bench_"));
process.on("exit", () => rmSync(cwd, { recursive: true }));
const library = "node_modules/neverthrow";
cpSync(join(HOME, library), join(cwd, library), { recursive: true });
writeFileSync(
  join(cwd, "tsconfig.json"),
  JSON.stringify({
    compilerOptions: {
      target: "es2022",
      module: "preserve",
      strict: true,
      skipLibCheck: true,
      noEmit: true,
    },
  }),
);

function generate() {
  for (let n = 0; n < files; n++) {
    mkdirSync(join(cwd, `src/m${n % 40}`), { recursive: true });
    writeFileSync(join(cwd, `src/m${n % 40}/s${n}.ts`), fileAt(n));
  }
}

/** Seconds from the start of a process to its end, and what it printed. */
function time(script) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, [script], {
    cwd,
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(stdout + stderr);
  return [(performance.now() - start) / 1000, stdout];
}

const ratios = [];
for (let round = 0; round < rounds; round++) {
  generate();
  const [check] = time(TSC_6);
  const [move, report] = time(join(HOME, "dist/cli.js"));
  const [count] = report.split("\n");
  if (report.includes("New type error")) throw new Error(report);
  if (!count.endsWith(` in ${files.toLocaleString("en")} files.`)) {
    throw new Error(`Not every file was rewritten: ${count}`);
  }
  ratios.push(move / check);
  console.log(
    `Type check ${check.toFixed(1)} s, command ${move.toFixed(1)} s. ${count}`,
  );
}
const median = ratios.sort((a, b) => a - b)[Math.floor(rounds / 2)];
console.log(`Median ratio ${median.toFixed(2)}; the limit is ${LIMIT}`);
process.exitCode = median <= LIMIT ? 0 : 1;
