// The tables of docs/migration.md show what the command writes, and how that acts.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { Project, SILENT } from "./support/project.js";

const GUIDE = readFileSync(
  new URL("../../docs/migration.md", import.meta.url),
  "utf8",
);

const PRELUDE =
  `import { type Err, errAsync, fromAsyncThrowable, fromSafePromise, fromThrowable, ok, type Ok, okAsync, type Result, ResultAsync } from "neverthrow";
export type T = number;
export type U = string;
export type E = Error;
export type F = "full";
export declare const value: T, error: E, promise: Promise<T>, parse: (text: string) => T;
export declare const result: Result<T, E>, task: ResultAsync<T, E>, list: ResultAsync<T, E>[];
export declare const log: (value: unknown) => void, format: (value: T) => U;
export declare const f: (value: T) => Promise<U>, g: (value: T) => ResultAsync<U, F>;
`;

/** The first two cells of each row under a heading, each of which is one code span. */
function rowsUnder(heading) {
  const [, table] = GUIDE.split(`### ${heading}\n`)[1].match(
    /^\| -.*\n((\|.*\n)+)/m,
  );
  return table.trim().split("\n")
    .map((row) => row.match(/^\| `([^`]+)` +\| `([^`]+)` /).slice(1));
}

function assertWrites(heading, args) {
  const rows = rowsUnder(heading);
  const linesOf = (column) =>
    rows.map((row, n) =>
      /^(Ok|Err|R)\b[< ]/.test(row[0])
        ? `export type Row${n}<R> = ${row[column]};`
        : `export const row${n} = ${row[column]};`
    );
  const project = Project.with({ "a.ts": PRELUDE + linesOf(0).join("\n") });
  assert.deepEqual(project.tsc(), SILENT);
  assert.match(project.migrate(...args).stdout, /\nNo place needs a look\.\n$/);
  const written = project.read("a.ts").split("\n").slice(-rows.length);
  assert.deepEqual(written, linesOf(1));
  assert.deepEqual(project.install("@turnout/core").tsc(), SILENT);
}

test("the command writes what the guide says", () => {
  assertWrites("What the command writes", []);
});

test("with --idiomatic, it writes what the guide says", () => {
  assertWrites("Shorter forms", ["--idiomatic"]);
});

const PROGRAM =
  `import { err, fromSafePromise, ok, okAsync, ResultAsync } from "neverthrow";
const boom = () => { throw "boom"; };
const failAfter = (ms) => fromSafePromise(new Promise((end) => setTimeout(end, ms))).andThen(() => err(ms));
/** @param {() => import("neverthrow").Result<unknown, unknown> | ResultAsync<unknown, unknown>} start */
async function show(start) {
  let how = "throws";
  try {
    const started = start();
    how = "rejects";
    const result = await started;
    console.log(result.isOk() ? "ok" : "err " + result.error);
  } catch (thrown) {
    console.log(how, thrown.name ?? thrown);
  }
}
await show(() => ok(1).andTee(boom));
await show(() => okAsync(1).andTee(boom));
await show(() => ok(1).asyncAndThen(boom));
await show(() => ok(1).asyncAndThrough(boom));
await show(() => ok(1).asyncMap(boom));
await show(() => ResultAsync.combine([failAfter(20), okAsync(1).andThen(() => err(1))]));
await show(() => fromSafePromise(Promise.reject("no")));
`;

test("the shorter forms differ as the guide says", () => {
  const project = Project.with({ "a.mjs": PROGRAM }).install("@turnout/core");
  const outcomes = () => project.node("a.mjs").stdout.trim().split("\n");
  const before = outcomes();
  project.migrate("--idiomatic");
  assert.deepEqual(outcomes().map((after, n) => [before[n], after]), [
    ["ok", "throws boom"],
    ["ok", "rejects boom"],
    ["throws boom", "rejects boom"],
    ["throws boom", "rejects boom"],
    ["throws boom", "rejects boom"],
    ["err 20", "err 1"],
    ["rejects no", "rejects Panic"],
  ]);
});
