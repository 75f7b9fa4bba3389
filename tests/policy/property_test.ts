// Random arrivals, outcomes, timeouts and aborts, against models that step
// through time. Each arrival and cancellation has a millisecond of its own, so
// the models need not know in which order the library takes two events that
// coincide: times are multiples of SLOT, plus an offset for the run and event.

import { assert, assertEquals } from "@std/assert";
import { Err, Job, Ok } from "@turnout/core";
import { Breaker, Limiter, Memo } from "@turnout/core/policy";
import fc from "fast-check";
import { abortAt, after, BUG, countTimers, crash } from "../job/helpers.ts";
import { SETTINGS } from "../properties/settings.ts";
import { assertCounts, withClock } from "./helpers.ts";

const SLOT = 10_000;
const MOST_RUNS = 12;

const slots = (max: number) => fc.nat(max).map((count) => count * SLOT);
const sometimes = <T>(arbitrary: fc.Arbitrary<T>) =>
  fc.option(arbitrary, { nil: undefined, freq: 2 });

const RUNS = fc.array(
  fc.record({
    arrives: slots(12),
    takes: slots(4),
    cleanup: slots(2),
    gives: fc.constantFrom("ok", "Down", "Down", "Denied", "bug"),
    cost: fc.constantFrom(1, 1, 0, 2),
    key: fc.constantFrom("a", "a", "b", "c"),
    cancel: sometimes(fc.record({
      by: fc.constantFrom("TimeoutError", "AbortError"),
      after: slots(6),
    })),
  }),
  { maxLength: MOST_RUNS, size: "max" },
).map((runs) =>
  runs.map(({ arrives, cancel, ...run }, id) => ({
    ...run,
    arrives: arrives + id * 200,
    cancelledBy: cancel?.by,
    cancelledAt: cancel ? arrives + id * 200 + cancel.after + 100 : Infinity,
    // A chain of runs, each started by the last one's end, gains under 100 ms.
    takes: run.takes + 1,
    cleanup: run.cleanup + 1,
  }))
);
type Run = typeof RUNS extends fc.Arbitrary<(infer Each)[]> ? Each : never;

/** When a run started, if it did; when it ended; and how. */
interface Fate {
  start?: number;
  end: number;
  outcome: unknown;
}

/** The fate of a run that starts at `start`. */
function fateFrom(start: number, run: Run): Fate {
  const end = Math.min(start + run.takes, run.cancelledAt) + run.cleanup;
  const outcome = run.cancelledAt < end ? run.cancelledBy : run.gives;
  return { start, end, outcome };
}

/** Runs them for real. `check` is called as each starts and as each ends. */
function fatesUnder(
  policy: (job: Job<string, string>, run: Run) => Job<string, string | Error>,
  runs: Run[],
  check: (working: number) => void = () => {},
): Promise<Fate[]> {
  let working = 0;
  return Promise.all(runs.map(async (run) => {
    await after(run.arrives);
    const started: { start?: number } = {};
    const job = Job.from(() => {
      started.start = Date.now();
      check(++working);
      return Job.sleep(run.takes);
    })
      .finally(() => Job.sleep(run.cleanup).map(() => check(--working)))
      .andThen(() =>
        run.gives === "bug"
          ? crash()
          : run.gives === "ok"
          ? Ok("ok")
          : Err(run.gives)
      )
      .into((job) => policy(job, run));
    const ms = run.cancelledAt - run.arrives;
    const options = run.cancelledBy === "AbortError" ? abortAt(ms) : {};
    const outcome = await job
      .timeout(run.cancelledBy === "TimeoutError" ? ms : Infinity)
      .run(options)
      .then(
        (result) =>
          result.unwrapOrElse((error) =>
            typeof error === "string" ? error : error.name
          ),
        (thrown) => thrown === BUG ? "bug" : thrown,
      );
    const end = Date.now();
    // The timer of the abort must be over before timers are counted.
    if ("signal" in options && run.cancelledAt > end) {
      await after(run.cancelledAt - end);
    }
    return { ...started, end, outcome };
  }));
}

