import { assertEquals } from "@std/assert";
import { Err, Ok, Task, Tasks } from "@turnout/core";
import {
  assertBugLater,
  bug,
  crash,
  later,
  loose,
  turn,
  unhandled,
} from "../common/helpers.ts";

const broken = () => Task.succeed().map(crash);

/** Every route by which a bug reaches the end of a chain. */
const ROUTES: Record<string, () => Task<unknown, unknown>> = {
  "a map callback": broken,
  "Task.from": () => Task.from(crash),
  "a rejected promise": () => Task.of(Promise.reject(bug)),
  "an async callback": () => Task.succeed().map(() => Promise.reject(bug)),
  "a long chain": () => broken().map(String).orElse(Ok).required(),
  "an inner Task": () => Task.succeed().andThen(() => Task.from(crash)),
  "an errMap": () => Task.fromFallible(() => JSON.parse("{"), crash),
  "zip": () => Task.of(later(Ok())).zip(broken()),
  "Tasks.all": () => Tasks.all([broken(), Task.from(crash)]),
  "a plain function of Task.fn": () => loose(Task).fn(crash)(),
  "a block": () =>
    Task.gen(function* () {
      yield* Task.of(later(Ok()));
      crash();
    }),
  "a yielded Task": () =>
    Task.gen(function* () {
      yield* Task.from(crash);
    }),
  "a Task yielded in an async block": () =>
    Task.gen(async function* () {
      yield* Task.from(crash);
    }),
  "a Task that a block returns": () =>
    Task.gen(function* () {
      yield* Task.of(Promise.resolve(Ok()));
      return Task.from(crash);
    }),
};

for (const [route, start] of Object.entries(ROUTES)) {
  Deno.test(`Task reports a bug in ${route} once, unless it is awaited`, async () => {
    assertEquals(await unhandled(() => void start()), [bug]);
    assertEquals(await unhandled(() => assertBugLater(start())), []);
    assertEquals(
      await unhandled(() =>
        assertBugLater(start().finally(() => turn().then(turn)))
      ),
      [],
    );
  });
}

Deno.test("Task reports one bug once, however many branches it reaches", async () => {
  assertEquals(
    await unhandled(() => {
      const task = broken();
      void [task.map(String), task.map(Number)];
    }),
    [bug],
  );
});

Deno.test("Task does not report a bug that one branch awaits", async () => {
  assertEquals(
    await unhandled(async () => {
      const task = broken();
      void task.map(String);
      await assertBugLater(task);
      void task.map(Number);
    }),
    [],
  );
});

Deno.test("Task leaves a bug to the promise of a then without a handler", async () => {
  assertEquals(await unhandled(() => void broken().then(String)), [bug]);
});

Deno.test("Task never reports an Err", async () => {
  assertEquals(
    await unhandled(() =>
      void [Task.fail(bug).map(String), Task.fromPromise(Promise.reject(bug))]
    ),
    [],
  );
});

Deno.test("Tasks.all, any and race keep a late bug quiet", async () => {
  assertEquals(
    await unhandled(async () => {
      const late = () => [broken(), Task.from(crash), turn().then(crash)];
      assertEquals(await Tasks.all([Err("e"), ...late()]), Err("e"));
      assertEquals(await Tasks.any([Ok(1), ...late()]), Ok(1));
      assertEquals(await Tasks.race([Ok(1), ...late()]), Ok(1));
    }),
    [],
  );
});
