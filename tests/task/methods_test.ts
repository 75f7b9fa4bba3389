import {
  assertEquals,
  assertInstanceOf,
  assertStrictEquals,
  assertThrows,
} from "@std/assert";
import {
  Err,
  Job,
  None,
  Ok,
  panic,
  Some,
  Task,
  UnknownError,
} from "@turnout/core";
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

const ok = Task.succeed(2) as Task<number, string>;
const err = Task.fail("e") as Task<number, string>;
const same = assertEquals<unknown>;

/** The ways in which a callback can deliver its output. */
const WAYS = {
  value: <T>(output: T) => output,
  promise: later,
  thenable: <T>(output: T): Promise<T> =>
    loose({ then: (give: (output: T) => void) => give(output) }),
};

for (const [way, deliver] of Object.entries(WAYS)) {
  const give = deliver as <T>(output: T) => Promise<T>;

  Deno.test(`Task.map, mapErr, mapEach and tryMap await a ${way}`, async () => {
    same(await ok.map((n) => give(n + 1)), Ok(3));
    same(await err.mapErr((e) => give(e + "!")), Err("e!"));
    same(
      await Task.succeed(new Set("ab")).mapEach((s, i) => give(s + i)),
      Ok(["a0", "b1"]),
    );
    same(await ok.tryMap((n) => give(n + 1), unreachable), Ok(3));
    same(await ok.tryMap(crash, (thrown) => give([thrown])), Err([bug]));
  });

  Deno.test(`Task.filter awaits a ${way} from both callbacks`, async () => {
    same(await ok.filter((n) => give(n === 2), unreachable), Ok(2));
    same(await ok.filter((n) => give(n === 3), (n) => give([n])), Err([2]));
  });

  Deno.test(`Task's ways out await a ${way}`, async () => {
    same(await ok.match({ Ok: (n) => give(n + 1), Err: unreachable }), 3);
    same(await err.match({ Ok: unreachable, Err: (e) => give(e + "!") }), "e!");
    same(await err.unwrapOr(give(9)), 9);
    same(await err.unwrapOrElse((e) => give(e + "!")), "e!");
    await assertBugLater(err.orThrow((e) => give(e + "!")), "e!");
  });
}

const CARRIERS = {
  ...WAYS,
  "settled Task": Task.of,
  "pending Task": (result: unknown) => Task.of(loose(later(result))),
  "promise of a Task": (result: unknown) => later(Task.of(loose(result))),
};

for (const [way, deliver] of Object.entries(CARRIERS)) {
  const give = loose(deliver);

  Deno.test(`Task.andThen, orElse, andEnsure, orEnsure and zip take a Result as a ${way}`, async () => {
    same(await ok.andThen((n) => give(Ok(n + 1))), Ok(3));
    same(await ok.andThen((n) => give(Err(n))), Err(2));
    same(await err.orElse((e) => give(Ok(e))), Ok("e"));
    same(await err.orElse((e) => give(Err(e + "!"))), Err("e!"));
    same(await ok.andEnsure(() => give(Ok("other"))), Ok(2));
    same(await ok.andEnsure((n) => give(Err(n))), Err(2));
    same(await err.orEnsure((e) => give(Ok(e))), Ok("e"));
    same(await err.orEnsure(() => give(Err("other"))), Err("e"));
    same(await ok.zip(give(Ok(3))), Ok([2, 3]));
    same(await ok.zip(give(Err("f"))), Err("f"));
    same(await err.zip(give(Err("f"))), Err("e"));
  });
}

const ON_OK = ["map", "mapEach", "filter", "andThen", "andEnsure", "inspect"];
const ON_ERR = ["mapErr", "orElse", "orEnsure", "inspectErr"];

Deno.test("Task steps pass the other side by", async () => {
  for (const name of [...ON_OK, "tryMap"]) {
    same(await loose(err)[name](unreachable, unreachable), Err("e"));
  }
  for (const name of ON_ERR) same(await loose(ok)[name](unreachable), Ok(2));
});