/** A call of `pause`, and a new concurrency with it. */
const CHANGES = fc.array(
  fc.record({
    at: slots(14),
    pause: slots(3),
    concurrency: fc.integer({ min: 1, max: 3 }),
  }),
  { maxLength: 2 },
).map((changes) =>
  changes.map(({ at, ...change }, id) => ({
    ...change,
    at: at + 5_000 + id * 1_000,
  }))
);
type Changes = typeof CHANGES extends fc.Arbitrary<infer All> ? All : never;

function limiterModel(
  runs: Run[],
  changes: Changes,
  { concurrency = Infinity, maxQueue = Infinity, count = Infinity, per = 0 },
): Fate[] {
  const fates = new Map<Run, Fate>();
  const started: { start: number; end: number; cost: number }[] = [];
  let queue: Run[] = [];
  let pausedUntil = 0;
  const times = new Set([
    ...runs.flatMap((run) => [run.arrives, run.cancelledAt]),
    ...changes.flatMap(({ at, pause }) => [at, at + pause]),
  ]);
  times.delete(Infinity);
  while (times.size > 0) {
    const now = Math.min(...times);
    times.delete(now);
    for (const change of changes.filter(({ at }) => at === now)) {
      pausedUntil = Math.max(pausedUntil, now + change.pause);
      concurrency = change.concurrency;
    }
    for (const run of queue.filter(({ cancelledAt }) => cancelledAt === now)) {
      fates.set(run, { end: now, outcome: run.cancelledBy });
    }
    queue = [
      ...queue.filter((run) => !fates.has(run)),
      ...runs.filter(({ arrives }) => arrives === now),
    ];
    const spent = () =>
      started.filter(({ start }) => start + per > now)
        .reduce((sum, { cost }) => sum + cost, 0);
    while (
      queue.length > 0 && now >= pausedUntil &&
      started.filter(({ end }) => end > now).length < concurrency &&
      spent() + Math.min(queue[0].cost, count) <= count
    ) {
      const run = queue.shift()!;
      const fate = fateFrom(now, run);
      fates.set(run, fate);
      const cost = Math.min(run.cost, count);
      started.push({ start: now, end: fate.end, cost });
      times.add(fate.end);
      if (per) times.add(now + per);
    }
    if (queue.length > maxQueue) {
      fates.set(queue.pop()!, { end: now, outcome: "QueueFullError" });
    }
  }
  return runs.map((run) => fates.get(run)!);
}

const BREAKERS = fc.record({
  failures: fc.integer({ min: 1, max: 3 }),
  cooldown: slots(3),
  ignoresDenied: fc.boolean(),
  // Two runs end less than half a slot from a whole number of slots apart, so no
  // bucket lies on the edge of this window.
  failureRate: sometimes(fc.record({
    above: fc.constantFrom(0, 0.3, 0.5),
    per: slots(8).map((ms) => ms + SLOT / 2),
  })),
});
type Settings = typeof BREAKERS extends fc.Arbitrary<infer All> ? All : never;

