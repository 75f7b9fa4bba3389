// Who counts as having seen a bug, and Tasks that would wait for ever.
import { assertEquals, assertRejects } from "@std/assert";
import { Err, Job, Jobs, Ok, Panic, Task, Tasks } from "@turnout/core";
import {
  assertBugLater,
  bug,
  crash,
  loose,
  turn,
  unhandled,
} from "../common/helpers.ts";

const broken = () => Task.succeed().map(crash);

Deno.test("a bug that a block catches is not reported by another branch", async () => {
  const reports = await unhandled(async () => {
    const task = broken();
    void task.inspect(() => {});
    const caught = Task.gen(function* () {
      try {
        yield* task;
      } catch (thrown) {
        return Ok(thrown);
      }
    });
    assertEquals(await caught.unwrap(), bug);
  });
  assertEquals(reports, []);
});

Deno.test("a bug that is twice in an unobserved list is reported once", async () => {
  const reports = await unhandled(() => {
    const task = Task.from(crash);
    void Tasks.all([task, task]);
  });
  assertEquals(reports, [bug]);
});

Deno.test("a collection keeps quiet the bugs of members that were running already", async () => {
  const reports = await unhandled(async () => {
    const members = () => [Task.fail("first"), broken()];
    assertEquals(await Tasks.all(members().values()), Err("first"));
    assertEquals(await Jobs.all(members()).run(), Err("first"));
    assertEquals(await Jobs.race([Ok(1), Promise.reject(bug)]).run(), Ok(1));
    const slow = Job.fromFallible(turn);
    await assertBugLater(Jobs.all([slow, broken()], { concurrency: 1 }).run());
  });
  assertEquals(reports, []);
});

Deno.test("a Task that would wait for itself panics", async () => {
  const mapped: Task<unknown, unknown> = Task.succeed().tryMap(() => mapped);
  const block = (wait: boolean) => {
    const task: Task<unknown, unknown> = Task.gen(function* () {
      yield* Task.fromPromise(turn());
      return wait ? Ok(yield* task) : task;
    });
    return task;
  };
  await assertRejects(() => mapped, Panic, "another Task to wait for");
  await assertRejects(() => block(true), Panic, "another Task to wait for");
  await assertRejects(() => block(false), Panic, "another Task to wait for");
});

Deno.test("an async iterable does not pass for an empty record", async () => {
  const source = { async *[Symbol.asyncIterator]() {} };
  for (const all of [loose(Tasks.all), loose(Jobs.all)]) {
    await assertRejects(async () => await all(source), Panic, "an iterable");
  }
});

Deno.test("a bug that two unobserved blocks yield is reported once", async () => {
  const reports = await unhandled(() => {
    const task = broken();
    const block = Task.fn(function* () {
      yield* task;
    });
    void [block(), block()];
  });
  assertEquals(reports, [bug]);
});

Deno.test("a block that throws something else for a bug has a bug of its own", async () => {
  const other = new Error("other");
  await assertBugLater(
    Task.gen(function* () {
      try {
        yield* broken();
      } catch {
        throw other;
      }
    }),
    other,
  );
});

Deno.test("a bug reaches every kind of follower of a Task that is also awaited", async () => {
  const reports = await unhandled(async () => {
    const task = Task.fromPromise(turn()).map(crash);
    const followers = [
      task,
      task.map(String),
      task.finally(),
      Task.from(() => task),
      Tasks.all([task]),
      Task.gen(function* () {
        yield* task;
      }),
    ];
    await Promise.all(followers.map((follower) => assertBugLater(follower)));
  });
  assertEquals(reports, []);
});

Deno.test("a Job passes on the bug of a pending Task as the same bug", async () => {
  const pending = () => Task.fromPromise(turn()).map(crash);
  const reportsOf = (use: (task: Task<never, unknown>) => unknown) =>
    unhandled(() => Promise.resolve(use(pending())).then(turn));
  assertEquals(
    await reportsOf((task) =>
      void [Job.from(() => task).run(), Job.succeed().finally(() => task).run()]
    ),
    [bug],
  );
  assertEquals(
    await reportsOf((
      task,
    ) => (void Job.from(() => task).run(), assertBugLater(task))),
    [],
  );
  assertEquals(
    await reportsOf((
      task,
    ) => (void task.map(String), Jobs.race([task, Ok()]).run())),
    [bug],
  );
  assertEquals(
    await Job.fromFallible(pending, (thrown) => [thrown]).run(),
    Err([bug]),
  );
});

Deno.test("a block that yields a failure runs no finally inside its call", async () => {
  for (
    const failure of [
      () => Err("no"),
      () => Task.fail("no"),
      () => Task.from(crash),
    ]
  ) {
    const log: string[] = [];
    const task = Task.gen(function* () {
      try {
        yield* loose(failure());
      } finally {
        log.push("finally");
      }
    });
    log.push("returned");
    await task.catch(() => {});
    assertEquals(log, ["returned", "finally"]);
  }
});

Deno.test("a block may recurse through a Task made of an ended one", async () => {
  const count: (n: number) => Task<number, never> = Task.fn(
    function* (n: number) {
      yield* Task.from(() => Task.succeed());
      return n ? count(n - 1) : Ok(0);
    },
  );
  assertEquals(await count(20_000), Ok(0));
});
