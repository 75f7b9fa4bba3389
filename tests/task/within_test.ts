// What `Task.within` and `Job.within` have in common.
import {
  assertEquals,
  assertInstanceOf,
  assertRejects,
  assertStrictEquals,
} from "@std/assert";
import { Err, Job, Ok, Panic, Task, UnknownError } from "@turnout/core";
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
  unhandled,
  unreachable,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;

for (
  const [name, within] of Object.entries<Loose>({
    "Task.within": loose(Task).within,
    "Job.within": (...args: unknown[]) => loose(Job).within(...args).run(),
  })
) {
  /** Runs `work` in an API that logs how it ends, and may throw something else. */
  const transact = (
    work: unknown,
    rethrow = (thrown: Loose) => thrown,
    errMap?: unknown,
  ) => {
    const log: unknown[] = [];
    const task = within(async (enter: Loose) => {
      try {
        const value = await enter(work);
        await turn();
        log.push("commit");
        return value;
      } catch (thrown) {
        await turn();
        log.push("rollback");
        throw rethrow(thrown);
      }
    }, errMap);
    return { task, log };
  };

  Deno.test(`${name} commits an Ok, and waits for the API`, async () => {
    const ok = Ok(1);
    for (const work of [ok, Task.of(ok), later(ok)]) {
      const { task, log } = transact(work);
      assertStrictEquals(await task, ok);
      same(log, ["commit"]);
    }
  });

  Deno.test(`${name} rolls back on an Err or a bug, and gives that very one`, async () => {
    for (const error of ["NoFunds", undefined, new RangeError("NoFunds")]) {
      const err = Err(error);
      const { task, log } = transact(later(err), undefined, unreachable);
      assertStrictEquals(await task, err);
      same(log, ["rollback"]);
    }
    for (const thrown of [bug, "text"]) {
      const { task, log } = transact(
        Promise.reject(thrown),
        undefined,
        unreachable,
      );
      await assertBugLater(task, thrown);
      same(log, ["rollback"]);
    }
  });

  Deno.test(`${name} rejects with an Error as it is, and wraps any other error`, async () => {
    const seen: Loose[] = [];
    for (const error of [bug, "NoFunds"]) {
      await transact(Err(error), (thrown) => (seen.push(thrown), thrown)).task;
    }
    assertStrictEquals(seen[0], bug);
    assertInstanceOf(seen[1], Error);
    same([seen[1].message, seen[1].cause], [
      `The work in ${name} failed`,
      "NoFunds",
    ]);
  });

  Deno.test(`${name} finds its failure among the causes`, async () => {
    const wrap = (cause: unknown) =>
      new Error("outer", { cause: new Error("inner", { cause }) });
    same(await transact(Err("no"), wrap, unreachable).task, Err("no"));
    await assertBugLater(transact(Task.from(crash), wrap, unreachable).task);
  });

  Deno.test(`${name} gives any other rejection to errMap`, async () => {
    const circular: Error = new Error("rollback");
    circular.cause = circular;
    const errMap = (thrown: unknown) => later([thrown]);
    for (
      const make of [
        () => Err("no"),
        () => Err(new Panic("As an error")),
      ]
    ) {
      assertStrictEquals(
        (await transact(make(), () => circular, errMap).task).error[0],
        circular,
      );
    }
    for (const api of [crash, () => Promise.reject(bug)]) {
      const { error } = await within(api);
      assertInstanceOf(error, UnknownError);
      assertStrictEquals(error.cause, bug);
    }
    await assertBugLater(within(() => JSON.parse("{"), crash));
  });

  Deno.test(`${name} rejects with a bug of the work, even if the rollback fails`, async () => {
    const lost = () => new Error("The connection was lost");
    await assertBugLater(transact(Task.from(crash), lost, unreachable).task);
  });

  Deno.test(`${name} forgets a bug once the API tries again, but no Panic`, async () => {
    const failToCommit = (first: unknown, second: () => unknown) =>
      within(async (enter: Loose) => {
        await enter(Promise.reject(first)).catch(String);
        await enter(second()).catch(String);
        throw "commit";
      }, String);
    same(await failToCommit(bug, Ok), Err("commit"));
    const panic = new Panic("Broken");
    await assertBugLater(failToCommit(panic, Ok), panic);
    await assertBugLater(failToCommit(panic, () => Task.from(crash)), panic);
  });

  Deno.test(`${name} catches no Panic, even if the rollback fails`, async () => {
    const panic = new Panic("Broken");
    await assertBugLater(
      transact(Promise.reject(panic), () => bug, String).task,
      panic,
    );
    await assertPanicsLater(
      transact(5, undefined, String).task,
      needs(name, "a Result, a Task or a promise of one", "5"),
    );
  });

  Deno.test(`${name} panics unless the API fulfils with what enter gave`, async () => {
    const need = "the callback to return what enter gives";
    const reports = await unhandled(async () => {
      await assertPanicsLater(
        within((enter: Loose) => void enter(Err("no")), unreachable),
        needs(name, need, "undefined"),
      );
      await assertPanicsLater(
        within((enter: Loose) => enter(Ok(1)).then(() => Ok(1)), unreachable),
        needs(name, need, "Ok(1)"),
      );
    });
    same(reports, []);
  });

  Deno.test(`${name} reports a bug once, also if the promise of enter is dropped`, async () => {
    same(
      await unhandled(() =>
        void transact(Task.from(crash)).task.then(String, String)
      ),
      [],
    );
    same(
      await unhandled(() =>
        void within((enter: Loose) => enter(Task.from(crash)))
      ),
      [bug],
    );
    same(
      await unhandled(() =>
        assertRejects(
          () => within((enter: Loose) => void enter(Task.from(crash))),
          Panic,
        )
      ),
      [bug],
    );
  });

  Deno.test(`${name} lets the API call its callback again`, async () => {
    const twice = (first: unknown, second: unknown) =>
      within((enter: Loose) =>
        enter(first).catch(() => {}).then(() => enter(second))
      );
    same(await twice(Err("conflict"), Ok(2)), Ok(2));
    same(await twice(Ok(1), Ok(2)), Ok(2));
    same(await twice(Err("conflict"), Err("last")), Err("last"));
  });

  Deno.test(`${name} refuses a bad argument at once`, () => {
    assertPanics(() => within(5), needs(name, "a function", "5"));
    assertPanics(() => within(String, 6), needs(name, "a function", "6"));
  });
}