function breakerModel(
  runs: Run[],
  { failures, cooldown, ignoresDenied, failureRate }: Settings,
) {
  const fates = new Map<Run, Fate>();
  const changes: [state: string, at: number][] = [];
  let counted: { at: number; hasFailed: boolean }[] = [];
  let trial: Run | undefined;
  const events = runs.flatMap((run) => [
    { run, now: run.arrives },
    { run, now: fateFrom(run.arrives, run).end },
  ]).sort((a, b) => a.now - b.now);
  for (const { run, now } of events) {
    const [state, since] = changes.at(-1) ?? ["closed", -1];
    if (now === run.arrives) {
      const isOnTrial = trial &&
        now < trial.arrives + Math.max(cooldown, 10_000);
      if (isOnTrial || (state === "open" && now < since + cooldown)) {
        fates.set(run, { end: now, outcome: "CircuitOpenError" });
        continue;
      }
      fates.set(run, fateFrom(now, run));
      if (state !== "closed") trial = run;
      if (state === "open") changes.push(["half-open", now]);
      continue;
    }
    if (trial === run) trial = undefined;
    const { outcome } = fates.get(run)!;
    if (run.arrives < since) continue;
    const hasFailed = outcome === "Down";
    const isUp = outcome === "ok" || (outcome === "Denied" && !ignoresDenied);
    if (!hasFailed && !isUp) continue;
    counted.push({ at: now, hasFailed });
    const recent = failureRate
      ? counted.filter(({ at }) => at > now - failureRate.per)
      : counted.slice(-failures);
    const failed = recent.filter((each) => each.hasFailed).length;
    const isDown = hasFailed && failed >= failures &&
      failed / recent.length > (failureRate?.above ?? 0);
    if (state === "half-open" || isDown) {
      changes.push([hasFailed ? "open" : "closed", now]);
      counted = [];
      trial = undefined;
    }
  }
  return { fates: runs.map((run) => fates.get(run)!), changes };
}

const inFakeTime = (body: () => unknown) => withClock(() => Date.now(), body)();

Deno.test("Limiter starts and ends every run when its model does", async () => {
  const outcomes = new Set();
  const options = fc.record({
    concurrency: sometimes(fc.integer({ min: 1, max: 3 })),
    rate: sometimes(fc.record({
      count: fc.integer({ min: 1, max: 3 }),
      per: slots(5).map((ms) => ms + 2),
    })),
    maxQueue: sometimes(fc.nat(3)),
  }).filter(({ concurrency, rate }) => !!(concurrency ?? rate));
  await fc.assert(
    fc.asyncProperty(
      RUNS,
      CHANGES,
      options,
      (runs, changes, options) =>
        inFakeTime(async () => {
          const { concurrency = Infinity, maxQueue = Infinity, rate } = options;
          const limit = Limiter({ ...options, concurrency });
          const most = Math.max(
            concurrency,
            ...changes.map((c) => c.concurrency),
          );
          const [fates] = await Promise.all([
            fatesUnder(
              (job, { cost }) =>
                job.into(limit.costing(Math.min(cost, rate?.count ?? cost))),
              runs,
              (working) => {
                assert(working <= limit.running && limit.running <= most);
                assert(limit.waiting <= maxQueue);
              },
            ),
            ...changes.map(async (change) => {
              await after(change.at);
              limit.concurrency = change.concurrency;
              limit.pause(change.pause);
            }),
          ]);
          assertEquals(
            fates,
            limiterModel(runs, changes, { concurrency, maxQueue, ...rate }),
          );
          assertCounts(limit, 0, 0);
          assertEquals(countTimers(), 0);
          for (const { start, outcome } of fates) {
            outcomes.add(
              start === undefined ? `${outcome} unstarted` : outcome,
            );
          }
        }),
    ),
    SETTINGS,
  );
  assertEquals([...outcomes].sort(), [
    "AbortError",
    "AbortError unstarted",
    "Denied",
    "Down",
    "QueueFullError unstarted",
    "TimeoutError",
    "TimeoutError unstarted",
    "bug",
    "ok",
  ]);
});

Deno.test("Breaker refuses runs and changes state when its model does", async () => {
  const transitions = new Set();
  await fc.assert(
    fc.asyncProperty(
      RUNS,
      BREAKERS,
      (runs, settings) =>
        inFakeTime(async () => {
          const changes: [string, number][] = [];
          const guard = Breaker({
            ...settings,
            ignore: (error) => settings.ignoresDenied && error === "Denied",
            when: (error) => error === "Down",
            onChange(state) {
              transitions.add(`${changes.at(-1)?.[0] ?? "closed"} > ${state}`);
              changes.push([state, Date.now()]);
            },
          });
          assertEquals(
            { fates: await fatesUnder(guard, runs), changes },
            breakerModel(runs, settings),
          );
          assertEquals(countTimers(), 0);
        }),
    ),
    SETTINGS,
  );
  assertEquals([...transitions].sort(), [
    "closed > open",
    "half-open > closed",
    "half-open > open",
    "open > half-open",
  ]);
});

