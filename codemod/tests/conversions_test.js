// The conversions that the reports and the guide tell the user to write.
import assert from "node:assert/strict";
import { test } from "node:test";
import { OPTIONS, Project, SILENT } from "./support/project.js";

const PROGRAM = `
import { Err, Ok, type Result, Task } from "@turnout/core";
import { err, ok, type Result as Old, ResultAsync } from "neverthrow";
declare const console: { log(...values: unknown[]): void };

for (const old of [ok(1), err("no")] as Old<number, string>[]) {
  const result: Result<number, string> = old.match(Ok, Err);
  const back: Old<number, string> = result.match({ Ok: (v) => ok(v), Err: (e) => err(e) });
  const task: Task<number, string> = Task.of(new ResultAsync(Promise.resolve(old)).match(Ok, Err));
  const later: ResultAsync<number, string> = new ResultAsync(task.match({ Ok: (v) => ok(v), Err: (e) => err(e) }));
  console.log(result, back, await task, await later);
}
try {
  Ok(1).andThen(() => ok(2) as never);
} catch (panic) {
  console.log(String(panic));
}
`;

test("values convert both ways, and one that is not gets a Panic", () => {
  const project = Project.with({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { ...OPTIONS, noEmit: false },
    }),
    "a.mts": PROGRAM,
  }).install("@turnout/core");
  assert.deepEqual(project.tsc(), SILENT);
  const [good, bad, panic] = project.node("a.mjs").stdout.split("\n");
  assert.equal(good, "Ok(1) Ok { value: 1 } Ok(1) Ok { value: 1 }");
  assert.equal(
    bad,
    `Err("no") Err { error: 'no' } Err("no") Err { error: 'no' }`,
  );
  assert.match(panic, /^Panic: .*neverthrow.*match\(Ok, Err\)/);
});