Deno.test("Task steps reject with what their callback throws or rejects with", async () => {
  for (const fn of [crash, () => turn().then(crash), () => ok.map(crash)]) {
    for (const name of [...ON_OK, "finally"]) {
      await assertBugLater(loose(Task.succeed([1]))[name](fn, String));
    }
    for (const name of [...ON_ERR, "finally", "unwrapOrElse", "orThrow"]) {
      await assertBugLater(loose(err)[name](fn));
    }
    await assertBugLater(ok.filter(() => false, loose(fn)));
    await assertBugLater(ok.tryMap(() => JSON.parse("{"), loose(fn)));
  }
});

Deno.test("Task steps and ways out let a bug pass untouched", async () => {
  const broken = loose(ok.map(crash));
  const exits = [
    "unwrap",
    "unwrapErr",
    "expect",
    "unwrapOr",
    "unwrapOrElse",
    "orThrow",
    "toOption",
    "match",
    "matchTag",
  ];
  for (
    const name of [
      ...ON_OK,
      ...ON_ERR,
      "tryMap",
      "required",
      "optional",
      ...exits,
    ]
  ) {
    await assertBugLater(broken[name](unreachable, unreachable));
  }
  await assertBugLater(broken.catchTag("Error", unreachable));
  await assertBugLater(broken.zip(ok));
  await assertBugLater(ok.zip(broken));
});

Deno.test("Task.map gives the Result of a Task that its callback returns", async () => {
  same(await ok.map(() => err), Ok(Err("e")));
});

Deno.test("Task.mapEach awaits each item in turn, and stops at a bug", async () => {
  const log: string[] = [];
  await assertBugLater(
    Task.succeed([1, 2, 3]).mapEach(async (n) => {
      log.push(`start ${n}`);
      await turn();
      log.push(`end ${n}`);
      if (n === 2) crash();
    }),
  );
  same(log, ["start 1", "end 1", "start 2", "end 2"]);
  same(await Task.succeed([]).mapEach(unreachable), Ok([]));
  await assertPanicsLater(
    loose(ok).mapEach(String),
    needs("mapEach", "an iterable", "2"),
  );
});

Deno.test("Task.tryMap catches a throw or a rejection, but no Panic", async () => {
  for (const fn of [crash, () => turn().then(crash), () => ok.map(crash)]) {
    const error = await ok.tryMap(loose(fn)).unwrapErr();
    assertInstanceOf(error, UnknownError);
    assertStrictEquals(error.cause, bug);
  }
  await assertPanicsLater(ok.tryMap(() => panic("Broken"), String), "Broken");
  await assertPanicsLater(
    ok.tryMap(() => turn().then(() => panic("Broken")), String),
    "Broken",
  );
});

Deno.test("Task.inspect, inspectErr and finally are awaited and change nothing", async () => {
  const log: unknown[] = [];
  const look = (...args: unknown[]) =>
    turn().then(() => (log.push(args), Err("ignored")));
  same(await ok.inspect(look), Ok(2));
  same(await err.inspectErr(look), Err("e"));
  same(log, [[2], ["e"]]);
  same([await ok.finally(look), await err.finally(look)], [Ok(2), Err("e")]);
  await assertBugLater(ok.map(crash).finally(look));
  same(log.slice(2), [[], [], []]);
});

Deno.test("Task.finally gives a Task, and like a promise needs no callback", async () => {
  same(Task.is(ok.finally()), true);
  same([await ok.finally(), await err.finally(null)], [Ok(2), Err("e")]);
});

Deno.test("Task.zip prefers its own failure to an earlier one", async () => {
  same(await Task.of(later(Err("own"))).zip(err), Err("own"));
});

Deno.test("Task's ways out give what the Result gives", async () => {
  same([await ok.unwrap(), await ok.expect("No port"), await err.unwrapErr()], [
    2,
    2,
    "e",
  ]);
  same([await ok.unwrapOr(9), await ok.unwrapOrElse(unreachable)], [2, 2]);
  same([await ok.orThrow(), await ok.orThrow(unreachable)], [2, 2]);
  same([await ok.toOption(), await err.toOption()], [Some(2), None]);
  await assertBugLater(err.orThrow(), "e");
  await assertPanicsLater(err.unwrap(), needs("unwrap", "a value", 'Err("e")'));
  await assertPanicsLater(err.expect("No port"), 'No port: received Err("e")');
  await assertPanicsLater(
    ok.unwrapErr(),
    needs("unwrapErr", "an error", "Ok(2)"),
  );
});

