import assert from "node:assert/strict";
import { test } from "node:test";
import { Task } from "@turnout/core";
import { createLog } from "../pino.ts";

function setUp() {
  const lines: string[] = [];
  const log = createLog({ write: (line) => lines.push(line) });
  const task = Task.fromPromise(Promise.reject(new Error("The disk is full")));
  return { lines, log, task };
}

test("the snippet logs the tag, the cause and the stack", async () => {
  const { lines, log, task } = setUp();
  await task.inspectErr((error) => log.error({ error }, "The import failed"))
    .unwrapErr();

  const [{ error, msg }] = lines.map((line) => JSON.parse(line));
  assert.deepEqual(
    [msg, error.name, error.cause.message],
    ["The import failed", "UnknownError", "The disk is full"],
  );
  assert.match(error.cause.stack, /at setUp /);
});

test("trap: a Result is logged without the cause or the stack", async () => {
  const { lines, log, task } = setUp();
  log.error({ result: await task });
  assert.deepEqual(JSON.parse(lines[0]).result, {
    ok: false,
    error: { name: "UnknownError", message: "A call threw" },
  });
});
