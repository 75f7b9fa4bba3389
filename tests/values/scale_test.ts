// Any length works: none of these may overflow the stack.
import { assertEquals } from "@std/assert";
import {
  Err,
  Ok,
  Option,
  Options,
  Result,
  Results,
  Some,
  Task,
  Tasks,
} from "@turnout/core";
import { assertBugLater, crash, loose } from "../common/helpers.ts";

const SIZE = 100_000;
const numbers = Array.from({ length: SIZE }, (_, index) => index);
const pending = (n: number): Task<number, never> => Task.succeed().map(() => n);

function assertAll(list: unknown[]) {
  assertEquals([list.length, list.every((item, index) => item === index)], [
    SIZE,
    true,
  ]);
}

Deno.test("Options and Results take 100,000 items", () => {
  const [somes, oks, errs] = [
    numbers.map((n) => Some(n)),
    numbers.map((n) => Ok(n)),
    numbers.map((n) => Err(n)),
  ];
  assertAll(Options.all(somes).unwrap());
  assertAll(Options.traverse(numbers, (n) => Some(n)).unwrap());
  assertAll(Options.compact(somes));
  assertAll(Results.all(oks).unwrap());
  assertAll(Results.traverse(numbers, (n) => Ok(n)).unwrap());
  assertAll(Results.any(errs).unwrapErr());
  assertAll(Results.validate(errs).unwrapErr());
  assertAll(Results.partition(oks)[0]);
  assertAll(loose(Result.fromJSON(Err(numbers).toJSON())).error);
});

Deno.test("Tasks and Task.mapEach take 100,000 items", async () => {
  const tasks = numbers.map(pending);
  assertAll(await Tasks.all(tasks).unwrap());
  assertAll(
    await Tasks.any(tasks.map((task) => task.andThen(Err))).unwrapErr(),
  );
  assertAll(
    await Tasks.settle(tasks).mapEach((result) => result.unwrap()).unwrap(),
  );
  assertEquals(await Tasks.race(tasks), Ok(0));
});

Deno.test("Task runs a chain of 100,000 steps, and carries a bug along it", async () => {
  const chain = (start: Task<number, never>) =>
    numbers.reduce(
      (task, n) =>
        n % 2
          ? task.map((sum) => sum + 1)
          : task.andThen((sum) => pending(sum + 1)),
      start,
    );
  assertEquals(await chain(pending(0)), Ok(SIZE));
  await assertBugLater(chain(pending(0).map(crash)));
});

Deno.test("Task recurses 100,000 deep, through andThen and through a block", async () => {
  const count = (n: number): Task<number, never> =>
    pending(n).andThen(() => n < SIZE ? count(n + 1) : Ok(n));
  const block: (n: number) => Task<number, never> = Task.fn(
    function* (n: number) {
      return (yield* pending(n)) < SIZE ? Ok(yield* block(n + 1)) : Ok(n);
    },
  );
  assertEquals([await count(0), await block(0)], [Ok(SIZE), Ok(SIZE)]);
});

Deno.test("a block of each type yields 100,000 times", async () => {
  for (
    const [type, wrap] of [[Option, Some], [Result, Ok], [Task, Task.succeed], [
      Task,
      pending,
    ]].map(loose)
  ) {
    const outcome = await type.gen(function* () {
      let count = 0;
      while (count < SIZE) count = yield* wrap(count + 1);
      return wrap(count);
    });
    assertEquals(outcome.unwrap(), SIZE);
  }
});
