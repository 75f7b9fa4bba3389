// Each limit of docs/limits.md, and its way round. When one of these fails, the
// limit may be gone: take it off the page.
import { isPromise } from "node:util/types";
import {
  assert,
  assertEquals,
  assertFalse,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  Err,
  Job,
  Jobs,
  Ok,
  Option,
  Panic,
  Result,
  Results,
  Some,
  TaggedError,
  Task,
  Tasks,
} from "@turnout/core";
import { lookup } from "@turnout/core/safe";
import { expectType } from "../types/helpers.ts";

Deno.test("limit: a Result looks like a list until toJSON", () => {
  const failure = Err("x");
  assertEquals([...Ok(1)], []);
  assertEquals([...failure].length, 1);
  assertFalse(Symbol.iterator in failure.toJSON());
});

Deno.test("limit: Option and Result cannot be called by apply", () => {
  const call = (fn: (value: number) => unknown) => fn.apply(undefined, [1]);
  assertThrows(() => call(Option), Panic, "Option.apply");
  assertThrows(() => call(Result), Panic, "Result.apply");
  assertEquals(call(Option.from), Some(1));
});

Deno.test("limit: equals is not deep", () => {
  assertFalse(Ok([1]).equals(Ok([1])));
  assert(Ok([1]).equals(Ok([1]), (a, b) => a[0] === b[0]));
});

Deno.test("limit: an async generator awaits a thenable payload", async () => {
  const promise = Promise.resolve(1);
  const seen: unknown[] = [];
  await Task.gen(async function* () {
    seen.push(yield* Ok(promise));
  }).unwrap();
  await Task.gen(function* () {
    seen.push(yield* Ok(promise));
  }).unwrap();
  assertEquals(seen[0], 1);
  assertStrictEquals(seen[1], promise);
});

Deno.test("limit: a bare helper that waits in finally lets its block go on", async () => {
  function* helper() {
    try {
      yield* Task.fail("first");
    } finally {
      yield* Task.fromPromise(Promise.resolve());
    }
  }
  const reached: unknown[] = [];
  const bare = Task.gen(function* () {
    reached.push(["bare", yield* helper()]);
  });
  const defined = Task.gen(function* () {
    reached.push(["defined", yield* Task.fn(helper)()]);
  });
  assertEquals(await bare, Err("first"));
  assertEquals(await defined, Err("first"));
  assertEquals(reached, [["bare", undefined]]);
});

Deno.test("limit: the other Tasks go on after Tasks.all has failed", async () => {
  const { task, succeed } = Task.deferred();
  const other = task.map(() => "went on");
  assertEquals(await Tasks.all([Task.fail("x"), other]), Err("x"));
  succeed();
  assertEquals(await other, Ok("went on"));
});

Deno.test("limit: a Task is not a native promise", () => {
  const task = Task.succeed();
  assertThrows(() => Promise.prototype.then.call(task), TypeError);
  assertEquals([task, Promise.resolve(task)].map(isPromise), [false, true]);
});

Deno.test("limit: a generator is a source for one run", async () => {
  function* ids() {
    yield 1;
  }
  const once = Jobs.traverse(ids(), (id) => Ok(id));
  await assertRejects(() => once.repeat({ times: 2 }).run(), Panic, "again");
  const fresh = Job.from(() => Jobs.traverse(ids(), (id) => Ok(id)));
  assertEquals(await fresh.repeat({ times: 2 }).run(), Ok([1]));
});

Deno.test("limit: fromJSON validates nothing and calls no constructor", () => {
  class Late extends TaggedError<{ days: number }> {
    override readonly name = "Late";
    readonly status = 504;
    #secret = 1;
    reveal() {
      return this.#secret;
    }
  }
  const data = { ok: false, error: { name: "Late", days: "many" } };
  const error = Result.fromJSON(data, { errors: { Late } }).unwrapErr();
  assertInstanceOf(error, Late);
  assertEquals<unknown>([error.days, error.status], ["many", undefined]);
  assertThrows(() => error.reveal(), TypeError);
});

Deno.test("limit: an Option or a Result in a value does not come back", () => {
  const text = JSON.stringify(Ok([Some(1), Option(null), Ok(2)]));
  assertEquals(Result.fromJSON(JSON.parse(text)).unwrap(), [1, null, {
    ok: true,
    value: 2,
  }]);
});

Deno.test("limit: lifting keeps type parameters or overloads", async () => {
  const same = <T>(value: T) => value;
  function both<T extends object>(value: T): T;
  function both(value: string): string;
  function both(value: unknown) {
    return value;
  }
  expectType(Result.lift(same)([1]).unwrap()).toBe<number[]>();
  expectType(Result.lift(both)("a").unwrap()).toBe<string>();
  expectType(Result.lift(both)([1]).unwrap()).toBe<object>();
  expectType(await Task.liftAll({ same }).same(1).unwrap()).toBe<unknown>();

  type Call<N> = (n: N) => N;
  const eleven = Result.lift(
    same as
      & Call<0>
      & Call<1>
      & Call<2>
      & Call<3>
      & Call<4>
      & Call<5>
      & Call<6>
      & Call<7>
      & Call<8>
      & Call<9>
      & Call<10>,
  );
  assertEquals(eleven(1), Ok(1));
  // @ts-expect-error The first of eleven overloads is lost.
  assertEquals(eleven(0).ok, true);
});

Deno.test("limit: catchTag on a generic error type stays conditional", () => {
  class Gone extends TaggedError<{ id: number }> {
    override readonly name = "Gone";
  }
  function recover<E>(result: Result<number, E | Gone>): Result<number, E> {
    // @ts-expect-error The error is not known to be a Gone.
    return result.catchTag("Gone", (error) => Ok<number>(error.id));
  }
  function byHand<E>(result: Result<number, E | Gone>): Result<number, E> {
    return result.orElse((error) =>
      error instanceof Gone ? Ok(error.id) : Err(error as E)
    );
  }
  assertEquals(recover(Err(new Gone({ id: 7 }))), Ok(7));
  assertEquals(byHand(Err(new Gone({ id: 7 }))), Ok(7));
});

Deno.test("limit: a string from an async callback widens", async () => {
  // deno-lint-ignore require-await
  const wide = Task.fail(0).mapErr(async () => "Late");
  // deno-lint-ignore require-await
  const exact = Task.fail(0).mapErr(async () => "Late" as const);
  expectType(await wide).toBe<Result<never, string>>();
  expectType(await exact).toBe<Result<never, "Late">>();
});

Deno.test("limit: a tuple from Results.all needs a variable to be compared", () => {
  // @ts-expect-error The second argument is read as an array.
  assertEquals(Results.all([Ok(1), Ok(2)]), Ok([1, 2]));
  const both = Results.all([Ok(1), Ok(2)]);
  assertEquals(both, Ok([1, 2]));
});

Deno.test("limit: get takes no spread of run-time keys", () => {
  const table: Record<string, Record<string, number>> = { a: { b: 1 } };
  const keys = "a.b".split(".");
  // @ts-expect-error The keys are not known.
  assertEquals<unknown>(Some(table).get(...keys), Some(1));
  const found = lookup(table, keys[0]).andThen((row) => lookup(row, keys[1]));
  assertEquals(found, Some(1));
});
