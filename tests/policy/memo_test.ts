import { AsyncLocalStorage } from "node:async_hooks";
import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import { Memo } from "@turnout/core/policy";
import { loose, spy } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  BUG,
  countTimers,
  crash,
  deaf,
  flush,
  log,
  note,
  slowly,
  timedOut,
  unhandled,
  work,
} from "../job/helpers.ts";
import { test } from "./helpers.ts";

const load = (id: string) => work(id, 10);

test("Memo shares one run for each key, and keeps nothing by default", async () => {
  const user = Memo(load);
  const job = Jobs.traverse(["a", "b", "a"], user);
  assertEquals(log, []);
  await assertGives(job.run(), Ok(["a", "b", "a"]), 10);
  await assertGives(user("a").run(), Ok("a"), 20);
  assertEquals(log, ["start a@0", "start b@0", "start a@10"]);
});

test("Memo lets a waiter leave at once, and the last cancels the work", async () => {
  const user = Memo((id: string) => load(id).finally(() => slowly("clean", 2)));
  await Promise.all([
    assertGives(user("a").run(abortAt(1)), aborted(), 1),
    assertGives(user("a").timeout(3).run(), timedOut(3), 3),
    assertGives(user("a").delay(4).run(), Ok("a"), 16),
  ]);
  assertEquals(log, [
    "start a@0",
    "abort a@3",
    "start a@4",
    "clean@5",
    "clean@16",
  ]);
});

test("Memo gives its work a signal and an attempt of its own", async () => {
  const seen: unknown[] = [];
  const shared = Memo(() =>
    Job.from(({ signal, attempt }) => {
      signal.addEventListener("abort", () => seen.push(attempt, signal.reason));
      return Job.sleep(50);
    })
  );
  const second = Job.from(({ attempt }) => attempt < 2 ? Err("no") : shared());
  await second.retry({ delay: 0 }).run(abortAt(5)).unwrapErr();
  assertEquals(seen, [1, "stop"]);
});

test("Memo keeps an Ok for ttl from its arrival, with no timer", async () => {
  const user = Memo(load, { ttl: 100 });
  await assertGives(user("a").run(), Ok("a"), 10);
  assertEquals(countTimers(), 0);
  await assertGives(user("a").delay(99).run(), Ok("a"), 109);
  await assertGives(user("a").delay(1).run(), Ok("a"), 120);
});

test("Memo gives an Err or a bug to every waiter, and keeps neither", async () => {
  const outcomes = [() => Err("Down"), crash, () => Ok(1)];
  const shared = Memo(() => Job.sleep(1).andThen(outcomes.shift()!), {
    ttl: Infinity,
  });
  const twice = () => [shared().run(), shared().run()];
  await Promise.all(twice().map((task) => assertGives(task, Err("Down"), 1)));
  await Promise.all(twice().map((task) => assertBug(task, 2)));
  await Promise.all(twice().map((task) => assertGives(task, Ok(1), 3)));
  await assertBug(Memo(crash)().run(), 3);
});

test("Memo reports a bug once: of work whose runs nobody awaits, or in cleanup that nobody waits for", async () => {
  const shared = Memo(() => Job.sleep(5).finally(crash));
  void shared().run();
  void shared().run();
  await after(6);
  await flush();
  assertEquals(unhandled.splice(0), [BUG]);
  await assertGives(shared().timeout(1).run(), timedOut(1), 7);
  await after(1);
  assertEquals(unhandled.splice(0), [BUG]);
});

test("Memo drops the least recently used value, of 1,000 by default", async () => {
  const fn = spy(Job.succeed());
  const two = Memo(fn as (id: string) => Job<void, never>, { ttl: 9, max: 2 });
  for (const id of "abacab") await two(id).run().unwrap();
  assertEquals(fn.calls.splice(0).join(""), "abcb");

  const many = Memo(fn as (id: number) => Job<void, never>, { ttl: 9 });
  for (let id = 0; id <= 1_000; id++) await many(id).run().unwrap();
  for (const id of [1, 0]) await many(id).run().unwrap();
  assertEquals(fn.calls.slice(1_000), [[1_000], [0]]);
});

for (const way of ["forget", "clear"] as const) {
  test(`${way} drops a value, and keeps a run in flight from being joined or kept`, async () => {
    let version = 0;
    const user = Memo(
      (_id: string) => Job.succeed(++version).delay(10 / version),
      {
        ttl: Infinity,
      },
    );
    const stale = user("a").run();
    user[way]("a");
    await assertGives(user("a").run(), Ok(2), 5);
    await assertGives(stale, Ok(1), 10);
    await assertGives(user("a").run(), Ok(2), 10);
    user[way]("a");
    assertEquals(await user("a").run(), Ok(3));
  });
}

test("Memo tells keys apart as a Map does, and passes on only its key", async () => {
  const fn = spy(Job.succeed());
  const memo = loose(Memo)(fn, { ttl: 9 });
  const keys = [1, "1", 1n, null, undefined, NaN];
  await Jobs.all([...keys, ...keys].map(memo) as Job<void, never>[]).run()
    .unwrap();
  assertEquals(fn.calls, keys.map((key) => [key]));
});

test("Memo with `key` passes every argument, and forgets by them", async () => {
  const user = Memo(
    ({ name }: { name: string }, id: number) => load(name + id),
    {
      key: ({ name }, id) => `${name}/${id}`,
      ttl: Infinity,
    },
  );
  const both = () => Jobs.all([user({ name: "a" }, 1), user({ name: "b" }, 1)]);
  await assertGives(both().run(), Ok(["a1", "b1"]), 10);
  user.forget({ name: "b" }, 1);
  await both().run().unwrap();
  assertEquals(log, ["start a1@0", "start b1@0", "start b1@10"]);
});

test("Memo runs its work in the context of the first, and each waiter in its own", async () => {
  const store = new AsyncLocalStorage();
  const look = () => store.getStore();
  const shared = Memo(
    () => Job.sleep(5).map(look).finally(() => note(look())),
    { ttl: 9 },
  );
  const job = shared().map((first) => [first, look()]);
  const as = (user: string, options = {}) =>
    store.run(user, () => job.finally(() => note(look())).run(options));
  const [, bob] = await Promise.all([as("ann", abortAt(1)), as("bob")]);
  assertEquals([bob, await as("cy")], [Ok(["ann", "bob"]), Ok(["ann", "cy"])]);
  assertEquals(log, ["ann@1", "ann@5", "bob@5", "cy@5"]);
});

test("Job.scoped waits for the work of a Memo that it has left", async () => {
  const shared = Memo(() => deaf("load", 10));
  await assertGives(
    Job.scoped(() => shared().timeout(1)).run(),
    timedOut(1),
    10,
  );
});

test("Memo names itself when its function gives no Job", async () => {
  await assertLateMisuse(
    Memo(() => loose(1) as Job<1, never>)().run(),
    "Memo",
    "a Result, a Task or a promise of one",
    "1",
  );
});