/** A run of the work for a key, and those who wait for it. */
interface Flight {
  readonly first: Run;
  readonly waiters: Set<Run>;
}

function memoModel(runs: Run[], forgets: Changes, ttl: number, max: number) {
  const fates = new Map<Run, Fate>();
  const joined = new Map<Run, Flight>();
  const flights = new Map<string, Flight>();
  /** When each value expires, least recently used first. */
  const kept = new Map<string, number>();
  const close = (flight: Flight) =>
    flights.get(flight.first.key) === flight &&
    flights.delete(flight.first.key);

  function arrive(run: Run, now: number) {
    const expires = kept.get(run.key) ?? 0;
    kept.delete(run.key);
    if (now < expires) {
      kept.set(run.key, expires);
      return fates.set(run, { end: now, outcome: "ok" });
    }
    const flight = flights.get(run.key) ?? { first: run, waiters: new Set() };
    flights.set(run.key, flight);
    joined.set(run, flight);
    flight.waiters.add(run);
  }

  function leave(run: Run, end: number, outcome: unknown) {
    const flight = joined.get(run);
    if (!flight?.waiters.delete(run)) return;
    const started = flight.first === run ? { start: run.arrives } : {};
    fates.set(run, { ...started, end, outcome });
    if (flight.waiters.size === 0) close(flight);
  }

  function land(run: Run, now: number) {
    const flight = joined.get(run);
    if (flight?.first !== run) return;
    if (close(flight) && run.gives === "ok" && ttl > 0) {
      for (const [key, expires] of kept) {
        if (kept.size < max && now < expires) break;
        kept.delete(key);
      }
      kept.set(run.key, now + ttl);
    }
    for (const waiter of flight.waiters) leave(waiter, now, run.gives);
  }

  const events: [number, (now: number) => unknown][] = [
    ...runs.flatMap((run): typeof events => [
      [run.arrives, (now) => arrive(run, now)],
      [run.cancelledAt, (now) => leave(run, now, run.cancelledBy)],
      [run.arrives + run.takes + run.cleanup, (now) => land(run, now)],
    ]),
    ...forgets.map(({ at, pause }): (typeof events)[0] => [at, () => {
      for (const key of pause ? "a" : "abc") {
        flights.delete(key);
        kept.delete(key);
      }
    }]),
  ];
  for (const [now, happen] of events.sort(([a], [b]) => a - b)) happen(now);
  return runs.map((run) => fates.get(run)!);
}

Deno.test("Memo shares, keeps and cancels work when its model does", async () => {
  const outcomes = new Set();
  const ttls = sometimes(slots(6).map((ms) => ms + 50));
  const sizes = fc.integer({ min: 1, max: 3 });
  await fc.assert(
    fc.asyncProperty(
      RUNS,
      CHANGES,
      ttls,
      sizes,
      (runs, forgets, ttl, max) =>
        inFakeTime(async () => {
          const memo = Memo((_key: string, job?: Job<string, string>) => job!, {
            key: (key) => key,
            ttl,
            max,
          });
          let working = 0;
          const [fates] = await Promise.all([
            fatesUnder(
              (job, { key }) => memo(key, job),
              runs,
              (n) => working = n,
            ),
            ...forgets.map(async ({ at, pause }) => {
              await after(at);
              if (pause) memo.forget("a");
              else memo.clear();
            }),
          ]);
          assertEquals(fates, memoModel(runs, forgets, ttl ?? 0, max));
          // Work that all have left has only its cleanup to finish.
          await after(2 * SLOT + 2);
          assertEquals([working, countTimers()], [0, 0]);
          for (const { start, outcome } of fates) {
            outcomes.add(
              `${outcome} ${start === undefined ? "shared" : "own"}`,
            );
          }
        }),
    ),
    SETTINGS,
  );
  // An Ok, two Errs, a bug and two cancellations, each in both ways.
  assertEquals(outcomes.size, 12);
});
