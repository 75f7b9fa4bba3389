import {
  assertEquals,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  Err,
  None,
  Ok,
  type Option,
  Panic,
  type Result,
  Some,
  Task,
} from "@turnout/core";
import { option, pipe, result, task } from "@turnout/core/fn";

const OPTIONS: Option<number>[] = [Some(1), Some(2), None];
const RESULTS: Result<number, string>[] = [Ok(1), Ok(2), Err("e")];
const later = <T>(value: T) => Promise.resolve(value);

/** What a step makes of each of RESULTS, given as a Task. */
function onTasks(step: (input: Task<number, string>) => Promise<unknown>) {
  return Promise.all(RESULTS.map((input) => step(Task.of(input))));
}

Deno.test("each namespace holds the listed operations that its type has", () => {
  const shared = [
    "andThen",
    "filter",
    "inspect",
    "map",
    "match",
    "orElse",
    "unwrapOr",
    "unwrapOrElse",
  ];
  const withErrors = [...shared, "inspectErr", "mapErr"].sort();
  assertEquals(Object.keys(option), shared);
  assertEquals(Object.keys(result), withErrors);
  assertEquals(Object.keys(task), withErrors);
});

Deno.test("map transforms the value", async () => {
  const mapped = [Ok(10), Ok(20), Err("e")];
  assertEquals(OPTIONS.map(option.map((n) => n > 1 ? null : n * 10)), [
    Some(10),
    None,
    None,
  ]);
  assertEquals(RESULTS.map(result.map((n) => n * 10)), mapped);
  assertEquals(await onTasks(task.map((n) => later(n * 10))), mapped);
});

Deno.test("mapErr transforms the error", async () => {
  const mapped = [Ok(1), Ok(2), Err(["e"])];
  assertEquals(RESULTS.map(result.mapErr((e) => [e])), mapped);
  assertEquals(await onTasks(task.mapErr((e) => later([e]))), mapped);
});

Deno.test("filter keeps a value that passes", async () => {
  const kept = [Err("low 1"), Ok(2), Err("e")];
  assertEquals(OPTIONS.map(option.filter((n) => n > 1)), [None, Some(2), None]);
  assertEquals(
    RESULTS.map(result.filter((n) => n > 1, (n) => `low ${n}`)),
    kept,
  );
  assertEquals(
    await onTasks(task.filter((n) => later(n > 1), (n) => `low ${n}`)),
    kept,
  );
});

Deno.test("andThen goes on after a value", async () => {
  const half = (n: number) => n % 2 ? Err("odd") : Ok(n / 2);
  const halves = [Err("odd"), Ok(1), Err("e")];
  assertEquals(OPTIONS.map(option.andThen((n) => half(n).toOption())), [
    None,
    Some(1),
    None,
  ]);
  assertEquals(RESULTS.map(result.andThen(half)), halves);
  assertEquals(await onTasks(task.andThen((n) => Task.of(half(n)))), halves);
});

Deno.test("orElse recovers", async () => {
  const recovered = [Ok(1), Ok(2), Ok("e")];
  assertEquals(OPTIONS.map(option.orElse(() => Some(0))), [
    Some(1),
    Some(2),
    Some(0),
  ]);
  assertEquals<unknown>(RESULTS.map(result.orElse((e) => Ok(e))), recovered);
  assertEquals(await onTasks(task.orElse((e) => later(Ok(e)))), recovered);
});

Deno.test("inspect and inspectErr see their side and change nothing", async () => {
  const seen: unknown[] = [];
  const note = (payload: unknown) => seen.push(payload);
  assertEquals(OPTIONS.map(option.inspect(note)), OPTIONS);
  assertEquals(RESULTS.map(result.inspect(note)), RESULTS);
  assertEquals(RESULTS.map(result.inspectErr(note)), RESULTS);
  assertEquals(await onTasks(task.inspect(note)), RESULTS);
  assertEquals(await onTasks(task.inspectErr(note)), RESULTS);
  assertEquals(seen, [1, 2, 1, 2, "e", 1, 2, "e"]);
});

Deno.test("match calls the arm of the variant", async () => {
  const arms = { Ok: (n: number) => -n, Err: (e: string) => `${e}!` };
  assertEquals(OPTIONS.map(option.match({ Some: (n) => -n, None: () => 0 })), [
    -1,
    -2,
    0,
  ]);
  assertEquals(RESULTS.map(result.match(arms)), [-1, -2, "e!"]);
  assertEquals(await onTasks(task.match(arms)), [-1, -2, "e!"]);
});

Deno.test("unwrapOr falls back on a value", async () => {
  assertEquals(OPTIONS.map(option.unwrapOr(0)), [1, 2, 0]);
  assertEquals(RESULTS.map(result.unwrapOr(undefined)), [1, 2, undefined]);
  assertEquals(await onTasks(task.unwrapOr(0)), [1, 2, 0]);
});

Deno.test("unwrapOrElse falls back on a function", async () => {
  assertEquals(OPTIONS.map(option.unwrapOrElse(() => 0)), [1, 2, 0]);
  assertEquals(RESULTS.map(result.unwrapOrElse((e) => e)), [1, 2, "e"]);
  assertEquals(await onTasks(task.unwrapOrElse((e) => later(e))), [1, 2, "e"]);
});

Deno.test("a task step takes a Result or a promise of one, and gives a Task", async () => {
  for (const input of [Ok(1), later(Ok(1))]) {
    const output = pipe(input, task.map((n) => n + 1));
    assertEquals([Task.is(output), await output], [true, Ok(2)]);
  }
});

Deno.test("a bug in a callback is not caught", async () => {
  const bug = new Error("bug");
  const crash = () => {
    throw bug;
  };
  assertStrictEquals(assertThrows(() => pipe(Some(1), option.map(crash))), bug);
  assertStrictEquals(assertThrows(() => pipe(Ok(1), result.map(crash))), bug);
  assertStrictEquals(
    await assertRejects(() => pipe(Ok(1), task.map(crash))),
    bug,
  );
});

const SPACES = {
  option: [option, Ok(1), "an Option"],
  result: [result, Some(1), "a Result"],
  task: [task, Some(1), "a Result, a Task or a promise of one"],
} as const;

for (const [space, [steps, foreign, need]] of Object.entries(SPACES)) {
  Deno.test(`${space} steps panic on a wrong input or callback, by name`, () => {
    for (const [method, make] of Object.entries(steps)) {
      const start = `Cannot call ${space}.${method} as it needs`;
      const step = Reflect.apply(make, undefined, [String, String]) as (
        input: unknown,
      ) => unknown;
      for (const input of [foreign, [1], null]) {
        assertThrows(() => step(input), Panic, `${start} ${need}`);
      }
      if (method === "match" || method === "unwrapOr") continue;
      assertThrows(
        () => Reflect.apply(make, undefined, [1, String]),
        Panic,
        `${start} a function: received 1`,
      );
    }
  });
}

Deno.test("filter panics at once without onFail", () => {
  assertThrows(
    () => result.filter(Boolean, undefined as never),
    Panic,
    "result.filter as it needs a function",
  );
  assertThrows(
    () => task.filter(Boolean, undefined as never),
    Panic,
    "task.filter as it needs a function",
  );
});
