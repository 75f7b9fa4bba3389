// A Task as a promise: `then`, the order of callbacks and the async context.
import { assertEquals, assertInstanceOf, assertRejects } from "@std/assert";
import { AsyncLocalStorage } from "node:async_hooks";
import { Err, Job, Ok, Task } from "@turnout/core";
import {
  assertBugLater,
  assertPanicsLater,
  bug,
  crash,
  later,
  loose,
  needs,
  turn,
  unreachable,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;

Deno.test("Task.then gives a native promise of what its handler returns", async () => {
  const promise = Task.fail("e").then((result) => later([result]), unreachable);
  assertInstanceOf(promise, Promise);
  same(await promise, [Err("e")]);
  same(await Task.from(crash).then(unreachable, (thrown) => later([thrown])), [
    bug,
  ]);
  await assertBugLater(Task.succeed().then(crash, unreachable));
  await assertBugLater(
    Task.from(() => JSON.parse("{")).then(unreachable, crash),
  );
});

Deno.test("Task.then ignores a handler that is no function", async () => {
  for (const handler of [undefined, null, 5, {}].map(loose)) {
    same(await Task.succeed(1).then(handler), Ok(1));
    await assertBugLater(Task.from(crash).then(unreachable, handler));
  }
});

Deno.test("Task.catch sees a bug, and no Err", async () => {
  same(await Task.from(crash).catch((thrown) => [thrown]), [bug]);
  same(await Task.fail("e").catch(unreachable), Err("e"));
});

Deno.test("Task works with the combinators of Promise", async () => {
  same(await Promise.all([Task.succeed(1), Task.fail("e")]), [Ok(1), Err("e")]);
  same(await Promise.allSettled([Task.from(crash)]), [{
    status: "rejected",
    reason: bug,
  }]);
});

Deno.test("Task calls callbacks without a this", async () => {
  function self(this: unknown) {
    return this;
  }
  same([await Task.succeed().map(self), await Task.succeed().then(self)], [
    Ok(),
    undefined,
  ]);
});

Deno.test("Task follows only the first answer of a thenable", async () => {
  const follow = (
    then: (
      give: (value: unknown) => void,
      refuse: (thrown: unknown) => void,
    ) => void,
  ) => Task.succeed().map(() => ({ then }));
  same(
    await follow((
      give,
      refuse,
    ) => (give(later(1)), give(2), refuse(3), crash())),
    Ok(1),
  );
  await assertBugLater(follow((give, refuse) => (refuse(bug), give(1))));
  await assertBugLater(follow(crash));
  await assertBugLater(
    Task.succeed().map(() => Object.defineProperty({}, "then", { get: crash })),
  );
});

Deno.test("Task rejects when a step waits for itself", async () => {
  const task: Task<unknown, unknown> = Task.succeed().andThen(() => task);
  await assertPanicsLater(
    task,
    needs("andThen", "another Task to wait for", "[object Task]"),
  );
  const promise: Promise<unknown> = Task.succeed().then(() => promise);
  await assertRejects(() => promise, TypeError);
});

Deno.test("Task never runs a callback inside the call that adds it or settles it", async () => {
  const log: string[] = [];
  const { task, succeed } = Task.deferred();
  const settled = Task.succeed().map(() => {
    const inner = Task.succeed().map(() => log.push("inner callback"));
    succeed();
    log.push("outer callback");
    return inner;
  });
  const waiting = task.map(() => log.push("deferred callback"));
  log.push("sync");
  await Promise.all([settled, waiting]);
  same(log, ["sync", "outer callback", "deferred callback", "inner callback"]);
});

Deno.test("Task runs the callbacks on one Task in the order given", async () => {
  for (const task of [Task.succeed(), Task.of(later(Ok()))]) {
    const log: number[] = [];
    await Promise.all([
      task.map(() => (log.push(1), task.inspect(() => log.push(5)))),
      task.then(() => log.push(2)),
      task.finally(() => log.push(3)),
      task.andThen(() => Ok(log.push(4))),
    ]);
    same(log, [1, 2, 3, 4, 5]);
  }
});

Deno.test("Task runs a step once, however many wait for it", async () => {
  let calls = 0;
  const task = Task.succeed().map(() => ++calls);
  same(await Promise.all([task, task.map((n) => n + 1), task]), [
    Ok(1),
    Ok(2),
    Ok(1),
  ]);
  same(await task, Ok(1));
});

Deno.test("Task and Job keep the async context of independent chains", async () => {
  const storage = new AsyncLocalStorage<string>();
  const gate = turn();
  const trace = async () => {
    const seen: unknown[] = [];
    const look = () => void seen.push(storage.getStore());
    await Task.succeed().map(look).map(() => gate).map(look)
      .andThen(() => Task.fromPromise(turn().then(crash), look)).orElse(() =>
        Ok(look())
      ).finally(look);
    look();
    void await Task.gen(function* () {
      yield* Task.fromPromise(turn());
      look();
    });
    await Job.succeed().map(look).map(turn).map(look).run();
    return seen;
  };
  const ids = ["a", "b", "c"];
  same(
    await Promise.all(ids.map((id) => storage.run(id, trace))),
    ids.map((id) => Array(9).fill(id)),
  );
});

Deno.test("Task awaits a function that has `then`, as a promise does", async () => {
  const thenable = (value: unknown) =>
    loose(Object.assign(() => {}, {
      then: (give: (value: unknown) => void) => give(value),
    }));
  same(await Task.succeed().map(() => thenable(1)), Ok(1));
  same(await Task.of(thenable(Err("e"))), Err("e"));
});

Deno.test("Task passes over a native promise's own then, as await does", async () => {
  const rogue = Object.assign(Promise.resolve(1), { then: crash });
  same(await Task.fromPromise(rogue as Promise<number>), Ok(1));
});

// zone_process_test.ts has the real one, which cannot be unloaded.
Deno.test("Task awaits a Task that Promise.resolve gives back as it is", async () => {
  const { resolve } = Promise;
  loose(Promise).resolve = (value: unknown) =>
    value instanceof Promise ? value : resolve.call(Promise, value);
  try {
    same(await Task.fromFallible(() => Task.fail("Down")), Ok(Err("Down")));
  } finally {
    Promise.resolve = resolve;
  }
});
