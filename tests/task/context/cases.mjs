// Where a Task and a Job must do as a promise does, on every runtime.
// Each case takes the library, and gives what it found and what is right.
import { AsyncLocalStorage } from "node:async_hooks";
import { inspect } from "node:util";

const store = new AsyncLocalStorage();
const look = () => store.getStore();
const turn = () => new Promise((resolve) => setTimeout(resolve));

export const CASES = {
  async "a cached Task lends no store to the next request"({ Job, Ok, Task }) {
    const seen = [];
    for (
      const [type, start] of [[Task, (task) => task], [Job, (job) => job.run()]]
    ) {
      let cached;
      const config = () => cached ??= Task.fromPromise(turn());
      const me = type.fn(function* () {
        yield* config();
        return Ok(look());
      });
      const request = (name) => store.run(name, () => start(me()).unwrap());
      seen.push(...await Promise.all(["ann", "bob"].map(request)));
    }
    return [seen, ["ann", "bob", "ann", "bob"]];
  },

  async "a step has the store in which it was added"({ Job, Task }) {
    const load = () => Task.fromPromise(turn());
    const seen = await store.run("user", () =>
      Promise.all([
        store.run("admin", load).map(look).unwrap(),
        Job.from(() => store.run("admin", load)).map(look).run().unwrap(),
        store.run("admin", () => Job.sleep(0).map(look)).run().unwrap(),
      ]));
    return [seen, ["user", "user", "user"]];
  },

  async "cleanup keeps its store when another request aborts"({ Job, Jobs }) {
    const seen = [];
    const note = () => void seen.push(look());
    const controller = new AbortController();
    const late = Job.using(Job.fromFallible(turn).map(note), Job.succeed, note);
    const job = Jobs.all([Job.sleep(Infinity).finally(note), late]);
    const task = store.run("own", () => job.run({ signal: controller.signal }));
    store.run("aborter", () => controller.abort());
    await task;
    await turn();
    await turn();
    return [seen, ["own", "own", "own"]];
  },

  async "the members of a collection keep the stores that they enter"(
    { Job, Jobs, Ok },
  ) {
    const stalled = Job.from(() => new Promise(() => {}));
    const member = Job.fn(function* (name) {
      yield* Job.sleep(0);
      store.enterWith(name);
      yield* Job.fromFallible(turn);
      const seen = look();
      yield* stalled.timeout(0).orElse(Ok);
      return Ok(`${seen} ${look()}`);
    });
    const job = Jobs.traverse(["ann", "bob", "cy"], member, { concurrency: 2 })
      .map((seen) => [...seen, look()]);
    return [
      await store.run("own", () => job.run().unwrap()),
      ["ann ann", "bob bob", "cy cy", "own"],
    ];
  },

  async "a frozen Task or Job works"({ Job, Task, Tasks }) {
    const freeze = (value) => {
      if (Object(value) !== value || Object.isFrozen(value)) return value;
      Object.freeze(value);
      for (const key of Reflect.ownKeys(value)) {
        if (typeof value[key] === "object") freeze(value[key]);
      }
      return value;
    };
    const pending = freeze(Task.fromPromise(turn()).map(() => 1));
    const deferred = freeze(Task.deferred());
    deferred.succeed(2);
    const job = freeze(
      Job.from(() => pending).map((n) => n + 2).timeout(9_000).retry(),
    );
    const all = Tasks.all([
      freeze(pending.map(Number)),
      deferred.task,
      freeze(job.run()),
    ]);
    return [[await freeze(all).unwrap(), pending.peek().some], [
      [1, 2, 3],
      true,
    ]];
  },

  async "a Task and a Job print in short"({ Job, Task }) {
    const broken = Task.from(() => JSON.parse("{"));
    await broken.catch(() => {});
    const values = [
      Task.deferred().task,
      Task.succeed(1),
      Task.fail("no"),
      broken,
      Job.sleep(1),
    ];
    return [values.map((value) => inspect(value)), [
      "Task { <pending> }",
      "Task { Ok(1) }",
      'Task { Err("no") }',
      "Task { <bug> }",
      "Job {}",
    ]];
  },

  "instanceof knows a Task, also as a Promise, and a Job"({ Job, Task }) {
    const values = [Task.succeed(), Job.succeed(), Promise.resolve(), null];
    return [
      [Promise, Task, Job].map((type) =>
        values.map((value) => +(value instanceof type))
      ),
      [[1, 0, 1, 0], [1, 0, 0, 0], [0, 1, 0, 0]],
    ];
  },
};

/** The cases on stack traces, which hold on V8. */
export const STACK_CASES = {};

function crash() {
  throw new Error("bug");
}

