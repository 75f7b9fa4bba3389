// TURNOUT_CASES sets the number of seeds, and TURNOUT_SEED the first.
import { assertEquals } from "@std/assert";
import * as library from "@turnout/core";
import { runPrograms } from "./programs.mjs";

const { Job, Jobs, Task, Tasks } = library;
const first = Number(Deno.env.get("TURNOUT_SEED") ?? 1);
const length = Number(Deno.env.get("TURNOUT_CASES") ?? 400);

/** The methods of `value` that are public. */
function methodsOf(value: object): string[] {
  const snapshot = Deno.readTextFileSync(
    new URL("../../../scripts/api_snapshot.txt", import.meta.url),
  );
  const names = new Set(
    Array.from(snapshot.matchAll(/^\s+(\w+)[<(]/gm), (match) => match[1]),
  );
  return [...names].filter((name) => name in value && !(name in {}));
}

Deno.test("every callback of a random program sees its own store", async () => {
  const seeds = Array.from({ length }, (_, index) => first + index);
  const { faults, used } = await runPrograms(library, seeds);
  assertEquals(faults.slice(0, 5), []);

  const operations = [
    ...[...methodsOf(Task.succeed()), ...Object.keys({ ...Task, ...Tasks })]
      .map((name) => `Task.${name}`),
    ...[...methodsOf(Job.succeed()), ...Object.keys({ ...Job, ...Jobs })]
      .map((name) => `Job.${name}`),
  ];
  // These take no callback and start nothing, or give a Task.
  assertEquals(
    operations.filter((name) => !used.includes(name)).sort(),
    ["Job.is", "Task.is", "Task.peek", "Job.toJSON", "Task.toJSON"]
      .concat("Job.run", "Job.stream").sort(),
  );
});
