import { assertEquals } from "@std/assert";
import fc from "fast-check";
import { Err, Job, None, Ok, Result, Task } from "@turnout/core";
import { type Loose, loose } from "../common/helpers.ts";
import { SETTINGS } from "./settings.ts";

const NAMES = [
  "map",
  "mapErr",
  "mapEach",
  "tryMap",
  "filter",
  "andThen",
  "orElse",
  "andEnsure",
  "orEnsure",
  "zip",
  "inspect",
  "inspectErr",
  "catchTag",
  "required",
  "optional",
] as const;

const steps = fc.array(
  fc.record({
    name: fc.constantFrom(...NAMES),
    payload: fc.constantFrom<unknown>(0, 1, "a", "b", null, None),
    fails: fc.boolean(),
    throws: fc.nat(9).map((n) => n === 5),
    waits: fc.boolean(),
  }),
  { maxLength: 12, size: "max" },
);
type Step = (typeof steps extends fc.Arbitrary<infer T> ? T : never)[number];

/** How a type delivers a plain value and a Result, at once or after a wait. */
interface Style {
  value(output: unknown): unknown;
  result(output: Loose): Loose;
}

/** The callbacks of a step. Each logs its call, so that order is compared too. */
function callbacks(step: Step, log: unknown[], style?: Style) {
  const { value, result } = step.waits && style ||
    { value: loose, result: loose };
  const own = () => step.fails ? Err(loose(step.payload)) : Ok(step.payload);
  const call = (input: unknown) => {
    log.push([step.name, input]);
    if (step.throws) throw `bug in ${step.name}`;
  };
  return {
    plain: (input: unknown) => (call(input), value(step.payload)),
    fallible: (input: unknown) => (call(input), result(own())),
    wrap: (input: unknown) => value([input]),
    other: () => result(own()),
  };
}

function chain(source: Loose, step: Step, log: unknown[], style?: Style) {
  const { plain, fallible, wrap, other } = callbacks(step, log, style);
  switch (step.name) {
    case "mapEach":
      return source.map((value: unknown) => [value, 2]).mapEach(plain);
    case "zip":
      return source.zip(other());
    case "catchTag":
      return source.catchTag(["a", "None"], fallible);
    case "andThen":
    case "orElse":
    case "andEnsure":
    case "orEnsure":
      return source[step.name](fallible);
    default:
      return source[step.name](plain, wrap);
  }
}

/** Runs the steps in blocks: a run of steps on the value is one block. */
function blocks(
  type: Loose,
  list: Step[],
  log: unknown[],
  style?: Style,
): Loose {
  const inline = ["map", "andThen", "andEnsure", "zip", "inspect"];
  const last = list.findLastIndex(({ name }) => !inline.includes(name));
  return type.gen(function* () {
    let value = last < 0 ? 1 : yield* chain(
      blocks(type, list.slice(0, last), log, style),
      list[last],
      log,
      style,
    );
    for (const step of list.slice(last + 1)) {
      const { plain } = callbacks(step, log);
      const { fallible, other } = callbacks(step, log, style);
      if (step.name === "map") value = plain(value);
      else if (step.name === "inspect") plain(value);
      else if (step.name === "andThen") value = yield* fallible(value);
      else if (step.name === "andEnsure") yield* fallible(value);
      else value = [value, yield* other()];
    }
    return Ok(value);
  });
}

const value = (output: unknown) => Promise.resolve(output);
const TASK: Style = {
  value,
  result: (output) => Task.of(loose(value(output))),
};
const JOB: Style = {
  value,
  result: (output) => Job.from(() => loose(value(output))),
};

const ASYNC_BLOCKS = {
  gen: (body: Loose) =>
    loose(Task).gen(async function* () {
      return yield* body();
    }),
};

type Runner = (list: Step[], log: unknown[]) => unknown;
const chained =
  (start: Loose, style?: Style) => (list: Step[], log: unknown[]) =>
    list.reduce((source, step) => chain(source, step, log, style), start);

const RUNNERS: Record<string, Runner> = {
  "a Task": chained(Task.succeed(1), TASK),
  "a Job": (list, log) => chained(Job.succeed(1), JOB)(list, log).run(),
  "Result blocks": (list, log) => blocks(Result, list, log),
  "Task blocks": (list, log) => blocks(Task, list, log, TASK),
  "async Task blocks": (list, log) => blocks(ASYNC_BLOCKS, list, log, TASK),
  "Job blocks": (list, log) => blocks(Job, list, log, JOB).run(),
};

async function observe(run: Runner, list: Step[]) {
  const log: unknown[] = [];
  try {
    return { outcome: await run(list, log), log };
  } catch (thrown) {
    // Only the bugs of the steps may be compared: any other is a fault.
    if (typeof thrown !== "string") throw thrown;
    return { thrown, log };
  }
}

for (const [name, run] of Object.entries(RUNNERS)) {
  Deno.test(`any pipeline gives the same outcome and calls as a Result and as ${name}`, () =>
    fc.assert(
      fc.asyncProperty(steps, async (list) => {
        assertEquals(
          await observe(run, list),
          await observe(chained(Ok(1)), list),
        );
      }),
      SETTINGS,
    ));
}
