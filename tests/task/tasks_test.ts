import { assertEquals } from "@std/assert";
import { Err, None, Ok, Task, Tasks } from "@turnout/core";
import {
  assertBugLater,
  assertPanics,
  assertPanicsLater,
  crash,
  later,
  loose,
  needs,
  turn,
  watched,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;
const never = () => Task.deferred().task;

Deno.test("Tasks.all gives every value in input order and shape", async () => {
  same(await Tasks.all([later(Ok(1)), Task.succeed(2), Ok(3)]), Ok([1, 2, 3]));
  same(await Tasks.all({ a: later(Ok(1)), b: Ok(2) }), Ok({ a: 1, b: 2 }));
  same(await Tasks.all(watched([Ok(1), Ok(2)], [])), Ok([1, 2]));
  same([await Tasks.all([]), await Tasks.all({})], [Ok([]), Ok({})]);
});

Deno.test("Tasks.all fails with the first failure in time, and does not wait", async () => {
  same(await Tasks.all([never(), Task.fail("now")]), Err("now"));
  same(
    await Tasks.all([
      later(Err("late")),
      never(),
      Promise.resolve(Err("soon")),
    ]),
    Err("soon"),
  );
  await turn();
});

Deno.test("Tasks.any gives the first success in time, or every error in input order", async () => {
  same(await Tasks.any([never(), Task.fail("e"), later(Ok(1))]), Ok(1));
  same(await Tasks.any([later(Err("a")), Err("b")]), Err(["a", "b"]));
  same(await Tasks.any([]), Err([]));
});

Deno.test("Tasks.race gives the first Result in time, and panics on nothing", async () => {
  same(await Tasks.race([never(), later(Err("e"))]), Err("e"));
  same(await Tasks.race([never(), Ok(1), Ok(2)]), Ok(1));
  assertPanics(
    () => Tasks.race([]),
    needs("Tasks.race", "at least one input", "[]"),
  );
});

Deno.test("Tasks.validate waits for every error", async () => {
  same(
    await Tasks.validate([later(Err("a")), Ok(1), Err("b")]),
    Err(["a", "b"]),
  );
  same(await Tasks.validate({ a: Ok(1), b: later(Err("b")) }), Err({ b: "b" }));
  same(await Tasks.validate({ a: later(Ok(1)) }), Ok({ a: 1 }));
});

Deno.test("Tasks.settle gives every Result in its shape", async () => {
  same(await Tasks.settle([later(Err("a")), Ok(1)]), Ok([Err("a"), Ok(1)]));
  same(
    await Tasks.settle({ a: later(Err("a")), b: Ok(1) }),
    Ok({ a: Err("a"), b: Ok(1) }),
  );
});

Deno.test("Tasks reject when an input does, and do not hang", async () => {
  for (const combine of Object.values(loose(Tasks)).map(loose)) {
    await assertBugLater(combine([never(), turn().then(crash)]));
    await assertBugLater(combine([never(), Task.from(crash)]));
  }
});

Deno.test("Tasks do not lose a bug that came before the deciding Result", async () => {
  await assertBugLater(Tasks.all([Task.from(crash), Task.fail("e")]));
  await assertBugLater(Tasks.any([Task.from(crash), Task.succeed()]));
  await assertBugLater(Tasks.race([Task.from(crash), Task.succeed()]));
});

Deno.test("Tasks close a lazy source once the outcome is known", async () => {
  const log: unknown[] = [];
  same(await Tasks.all(watched([Ok(), Err("e"), Ok()], log)), Err("e"));
  same(log, [0, 1, "closed"]);
});

Deno.test("Tasks refuse what is no collection of Tasks", async () => {
  for (const [key, fn] of Object.entries(loose(Tasks))) {
    const call = (input: unknown) => () => loose(fn)(input);
    const name = `Tasks.${key}`;
    assertPanics(call(undefined), needs(name, "an iterable", "undefined"));
    assertPanics(
      call(Task.succeed([])),
      needs(name, "an iterable", "[object Task]"),
    );
    assertPanics(
      call([None]),
      needs(name, "a Result, a Task or a promise of one", "None"),
    );
    await assertPanicsLater(call([later(5)])(), needs(name, "a Result", "5"));
    if (["any", "race"].includes(key)) {
      assertPanics(call({}), needs(name, "an iterable", "{}"));
    }
  }
});