/** Awaits `start()` two async functions below `route`, and names what is on the stack. */
async function namesOnStack(start, names) {
  async function service() {
    await turn();
    await start();
  }
  async function controller() {
    await service();
  }
  async function route() {
    await controller();
  }
  const { stack } = await route().catch((thrown) => thrown);
  const wanted = [...names, "service", "controller", "route"];
  return [
    wanted.filter((name) =>
      new RegExp(`at (async )?(\\S+\\.)?${name}\\b`).test(stack)
    ),
    wanted,
  ];
}

function blocks({ Ok, Task }, type, body) {
  const charge = type.fn(function* charge() {
    yield* Task.fromPromise(turn());
    return Ok(yield* body());
  });
  return type.fn(function* checkout() {
    return Ok(yield* charge());
  })();
}

for (
  const [what, [names, start]] of Object.entries({
    "a map callback of an ended Task": [
      [],
      ({ Task }) => Task.succeed().map(crash),
    ],
    "a map callback of a pending Task": [
      [],
      ({ Task }) => Task.fromPromise(turn()).map(crash).map(String),
    ],
    "a step of an inner Task": [
      [],
      ({ Task }) =>
        Task.succeed().andThen(() => Task.fromPromise(turn()).map(crash)),
    ],
    "a member of Tasks.all": [
      [],
      ({ Task, Tasks }) => Tasks.all([Task.fromPromise(turn()).map(crash)]),
    ],
    "a member of Tasks.race": [
      [],
      ({ Task, Tasks }) =>
        Tasks.race([Task.deferred().task, Task.fromPromise(turn()).map(crash)]),
    ],
    "a named Task block": [
      ["charge", "checkout"],
      (library) => blocks(library, library.Task, crash),
    ],
    "Task.unwrap": [[], ({ Task }) => Task.fail("no").unwrap()],
    "Task.expect": [
      [],
      ({ Task }) => Task.fromPromise(turn()).andThen(Task.fail).expect("No"),
    ],
    "a map callback of a Job": [
      [],
      ({ Job }) => Job.succeed().map(crash).run(),
    ],
    "a Job that has waited": [
      [],
      ({ Job }) => Job.sleep(0).map(crash).timeout(9_000).run(),
    ],
    "a member of Jobs.all": [
      [],
      ({ Job, Jobs }) => Jobs.all([Job.sleep(0).map(crash)]).run(),
    ],
    "a named Job block": [
      ["charge", "checkout"],
      (library) => blocks(library, library.Job, crash).run(),
    ],
    "a step inside named Job blocks": [
      ["charge", "checkout"],
      (library) =>
        blocks(library, library.Job, () => library.Job.sleep(0).map(crash))
          .run(),
    ],
    "a block with no name inside named ones": [
      ["charge", "checkout"],
      (library) =>
        blocks(library, library.Job, () =>
          library.Job.gen(function* () {
            yield* library.Job.sleep(0).map(crash);
          })).run(),
    ],
    "a Job twenty named blocks deep": [
      ["descend"],
      ({ Job }) => {
        const down = Job.fn(function* descend(depth) {
          yield* depth ? down(depth - 1) : Job.sleep(0).map(crash);
        });
        return down(20).run();
      },
    ],
    "the unwrap of a run": [[], ({ Job }) => Job.fail("no").run().unwrap()],
  })
) {
  STACK_CASES[`the stack of a bug in ${what} names its async callers`] = (
    library,
  ) => namesOnStack(() => start(library), names);
}

/** Runs `job` in the block `charge`, inside `checkout`, and throws its error. */
function failIn({ Job }, job, options) {
  const charge = Job.fn(function* charge() {
    yield* Job.sleep(0);
    yield* job;
  });
  return Job.fn(function* checkout() {
    yield* charge();
  })().run(options).orThrow();
}

for (
  const [what, start] of Object.entries({
    "a TimeoutError": (library) =>
      failIn(library, library.Job.sleep(1000).timeout(5)),
    "a TimeoutError from around its blocks": ({ Job }) =>
      Job.fn(function* checkout() {
        yield* Job.gen(function* charge() {
          yield* Job.sleep(1000);
        });
      })().timeout(5).run().orThrow(),
    "an AbortError"(library) {
      const controller = new AbortController();
      const job = library.Job.fromFallible(() => {
        setTimeout(() => controller.abort());
        return new Promise(() => {});
      });
      return failIn(library, job, { signal: controller.signal });
    },
  })
) {
  STACK_CASES[`the stack of ${what} names its blocks and async callers`] = (
    library,
  ) => namesOnStack(() => start(library), ["charge", "checkout"]);
}
