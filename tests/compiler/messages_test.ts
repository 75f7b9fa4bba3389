import {
  assertEquals,
  assertLessOrEqual,
  assertStringIncludes,
} from "@std/assert";
import { diagnose } from "./diagnose.ts";

const PRELUDE = `
import { Err, Job, Ok, Result, TaggedError, Task } from "@turnout/core";
class NotFound extends TaggedError<{ id: string }> { override readonly name = "NotFound"; }
class Expired extends TaggedError<{ id: string }> { override readonly name = "Expired"; }
declare const result: Result<number, NotFound>;
declare const task: Task<number, NotFound>;
`;

const handler = (extraBranch: string) => `
const find = (id: string) => {
  if (!id) return Err(new NotFound({ id }));
  ${extraBranch}
  return Ok(id);
};
find("7").matchTag({ Ok: () => 200, NotFound: () => 404 });`;

const MISTAKES = [
  [
    "a new error without an arm",
    handler(`if (id === "1") return Err(new Expired({ id }));`),
    "Property 'Expired' is missing",
  ],
  [
    "a misspelt arm",
    `result.matchTag({ Ok() {}, NotFund() {}, Err() {} });`,
    "No error here has the tag NotFund",
  ],
  [
    "a plain value from andThen",
    `result.andThen((n) => n + 1);`,
    "Use map for a plain value",
  ],
  [
    "an async step in a sync chain",
    `result.andThen(async (n) => Ok(n));`,
    "into(Task.of) before an async step",
  ],
  [
    "an async function lifted as sync",
    `Result.liftFallible(async () => 1);`,
    "use the Task form",
  ],
  [
    "a bare value returned from a block",
    `Result.fn(function* () { return yield* result; });`,
    "write return Ok(value)",
  ],
  [
    "yield without the star",
    `Task.fn(function* () { yield task; });`,
    "Write yield*, with the star",
  ],
  [
    "a Task in a Result block",
    `Result.fn(function* () { yield* task; });`,
    "use Task.fn or Task.gen",
  ],
  [
    "a Job in a Task block",
    `Task.gen(function* () { yield* Job.sleep(1); });`,
    "use Job.fn or Job.gen",
  ],
  [
    "an async block in a Job",
    `Job.fn(async function* () { yield* task; });`,
    "A Job block is a sync generator",
  ],
  [
    "a promise in a block",
    `Job.gen(function* () { yield Promise.resolve(1); });`,
    "lift a promise with Task.fromPromise",
  ],
  [
    "a transaction that drops what enter gives",
    `Task.within(async (enter) => { await enter(task); });`,
    "Return what enter gives",
  ],
  [
    "a predicate that gives a Result",
    `task.filter((n) => Ok(n > 0), () => "Low");`,
    "use andEnsure for a check that can fail",
  ],
  [
    "a value read before narrowing",
    `result.value;`,
    "'value' does not exist on type 'Err<NotFound>'",
  ],
];

const [sound, ...messages] = diagnose(
  [handler(""), ...MISTAKES.map(([, code]) => code)].map((code) =>
    PRELUDE + code
  ),
);

Deno.test("matchTag compiles until an error is added", () => {
  assertEquals(sound, "");
});

MISTAKES.forEach(([mistake, , advice], index) => {
  Deno.test(`the compiler explains ${mistake} in a few lines`, () => {
    assertStringIncludes(messages[index], advice);
    // A heading, and two lines for each of at most three overloads.
    assertLessOrEqual(messages[index].split("\n").length, 7);
  });
});
