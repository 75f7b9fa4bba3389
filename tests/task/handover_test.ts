// A Task whose last step returns another Task hands over to it. Nobody can tell.
import { assertEquals } from "@std/assert";
import { None, Ok, Some, Task } from "@turnout/core";
import {
  assertBugLater,
  bug,
  crash,
  later,
  turn,
  unhandled,
} from "../common/helpers.ts";

const same = assertEquals<unknown>;

/** A Task that hands over `depth` times, ending in `last`. */
function relay<T>(depth: number, last: Task<T, unknown>): Task<T, unknown> {
  return depth ? Task.succeed().andThen(() => relay(depth - 1, last)) : last;
}

Deno.test("every Task of a relay has the last one's outcome", async () => {
  const { task, succeed } = Task.deferred<number>();
  const middle = relay(3, task);
  const first = relay(3, middle);
  const mapped = first.map((n) => n + 1);
  await turn();
  same([first.peek(), middle.peek()], [None, None]);
  succeed(1);
  same([await mapped, await first, await middle], [Ok(2), Ok(1), Ok(1)]);
  same([first.peek(), middle.peek()], [Some(Ok(1)), Some(Ok(1))]);
});

Deno.test("a relay calls its callbacks in the order given, also as it ends", async () => {
  const { task, succeed } = Task.deferred();
  const first = relay(5, task);
  const log: number[] = [];
  const early = first.map(() => log.push(1));
  await turn();
  succeed();
  await Promise.all([
    early,
    first.then(() => log.push(2)),
    first.map(() => log.push(3)),
  ]);
  same(log, [1, 2, 3]);
});

Deno.test("a relay reports a bug once, and not if any of its Tasks is awaited", async () => {
  for (const awaited of ["none", "first", "first, late", "last"]) {
    const reports = await unhandled(async () => {
      const last = Task.fromPromise(turn().then(turn)).map(crash);
      const first = relay(3, last);
      void [
        first.map(String),
        relay(3, last),
        Task.fail("no").zip(relay(1, last)),
      ];
      if (awaited === "first, late") await turn();
      if (awaited === "none") await turn().then(turn);
      else await assertBugLater(awaited === "last" ? last : first);
    });
    same(reports, awaited === "none" ? [bug] : []);
  }
});

Deno.test("a Task does not hand over while its step has more to do", async () => {
  same(await Task.succeed(1).andEnsure(() => Task.of(later(Ok(2)))), Ok(1));
});

Deno.test("two Tasks that wait for each other stay pending, as promises do", async () => {
  const a: Task<unknown, unknown> = Task.succeed().andThen(() => b);
  const b: Task<unknown, unknown> = Task.succeed().andThen(() => a);
  void [a.map(String), b.map(String)];
  await turn();
  same([a.peek(), b.peek()], [None, None]);
});
