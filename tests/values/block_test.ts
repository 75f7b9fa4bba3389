// `gen` and `fn`, on every type that has them.
// deno-lint-ignore-file require-yield -- a block need not yield
import { assertEquals } from "@std/assert";
import { Err, None, Ok, Option, Result, Some, Task } from "@turnout/core";
import {
  assertBugLater,
  assertPanics,
  assertPanicsLater,
  bug,
  crash,
  later,
  type Loose,
  loose,
  needs,
  turn,
  unreachable,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;

const pending = (result: unknown) => Task.of(loose(later(result)));

/** A type, how it succeeds and fails, and what a block yields for either. */
const KINDS: [string, Loose, Loose, Loose, Loose][] = [
  ["Option", Option, Some, () => None, loose],
  ["Result", Result, Ok, Err, loose],
  ["Task", Task, Ok, Err, pending],
];

for (const [kind, type, good, bad, step] of KINDS) {
  const run = async (body: unknown) => await type.gen(body);

  Deno.test(`${kind}.gen opens successes and gives what the block returns`, async () => {
    same(
      await run(function* () {
        return good([yield* step(good(1)), yield* step(good(2))]);
      }),
      good([1, 2]),
    );
    same(
      await run(function* () {
        return step(bad("e"));
      }),
      bad("e"),
    );
    same(await run(function* () {}), kind === "Option" ? Some.empty() : Ok());
  });

  Deno.test(`${kind}.gen and fn forward this, and fn the arguments`, async () => {
    function* body(this: unknown, ...args: unknown[]) {
      return good([this, ...args]);
    }
    same(await type.gen(body, "self"), good(["self"]));
    const fn = type.fn(body);
    same([await fn.call("self", 1, 2), await fn(3)], [
      good(["self", 1, 2]),
      good([undefined, 3]),
    ]);
  });

  Deno.test(`${kind}.gen runs finally and using on success, on early exit and on a bug`, async () => {
    const log: string[] = [];
    const attempt = (last: () => Loose) =>
      run(function* () {
        using _ = { [Symbol.dispose]: () => void log.push("disposed") };
        try {
          return good(yield* last());
        } catch (thrown) {
          log.push("caught");
          throw thrown;
        } finally {
          log.push(yield* step(good("finally")));
        }
      });
    same(await attempt(() => step(good(1))), good(1));
    same(log.splice(0), ["finally", "disposed"]);
    same(await attempt(() => step(bad("e"))), bad("e"));
    same(log.splice(0), ["finally", "disposed"]);
    await assertBugLater(attempt(crash));
    same(log, ["caught", "finally", "disposed"]);
  });

  Deno.test(`${kind}.gen keeps the first failure, and runs every outer finally`, async () => {
    const log: string[] = [];
    same(
      await run(function* () {
        try {
          try {
            yield* step(bad("first"));
            unreachable();
          } finally {
            yield* step(bad("second"));
            unreachable();
          }
        } finally {
          log.push("outer");
          // deno-lint-ignore no-unsafe-finally -- it must not undo the failure
          return good("overruled");
        }
      }),
      bad("first"),
    );
    same(log, ["outer"]);
  });

  Deno.test(`${kind}.gen lets a bug in cleanup through`, async () => {
    await assertBugLater(run(function* () {
      using _ = { [Symbol.dispose]: crash };
      yield* step(bad("e"));
    }));
  });

  Deno.test(`${kind}.gen leaves from inside a delegated generator`, async () => {
    function* helper() {
      yield* step(bad("e"));
    }
    same(
      await run(function* () {
        yield* helper();
        unreachable();
      }),
      bad("e"),
    );
  });

  Deno.test(`${kind}.gen and fn refuse misuse, and clean up`, async () => {
    const need = { Option: "an Option", Result: "a Result" }[kind];
    const taskNeed = "a Result, a Task or a promise of one";
    for (const form of ["gen", "fn"]) {
      const name = `${kind}.${form}`;
      const call = async (body: unknown) =>
        await (form === "gen" ? type.gen(body) : type.fn(body)());
      assertPanics(() => type[form](5), needs(name, "a function", "5"));
      await assertPanicsLater(
        call(() => undefined),
        needs(name, need ? "a sync generator function" : taskNeed, "undefined"),
      );
      await assertPanicsLater(
        call(function* () {
          return 5;
        }),
        needs(name, need ?? taskNeed, "5"),
      );
      let cleaned = false;
      await assertPanicsLater(
        call(function* () {
          using _ = { [Symbol.dispose]: () => void (cleaned = true) };
          yield 5;
        }),
        needs(
          name,
          need ? "yield* of a sync value (use Task.gen to wait)" : taskNeed,
          "5",
        ),
      );
      same(cleaned, true);
    }
  });
}

Deno.test("Option.gen and Result.gen refuse to wait", () => {
  const need = "yield* of a sync value (use Task.gen to wait)";
  for (const [kind, type] of KINDS.slice(0, 2)) {
    const name = `${kind}.gen`;
    assertPanics(
      () => type.gen(async function* () {}),
      needs(name, "a sync generator function", "[object AsyncGenerator]"),
    );
    assertPanics(() =>
      type.gen(function* () {
        yield* Task.deferred().task;
      }), needs(name, need, "[object Task]"));
    assertPanics(() =>
      type.gen(function* () {
        yield Some(1);
      }), needs(name, need, "Some(1)"));
  }
});

Deno.test("Option.gen refuses an Err, whose error it would lose", () => {
  assertPanics(() =>
    loose(Option).gen(function* () {
      yield* Err("e");
    }), needs("Option.gen", "an Option", 'Err("e")'));
});

Deno.test("Result.gen and Task.gen open a Some, and fail with None", async () => {
  function* double(option: Option<number>) {
    return Ok(2 * (yield* option));
  }
  for (const fn of [Result.fn(double), Task.fn(double)]) {
    same([await fn(Some(1)), await fn(None)], [Ok(2), Err(None)]);
  }
});

Deno.test("Task.gen starts its block at once", async () => {
  const log: string[] = [];
  const task = Task.gen(function* () {
    log.push(yield* Task.succeed("settled"));
    log.push(yield* Task.of(later(Ok("pending"))));
  });
  same(log, ["settled"]);
  same([await task, log], [Ok(), ["settled", "pending"]]);
});

Deno.test("Task.gen throws the bug of a yielded Task at the yield*", async () => {
  same(
    await Task.gen(function* () {
      try {
        return Ok(yield* Task.succeed().map(crash));
      } catch (thrown) {
        return Err([thrown]);
      }
    }),
    Err([bug]),
  );
  same(
    await Task.gen(async function* () {
      try {
        return Ok(yield* Task.succeed().map(crash));
      } catch (thrown) {
        return Err([thrown]);
      }
    }),
    Err([bug]),
  );
});

Deno.test("Task.gen awaits await using on success, on early exit and on a bug", async () => {
  const log: string[] = [];
  const attempt = Task.fn(async function* (last: () => Loose) {
    await using _ = {
      [Symbol.asyncDispose]: () => turn().then(() => void log.push("disposed")),
    };
    try {
      return Ok(yield* last());
    } finally {
      await turn();
      log.push(yield* Task.of(later(Ok("finally"))));
    }
  });
  for (
    const [step, outcome] of [
      [Some(1), Ok(1)],
      [pending(Ok(1)), Ok(1)],
      [None, Err(None)],
      [Err("e"), Err("e")],
      [pending(Err("e")), Err("e")],
    ]
  ) {
    same([await attempt(() => step), log.splice(0)], [outcome, [
      "finally",
      "disposed",
    ]]);
  }
  for (const last of [crash, () => Task.from(crash)]) {
    await assertBugLater(attempt(last));
    same(log.splice(0), ["finally", "disposed"]);
  }
});

Deno.test("Task.fn takes a plain or an async function", async () => {
  const object = {
    base: 1,
    plain: Task.fn(function (this: { base: number }, n: number) {
      return Ok(this.base + n);
    }),
    waiting: Task.fn(async (n: number) => Err(await later(n))),
  };
  same([
    await object.plain(1).map(String),
    await object.waiting(2).mapErr(String),
  ], [Ok("2"), Err("2")]);
  await assertBugLater(loose(Task).fn(crash)());
});

Deno.test("Task.gen leaves after a helper made by Task.fn has waited in its finally", async () => {
  const log: string[] = [];
  const helper = Task.fn(function* () {
    try {
      yield* Err("e");
    } finally {
      log.push(yield* Task.of(later(Ok("cleaned"))));
    }
  });
  const outcome = await Task.gen(function* () {
    yield* helper();
    unreachable();
  });
  same([outcome, log], [Err("e"), ["cleaned"]]);
});

Deno.test("a sync block panics on a Task that its finally yields after an early exit", () => {
  const task = pending(Ok(1));
  assertPanics(
    () =>
      loose(Result.gen)(function* () {
        try {
          yield* Err("first");
        } finally {
          yield* task;
        }
      }),
    needs(
      "Result.gen",
      "yield* of a sync value (use Task.gen to wait)",
      "[object Task]",
    ),
  );
});
