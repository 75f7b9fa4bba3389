// A run inside one that holds a place of the same Limiter.
import { assert, assertEquals } from "@std/assert";
import { Job, Jobs, Ok } from "@turnout/core";
import { Limiter, Memo } from "@turnout/core/policy";
import fc from "fast-check";
import {
  abortAt,
  aborted,
  after,
  assertGives,
  countTimers,
  flush,
  log,
  work,
} from "../job/helpers.ts";
import { SETTINGS } from "../properties/settings.ts";
import { assertCounts, queueFull, test, withClock } from "./helpers.ts";

type AnyJob = Job<unknown, unknown>;

test("nested runs finish when the outer ones hold every place", async () => {
  const limit = Limiter({ concurrency: 2 });
  const job = limit(Job.sleep(1).andThen(() => limit(work("token", 5))));
  const both = Promise.all([job.run(), job.run()]);
  await after(2);
  assertCounts(limit, 2, 0);
  await assertGives(both, [Ok("token"), Ok("token")], 6);
  assertCounts(limit, 0, 0);
});

test("a nested run takes a free place, and else borrows, one at a time", async () => {
  const limit = Limiter({ concurrency: 2 });
  const inner = [work("a", 30), work("b", 10), work("c", 10), work("d", 20)];
  await limit(Jobs.all([...inner, work("e", 1)].map(limit))).run().unwrap();
  assertEquals(log.map((line) => line.slice(6)), [
    "a@0",
    "b@0",
    "c@10",
    "d@20",
    "e@30",
  ]);
});

test("a nested run keeps to the rate, ahead of those who wait for a place", async () => {
  const limit = Limiter({ concurrency: 1, rate: { count: 1, per: 10 } });
  const outer = limit(limit(work("inner", 1)).delay(2));
  await Promise.all([outer.run(), limit(work("other", 1)).run()]);
  assertEquals(log, ["start inner@10", "start other@20"]);
});

test("a nested run that waits only for the rate keeps its turn", async () => {
  const limit = Limiter({ rate: { count: 1, per: 10 } });
  const outer = limit(limit(work("inner", 1)).delay(2));
  await Promise.all([outer.run(), limit(work("other", 1)).run()]);
  assertEquals(log, ["start other@10", "start inner@20"]);
});

test("a nested run borrows once a lower concurrency has taken its place away", async () => {
  const limit = Limiter({ concurrency: 2, rate: { count: 1, per: 10 } });
  const task = limit(limit(work("inner", 1))).run();
  limit.concurrency = 1;
  await assertGives(task, Ok("inner"), 11);
});

test("a borrower needs no room in the queue, unless it must wait", async () => {
  const limit = Limiter({ concurrency: 1, maxQueue: 0 });
  const inner = limit(Job.succeed(1));
  await assertGives(limit(inner).run(), Ok(1));
  await assertGives(
    limit(Job.from(() => (limit.pause(5), inner))).run(),
    queueFull(0),
  );
  assertCounts(limit, 0, 0);
});

test("a run borrows through cleanup, within, another Limiter and a Memo", async () => {
  const limit = Limiter({ concurrency: 1 });
  const inner = limit(Job.sleep(1));
  const ways: AnyJob[] = [
    Job.succeed().finally(() => inner),
    Job.within((enter) => after(1).then(() => enter(inner))),
    inner.into(Limiter({ concurrency: 1 })),
    Memo(() => inner)(),
    Job.from(({ signal }) => inner.run({ signal })),
  ];
  for (const job of ways) assertEquals(await limit(job).run(), Ok());
});

test("a lent place is held until its borrower has ended too", async () => {
  const limit = Limiter({ concurrency: 1 });
  const shared = Memo(() => limit(work("shared", 10)).zip(limit(work("b", 1))));
  await Promise.all([
    assertGives(limit(shared()).run(abortAt(1)), aborted(), 1),
    shared().run(),
    limit(work("next", 1)).run(),
  ]);
  assertEquals(log, ["start shared@0", "start next@10", "start b@11"]);
  assertCounts(limit, 0, 0);
});

test("the work of a Memo borrows from a run that joins it later", async () => {
  const limit = Limiter({ concurrency: 1 });
  const token = Memo(() => limit(work("token", 5)));
  const both = Jobs.all([limit(token().delay(1)), token()]);
  await assertGives(both.run(), Ok(["token", "token"]), 6);
});

test("the work of a Memo borrows from another run once the first has left", async () => {
  const limit = Limiter({ concurrency: 2 });
  const token = Memo(() => limit(work("token", 5)).delay(10));
  const call = limit(token());
  await Jobs.settle([call.timeout(3), call, call]).run().unwrap();
  assertEquals(log, ["start token@10"]);
});

test("the work of a Memo finds another lender when the one that it waits for leaves", async () => {
  const limit = Limiter({ concurrency: 1 });
  const token = Memo(() =>
    Jobs.all([limit(work("a", 5)), limit(work("b", 5))])
  );
  await Promise.all([
    assertGives(limit(token()).run(abortAt(1)), aborted(), 1),
    assertGives(limit(token()).run(), Ok(["a", "b"]), 10),
    token().run(),
  ]);
  assertEquals(log, ["start a@0", "start b@5"]);
  assertCounts(limit, 0, 0);
});

