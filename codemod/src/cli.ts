#!/usr/bin/env node
import process from "node:process";
import { parseArgs } from "node:util";
import { rerunWithLargerHeap, wantsLargerHeap } from "./heap.ts";
import { diffOf, progressTo, summaryOf } from "./output.ts";
import { Refusal } from "./refusal.ts";
import { VERSION } from "./version.ts";
import { Folder } from "./workspace/folder.ts";
import { writeChanges } from "./write.ts";

const USAGE = `Usage: turnout-migrate [folder] [options]

Moves the code in a folder, by default the current one, from neverthrow 8 to
Turnout. Commit your work, install your dependencies and build the packages of
a workspace first.

  --dry-run      Print a diff, and write nothing
  --skip <path>  Leave a file or a folder on neverthrow; may be repeated
  --idiomatic    Write the forms of new code, which act a little otherwise
  --untyped      Also rewrite calls on \`any\` that look like neverthrow's
  --version      Print the version
  --help         Print this`;

const OPTIONS = {
  "dry-run": { type: "boolean", default: false },
  skip: { type: "string", multiple: true },
  idiomatic: { type: "boolean", default: false },
  untyped: { type: "boolean", default: false },
  version: { type: "boolean" },
  help: { type: "boolean", short: "h" },
} as const;

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: OPTIONS,
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (values.version) return console.log(VERSION);
  if (positionals.length > 1) {
    throw new Refusal(
      "Give one folder: the one that holds all the code that is to move",
    );
  }
  if (wantsLargerHeap()) {
    process.exitCode = await rerunWithLargerHeap();
    return;
  }
  const folder = new Folder(positionals[0] ?? ".", values.skip ?? []);
  // The compiler takes a second to load, which a mistyped command need not wait.
  const { makePlan } = await import("./plan.ts");
  const plan = makePlan(folder, values, progressTo(process.stderr));
  if (!values["dry-run"]) writeChanges(plan.changes);
  else if (plan.changes.length) console.log(plan.changes.map(diffOf).join(""));
  console.log(summaryOf(plan, values["dry-run"]));
}

try {
  await main();
} catch (error) {
  const code = error instanceof Error && "code" in error ? `${error.code}` : "";
  // What has no code is a bug, and its stack is wanted.
  if (!(error instanceof Error) || !code && !(error instanceof Refusal)) {
    throw error;
  }
  const isUsage = code.startsWith("ERR_PARSE_ARGS");
  console.error(error.message);
  console.error(isUsage ? `\n${USAGE}` : "No file was changed.");
  process.exitCode = isUsage ? 2 : 1;
}
