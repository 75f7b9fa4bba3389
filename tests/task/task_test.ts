import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
} from "@std/assert";
import * as fs from "node:fs/promises";
import { Err, Job, Ok, panic, Task, Tasks, UnknownError } from "@turnout/core";
import {
  assertBugLater,
  assertPanics,
  assertPanicsLater,
  bug,
  crash,
  later,
  loose,
  needs,
  spy,
  turn,
  unreachable,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;
const untyped = loose(Task);

Deno.test("Task.succeed and fail do not await their payload", async () => {
  const promise = Promise.resolve(1);
  same(await Task.succeed(), Ok());
  assertStrictEquals((await Task.succeed(promise)).unwrap(), promise);
  assertStrictEquals((await Task.fail(promise)).unwrapErr(), promise);
});

Deno.test("Task.of takes a Result, a Task or a promise of either", async () => {
  const task = Ok(1).into(Task.of);
  same(await task, Ok(1));
  assertStrictEquals(Task.of(task), task);
  same(await Task.of(later(Err("e"))), Err("e"));
  await assertBugLater(Task.of(turn().then(crash)));
  await assertPanicsLater(
    untyped.of(later(5)),
    needs("Task.of", "a Result", "5"),
  );
  for (
    const [value, text] of [[5, "5"], [null, "null"], [
      { then: 1 },
      '{"then":1}',
    ], [Job.succeed(), "[object Job]"]] as const
  ) {
    assertPanics(
      () => untyped.of(value),
      needs("Task.of", "a Result, a Task or a promise of one", text),
    );
  }
});

Deno.test("Task accepts what an async function makes of a Task", async () => {
  const load = async (n: number) => Task.succeed(await later(n));
  same(
    await Task.of(load(1)).andThen((n) => load(n + 1)).zip(load(3)),
    Ok([2, 3]),
  );
  same(await Tasks.all([load(1), load(2)]), Ok([1, 2]));
});

Deno.test("Task.from calls its function now, and catches nothing", async () => {
  const fn = spy(Ok(1));
  const task = Task.from(fn);
  same(fn.calls.length, 1);
  same(await task, Ok(1));
  same(await Task.from(() => Task.fail("e")), Err("e"));
  await assertBugLater(Task.from(crash));
  await assertPanicsLater(
    untyped.from(() => 5),
    needs("Task.from", "a Result", "5"),
  );
  assertPanics(() => untyped.from(5), needs("Task.from", "a function", "5"));
});

for (
  const [name, attempt] of Object.entries({
    "Task.fromPromise": (fn: () => unknown, errMap: unknown) =>
      untyped.fromPromise(Promise.resolve().then(fn), errMap),
    "Task.fromFallible": untyped.fromFallible,
    "Task.liftFallible": (fn: unknown, errMap: unknown) =>
      untyped.liftFallible(fn, errMap)(),
    "Task.liftAll": (fn: unknown, errMap: unknown) =>
      untyped.liftAll({ fn }, errMap).fn(),
  })
) {
  Deno.test(`${name} turns a throw or a rejection into an error`, async () => {
    same(await attempt(() => 1, unreachable), Ok(1));
    same(await attempt(() => later(Err("e")), unreachable), Ok(Err("e")));
    for (const fn of [crash, () => turn().then(crash)]) {
      same(await attempt(fn, (thrown: unknown) => later([thrown])), Err([bug]));
      const { error } = await attempt(fn);
      assertInstanceOf(error, UnknownError);
      assertStrictEquals(error.cause, bug);
    }
  });

  Deno.test(`${name} catches no Panic and no bug of errMap`, async () => {
    await assertPanicsLater(attempt(() => panic("Broken"), String), "Broken");
    await assertBugLater(attempt(() => JSON.parse("{"), crash));
    assertPanics(() => attempt(String, 6), needs(name, "a function", "6"));
  });
}

Deno.test("Task's catching forms refuse a bad first argument", () => {
  assertPanics(
    () => untyped.fromPromise(5),
    needs("Task.fromPromise", "a promise", "5"),
  );
  assertPanics(
    () => untyped.fromFallible(5),
    needs("Task.fromFallible", "a function", "5"),
  );
  assertPanics(
    () => untyped.liftFallible(5),
    needs("Task.liftFallible", "a function", "5"),
  );
  assertPanics(
    () => untyped.liftAll(null),
    needs("Task.liftAll", "an object", "null"),
  );
});

Deno.test("Task.liftFallible forwards this and the arguments", async () => {
  const object = {
    base: 1,
    add: Task.liftFallible(
      function (this: { base: number }, a: number, b: number) {
        return later(this.base + a + b);
      },
    ),
  };
  same(await object.add(2, 4), Ok(7));
});

Deno.test("Task.liftFallible wraps by ctor, whose bug is not caught", async () => {
  const lift = (ctor: unknown) =>
    untyped.liftFallible(later, unreachable, ctor);
  same(await lift(Task.fail)(1), Err(1));
  await assertBugLater(lift(crash)());
  await assertPanicsLater(
    lift(Number)(5),
    needs("Task.liftFallible", "a Result", "5"),
  );
  assertPanics(() => lift(6), needs("Task.liftFallible", "a function", "6"));
});

Deno.test("Task.liftAll lifts own and inherited methods, bound to their object", async () => {
  class Base {
    #count = 1;
    add(n: number) {
      return this.#count += n;
    }
    kind() {
      return "base";
    }
  }
  class Client extends Base {
    port = 80;
    close = () => later("closed");
    override kind() {
      return "client";
    }
    get broken(): number {
      return crash();
    }
  }
  const lifted = Task.liftAll(new Client());
  const { add, close, kind } = lifted;
  same(Object.keys(lifted).sort(), ["add", "close", "kind"]);
  same([await add(2), await close(), await kind()], [
    Ok(3),
    Ok("closed"),
    Ok("client"),
  ]);
});

Deno.test("Task.liftAll lifts a module", async () => {
  const files = Task.liftAll(fs, (thrown) => loose(thrown).code as string);
  same(
    await files.stat(new URL(import.meta.url)).map((stats) => stats.isFile()),
    Ok(true),
  );
  same(await files.stat(new URL("absent", import.meta.url)), Err("ENOENT"));
});

Deno.test("Task.deferred ends by the first call", async () => {
  const [a, b] = [
    Task.deferred<number, string>(),
    Task.deferred<number, string>(),
  ];
  const chained = a.task.map((n) => n + 1);
  a.succeed(1);
  a.fail("late");
  b.fail("e");
  b.succeed(2);
  same([await a.task, await chained, await b.task], [Ok(1), Ok(2), Err("e")]);
});

Deno.test("Task.is goes by the brand", () => {
  same(
    [Task.succeed(), Promise.resolve(Ok()), Ok(), Job.succeed(), null].map(
      Task.is,
    ),
    [true, false, false, false, false],
  );
});
