// Random arrivals, outcomes, timeouts and aborts, against models that step
// through time. Each arrival and cancellation has a millisecond of its own, so
// the models need not know in which order the library takes two events that
// coincide: times are multiples of SLOT, plus an offset for the run and event.

import { assert, assertEquals } from "@std/assert";
import { Err, Job, Ok } from "@turnout/core";
import { Breaker, Limiter } from "@turnout/core/policy";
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
  policy: (job: Job<string, string>) => Job<string, string | Error>,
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
      .into(policy);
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

function limiterModel(
  runs: Run[],
  { concurrency = Infinity, maxQueue = Infinity, count = Infinity, per = 0 },
): Fate[] {
  const fates = new Map<Run, Fate>();
  const started: { start: number; end: number }[] = [];
  let queue: Run[] = [];
  const times = new Set(runs.flatMap((run) => [run.arrives, run.cancelledAt]));
  times.delete(Infinity);
  while (times.size > 0) {
    const now = Math.min(...times);
    times.delete(now);
    for (const run of queue.filter(({ cancelledAt }) => cancelledAt === now)) {
      fates.set(run, { end: now, outcome: run.cancelledBy });
    }
    queue = [
      ...queue.filter((run) => !fates.has(run)),
      ...runs.filter(({ arrives }) => arrives === now),
    ];
    while (
      queue.length > 0 &&
      started.filter(({ end }) => end > now).length < concurrency &&
      started.filter(({ start }) => start + per > now).length < count
    ) {
      const run = queue.shift()!;
      const fate = fateFrom(now, run);
      fates.set(run, fate);
      started.push({ start: now, end: fate.end });
      times.add(fate.end);
      if (per) times.add(now + per);
    }
    if (queue.length > maxQueue) {
      fates.set(queue.pop()!, { end: now, outcome: "QueueFullError" });
    }
  }
  return runs.map((run) => fates.get(run)!);
}

function breakerModel(runs: Run[], failures: number, cooldown: number) {
  const fates = new Map<Run, Fate>();
  const changes: [state: string, at: number][] = [];
  let streak = 0;
  let trial: Run | undefined;
  const events = runs.flatMap((run) => [
    { run, now: run.arrives },
    { run, now: fateFrom(run.arrives, run).end },
  ]).sort((a, b) => a.now - b.now);
  for (const { run, now } of events) {
    const [state, since] = changes.at(-1) ?? ["closed", -1];
    if (now === run.arrives) {
      if (trial || (state === "open" && now < since + cooldown)) {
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
    if (outcome === "ok" || outcome === "Denied") {
      streak = 0;
      if (state === "half-open") changes.push(["closed", now]);
    } else if (outcome === "Down") {
      if (state === "half-open" || ++streak === failures) {
        changes.push(["open", now]);
      }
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
    fc.asyncProperty(RUNS, options, (runs, options) =>
      inFakeTime(async () => {
        const { concurrency = Infinity, maxQueue = Infinity, rate } = options;
        const limit = Limiter({ ...options, concurrency });
        const fates = await fatesUnder(limit, runs, (working) => {
          assert(working <= limit.running && limit.running <= concurrency);
          assert(limit.waiting <= maxQueue);
        });
        assertEquals(
          fates,
          limiterModel(runs, { concurrency, maxQueue, ...rate }),
        );
        assertCounts(limit, 0, 0);
        assertEquals(countTimers(), 0);
        for (const { start, outcome } of fates) {
          outcomes.add(start === undefined ? `${outcome} unstarted` : outcome);
        }
      })),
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
      fc.integer({ min: 1, max: 3 }),
      slots(3),
      (runs, failures, cooldown) =>
        inFakeTime(async () => {
          const changes: [string, number][] = [];
          const guard = Breaker({
            failures,
            cooldown,
            when: (error) => error === "Down",
            onChange(state) {
              transitions.add(`${changes.at(-1)?.[0] ?? "closed"} > ${state}`);
              changes.push([state, Date.now()]);
            },
          });
          assertEquals(
            { fates: await fatesUnder(guard, runs), changes },
            breakerModel(runs, failures, cooldown),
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
