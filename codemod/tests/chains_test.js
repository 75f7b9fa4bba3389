// Random chains must give the same outcomes, and call the same callbacks with
// the same arguments, at once or later, on neverthrow and after the move.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Project } from "./support/project.js";

let seed = 1;
function pick(items) {
  seed = seed * 48271 % 2147483647;
  return items[seed % items.length];
}

const PRELUDE = `
import { err, errAsync, fromAsyncThrowable, fromPromise, fromSafePromise, fromThrowable, ok, okAsync, Result, ResultAsync, safeTry } from "neverthrow";
let log = [];
/** @template T @param {T} value @returns {T} */
const saw = (args, value) => (log.push(args), value);
const boom = (args) => { throw saw(args, "boom"); };
/** @template T @param {T} value @returns {Promise<T>} */
const later = (value) => new Promise((resolve) => setTimeout(resolve, 1, value));
const thenable = (value) => ({ then: (resolve) => resolve(value) });
/** @param {() => Result<unknown, unknown> | ResultAsync<unknown, unknown>} chain */
async function run(chain) {
  log = [];
  try {
    const started = chain();
    log.push("returned");
    const result = await started;
    log.push(result.isOk() ? ["ok", result.value] : ["err", result.error]);
  } catch (thrown) {
    log.push(["threw", thrown]);
  }
  console.log(JSON.stringify(log));
}
`;

const fn = (body) => `(...a) => ${body}`;
const gives = (values) =>
  fn(pick([...values.map((v) => `saw(a, ${v})`), "boom(a)"]));
const RESULTS = ["ok(2)", "ok([3])", "ok()", 'err("e")'];
const TASKS = ["okAsync(4)", "fromSafePromise(later(5))", 'errAsync("f")'];
const PROMISES = ["later(6)", "Promise.resolve(7)", 'Promise.reject("no")'];
const VALUES = ["8", "null", "undefined"];
const AWAITED = [...VALUES, ...PROMISES, "thenable(9)"];

const START = {
  Result: [
    () => pick(RESULTS),
    () => `[1].map(${pick(["ok", "err"])})[0]`,
    () =>
      `fromThrowable(${gives(VALUES)}${
        pick(["", `, ${gives(VALUES)}`])
      })(1, 2)`,
    () =>
      `Result.combine${pick(["", "WithAllErrors"])}([${pick(RESULTS)}, ${
        pick(RESULTS)
      }])`,
    () =>
      `safeTry(function* () { return ok([yield* ${pick(RESULTS)}, yield* ${
        pick(RESULTS)
      }.safeUnwrap()]); })`,
  ],
  Task: [
    () => pick(TASKS),
    () => `[1].map(${pick(["okAsync", "errAsync"])})[0]`,
    () => `fromPromise(${pick(PROMISES)}, ${gives(VALUES)})`,
    () => `fromSafePromise(${pick(PROMISES)})`,
    () =>
      `fromAsyncThrowable(${gives(PROMISES)}${
        pick(["", `, ${gives(VALUES)}`])
      })(1, 2)`,
    () => `new ResultAsync(later(${pick(RESULTS)}))`,
    () =>
      `ResultAsync.combine${pick(["", "WithAllErrors"])}([${
        pick(TASKS)
      }.andThen(${gives(RESULTS)}), ${pick(TASKS)}])`,
    () =>
      `safeTry(async function* () { try { return ok([yield* fromSafePromise(${
        pick(PROMISES)
      }), yield* ${
        pick([...TASKS, ...RESULTS])
      }]); } catch (e) { return errAsync([e]); } })`,
  ],
};

/** For each kind: a method, what its callback may give, and the kind after it. */
const STEPS = {
  Result: [
    ...["map", "mapErr"].map((name) => [name, VALUES]),
    ...["andTee", "orTee"].map((name) => [name, [...VALUES, "later(1)"]]),
    ...["andThen", "orElse", "andThrough"].map((name) => [name, RESULTS]),
    ["asyncAndThen", TASKS, "Task"],
    ["asyncAndThrough", TASKS, "Task"],
    ["asyncMap", PROMISES, "Task"],
  ],
  Task: [
    ...["map", "mapErr", "andTee", "orTee"].map((name) => [name, AWAITED]),
    ...["andThen", "orElse", "andThrough"]
      .map((name) => [name, [...RESULTS, ...TASKS]]),
  ],
};

function chain() {
  let kind = pick(["Result", "Result", "Task"]);
  let text = pick(START[kind])();
  for (let length = pick([0, 1, 2, 3]); length > 0; length--) {
    const [name, values, next = kind] = pick(STEPS[kind]);
    text += `.${name}(${gives(values)})`;
    kind = next;
  }
  return `await run(() => ${text});`;
}

test("random chains do the same after the move", () => {
  const chains = Array.from({ length: 400 }, chain);
  const project = Project.with({ "a.mjs": PRELUDE + chains.join("\n") });
  const outcomes = () => {
    const { stdout, stderr } = project.node("a.mjs");
    assert.equal(stderr, "");
    return stdout.trim().split("\n").map((line, n) => `${chains[n]} ${line}`);
  };
  const before = outcomes();
  assert.equal(before.length, chains.length);

  assert.equal(project.migrate().stderr, "");
  project.uninstall("neverthrow");
  project.install("@turnout/core");
  assert.deepEqual(outcomes(), before);
});