Deno.test("Task.into passes the Task itself, at once", () => {
  const fn = spy(1);
  same(ok.into(fn), 1);
  assertStrictEquals(fn.calls[0][0], ok);
});

Deno.test("Task.peek gives the Result once there is one", async () => {
  const task = ok.map((n) => n + 1);
  const broken = ok.map(crash);
  same(task.peek(), None);
  await assertBugLater(broken);
  same([task.peek(), err.peek(), broken.peek()], [
    Some(Ok(3)),
    Some(Err("e")),
    None,
  ]);
});

Deno.test("Task methods refuse a bad argument at once", () => {
  for (const task of [ok, err].map(loose)) {
    for (
      const name of [
        ...ON_OK,
        ...ON_ERR,
        "tryMap",
        "finally",
        "into",
        "orThrow",
      ]
    ) {
      assertPanics(() => task[name](5, String), needs(name, "a function", "5"));
    }
    for (const name of ["filter", "tryMap"]) {
      assertPanics(() => task[name](String, 6), needs(name, "a function", "6"));
    }
    assertPanics(
      () => task.zip(None),
      needs("zip", "a Result, a Task or a promise of one", "None"),
    );
  }
});

Deno.test("Task steps reject when their callback gives no Result", async () => {
  for (
    const [task, name] of [
      [ok, "andThen"],
      [ok, "andEnsure"],
      [err, "orElse"],
      [err, "orEnsure"],
    ] as const
  ) {
    await assertPanicsLater(
      loose(task)[name](() => 5),
      needs(name, "a Result", "5"),
    );
    await assertPanicsLater(
      loose(task)[name](() => later(null)),
      needs(name, "a Result", "null"),
    );
  }
  await assertPanicsLater(
    loose(ok).zip(later(5)),
    needs("zip", "a Result", "5"),
  );
});

for (
  const [name, type, run] of [
    ["Task", loose(Task), loose],
    ["Job", loose(Job), (job: unknown) => loose(job).run()],
  ] as const
) {
  Deno.test(`${name}.flatten opens a Result, a Task or a promise of one`, async () => {
    for (
      const inner of [Ok(1), Task.succeed(1), later(Ok(1)), type.succeed(1)]
    ) {
      same(await run(type.succeed(inner).flatten()), Ok(1));
    }
    same(await run(type.succeed(Err("inner")).flatten()), Err("inner"));
    same(await run(type.fail("outer").flatten()), Err("outer"));
    await assertPanicsLater(
      run(type.succeed(5).flatten()),
      needs("flatten", "a Result", "5"),
    );
  });

  Deno.test(`${name}.required awaits the error of onAbsent, and calls it only then`, async () => {
    for (const absent of [null, undefined, None]) {
      same(
        await run(
          type.succeed(absent).required((...args: unknown[]) => later(args)),
        ),
        Err([]),
      );
    }
    same(await run(type.succeed(Some(0)).required(unreachable)), Ok(0));
    same(await run(type.fail(None).required(unreachable)), Err(None));
    await assertBugLater(run(type.succeed(null).required(crash)));
    assertPanics(
      () => type.succeed(1).required(null),
      needs("required", "a function", "null"),
    );
  });
}

Deno.test("Task.toTuple gives the value or the error", async () => {
  same([await loose(ok).toTuple(), await loose(err).toTuple()], [
    [2, undefined],
    [undefined, "e"],
  ]);
  await assertBugLater(loose(ok.map(crash)).toTuple());
});

Deno.test("Task prints for a caller that passes no inspect, as Chai 4 does", () => {
  same(
    loose(ok)[Symbol.for("nodejs.util.inspect.custom")](2, {}),
    "Task { Ok(2) }",
  );
});

Deno.test("deep equality tells Tasks apart", () => {
  assertEquals(Task.succeed(1), Task.succeed(1));
  assertThrows(() => assertEquals(Task.succeed(1), Task.succeed(2)));
  assertThrows(() => assertEquals(Task.deferred().task, Task.deferred().task));
});