test("a run borrows no place from another Limiter", async () => {
  const outer = Limiter({ concurrency: 1 });
  const limit = Limiter({ concurrency: 1 });
  const nested = outer(limit(work("inner", 1)));
  await Jobs.all([limit(work("first", 10)), nested]).run().unwrap();
  assertEquals(log, ["start first@0", "start inner@10"]);
});

for (const [patience, start] of [[Infinity, 5], [2, 22]]) {
  test(`a run lends to a Memo only while one of its parts waits: ${patience} ms`, async () => {
    const limit = Limiter({ concurrency: 1 });
    const token = Memo(() => limit(work("token", 5)).delay(5));
    const parts = Jobs.settle([token().timeout(1), token().timeout(patience)]);
    await Jobs.all([limit(parts.zip(Job.sleep(20))), token()]).run().unwrap();
    assertEquals(log, [`start token@${start}`]);
  });
}

test("the work of a Memo borrows from a run that joins while its place is lent", async () => {
  const limit = Limiter({ concurrency: 1 });
  const token = Memo(() => limit(work("token", 5)));
  const busy = limit(Jobs.all([limit(work("own", 5)), token().delay(1)]));
  await Jobs.all([busy, token()]).run().unwrap();
  assertEquals(log, ["start own@0", "start token@5"]);
});

test("the work of a Memo borrows from each waiter, and turns to one that stays", async () => {
  const limit = Limiter({ concurrency: 2 });
  const parts = [work("a", 20), work("b", 5), work("c", 1)].map(limit);
  const call = limit(Memo(() => Jobs.all(parts).delay(1))());
  await Jobs.settle([call.timeout(2), call]).run().unwrap();
  assertEquals(log, ["start a@1", "start b@1", "start c@6"]);
  assertCounts(limit, 0, 0);
});

interface Call {
  /** Whether it runs as the shared work of its depth, and whether in a place. */
  way: "limited" | "shared" | "both";
  takes: number;
  cost: number;
  timeout: number;
  inner: Call[];
}
const calls = (depth: number): fc.Arbitrary<Call[]> =>
  depth === 0 ? fc.constant([]) : fc.array(
    fc.record({
      way: fc.constantFrom("limited", "limited", "shared", "both"),
      takes: fc.nat(6),
      cost: fc.nat(3),
      timeout: fc.oneof(fc.nat(25), fc.constant(Infinity)),
      inner: calls(depth - 1),
    }),
    { maxLength: 3 },
  );

Deno.test("random nested runs end, keep every limit, and leave nothing", async () => {
  const changes = fc.array(
    fc.record({
      at: fc.nat(30),
      pause: fc.nat(8),
      concurrency: fc.integer({ min: 1, max: 3 }),
    }),
    { maxLength: 3 },
  );
  const rates = fc.constantFrom(3, 6, Infinity);
  let borrowed = 0;
  await fc.assert(
    fc.asyncProperty(
      calls(3),
      changes,
      rates,
      (roots, changes, count) =>
        withClock(() => Date.now(), async () => {
          const limit = Limiter({ concurrency: 2, rate: { count, per: 5 } });
          const starts: { time: number; cost: number }[] = [];
          let [pausedUntil, working, active, most] = [0, 0, 0, 2];

          const shared = Memo((_depth: number, job: AnyJob) => job, {
            key: (depth) => depth,
          });
          const build = (call: Call, depth: number): AnyJob => {
            const job = limited(call, depth);
            const ways = {
              limited: job,
              shared: shared(depth, job),
              both: limit.costing(0)(shared(depth, job)),
            };
            return ways[call.way].timeout(call.timeout);
          };

          const limited = (
            { takes, cost, inner }: Call,
            depth: number,
          ): AnyJob =>
            Job.from(() => {
              const time = Date.now();
              starts.push({ time, cost });
              const spent = starts.filter((start) => start.time > time - 5)
                .reduce((sum, start) => sum + start.cost, 0);
              assert(time >= pausedUntil && spent <= count);
              assert(++working <= limit.running && limit.running <= most);
              if (++active > limit.running) borrowed++;
              return Job.sleep(takes);
            })
              .finally(() => working--)
              .andThen(() =>
                Jobs.settle(inner.map((call) => build(call, depth + 1)))
              )
              .finally(() => active--)
              .into(limit.costing(cost));

          await Promise.all([
            ...roots.map((call) => build(call, 0).run()),
            ...changes.map(async ({ at, pause, concurrency }) => {
              await after(at);
              pausedUntil = Math.max(pausedUntil, Date.now() + pause);
              most = Math.max(most, concurrency);
              limit.pause(pause);
              limit.concurrency = concurrency;
            }),
          ]);
          await flush();
          assertCounts(limit, 0, 0);
          assertEquals(countTimers(), 0);
        })(),
    ),
    { ...SETTINGS, numRuns: Number(Deno.env.get("TURNOUT_CASES") ?? 600) },
  );
  assert(borrowed > 100, `${borrowed}`);
});
