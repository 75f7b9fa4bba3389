import { Job } from "@turnout/core";
import { Breaker, Limiter, Memo } from "@turnout/core/policy";
import * as cockatiel from "cockatiel";
import * as Effect from "effect/Effect";
import * as Exit from "effect/Exit";
import * as Semaphore from "effect/Semaphore";
import pLimit from "p-limit";
import pMemoize from "p-memoize";
import { CONCURRENCY, load, range } from "../domain.js";

export const CALLS = 10_000;
const AT_ONCE = 1_000;
const [TIMEOUT, FAILURES, COOLDOWN, ATTEMPTS] = [2_000, 5, 30_000, 3];
const ids = range(CALLS);

/** Work that reads its signal, as `fetch` does. */
const loadUnlessAborted = (id, signal) =>
  signal.aborted ? Promise.reject(signal.reason) : load(id);
const loadJob = (id) => Job.fromFallible(() => load(id));

// The policies last, as a server's do. Each call builds its Job and runs it.
const limit = Limiter({ concurrency: CONCURRENCY });
const guard = Breaker({ failures: FAILURES, cooldown: COOLDOWN });
const memo = Memo(loadJob, { ttl: Infinity, max: CALLS });

const bulkhead = cockatiel.bulkhead(CONCURRENCY, Infinity);
const circuit = cockatiel.circuitBreaker(cockatiel.handleAll, {
  breaker: new cockatiel.ConsecutiveBreaker(FAILURES),
  halfOpenAfter: COOLDOWN,
});
const wrapped = cockatiel.wrap(
  cockatiel.retry(cockatiel.handleAll, {
    maxAttempts: ATTEMPTS - 1,
    backoff: new cockatiel.ExponentialBackoff(),
  }),
  bulkhead,
  circuit,
  // By default it also aborts the signal after a success, which costs it more.
  cockatiel.timeout(TIMEOUT, {
    strategy: cockatiel.TimeoutStrategy.Aggressive,
    abortOnReturn: false,
  }),
);

const semaphore = Semaphore.makeUnsafe(CONCURRENCY);
let streak = 0;
/** Effect has no circuit breaker. This is the least that a closed one does. */
const countFailures = (effect) =>
  Effect.suspend(() =>
    streak >= FAILURES ? Effect.fail("Open") : Effect.onExit(effect, (exit) => {
      streak = Exit.isSuccess(exit) ? 0 : streak + 1;
      return Effect.void;
    })
  );

const peerLimit = pLimit(CONCURRENCY);
const peerMemo = pMemoize(load);

const stacked = {
  turnout: (id) =>
    Job.fromFallible(({ signal }) => loadUnlessAborted(id, signal))
      .timeout(TIMEOUT).into(guard).into(limit).retry({ maxAttempts: ATTEMPTS })
      .run(),
  cockatiel: (id) =>
    wrapped.execute(({ signal }) => loadUnlessAborted(id, signal)),
  effect: (id) =>
    Effect.tryPromise((signal) => loadUnlessAborted(id, signal)).pipe(
      Effect.timeout(TIMEOUT),
      countFailures,
      Semaphore.withPermit(semaphore),
      Effect.retry({ times: ATTEMPTS - 1 }),
      Effect.runPromise,
    ),
};

const valueOf = (outcome) =>
  typeof outcome === "number" ? outcome : outcome.unwrap();

async function oneByOne(call) {
  let total = 0;
  for (const id of ids) total += valueOf(await call(id));
  return total;
}

async function atOnce(call) {
  let total = 0;
  for (let from = 0; from < CALLS; from += AT_ONCE) {
    const calls = ids.slice(from, from + AT_ONCE).map((id) => call(id));
    for (const outcome of await Promise.all(calls)) total += valueOf(outcome);
  }
  return total;
}

/**
 * What is timed. `drive` makes all the calls of one library, and gives the sum of
 * their values. `calls` has ours first. The targets are as in workloads.js.
 */
export const speed = {
  "Timeout, breaker, limiter and retry, one by one": {
    drive: oneByOne,
    calls: stacked,
    target: 0.8,
  },
  "The same, 1,000 at once": {
    drive: atOnce,
    calls: stacked,
    target: 0.8,
    targets: { bun: 1.1 },
  },
  "Limiter alone, 1,000 at once": {
    drive: atOnce,
    calls: {
      turnout: (id) => loadJob(id).into(limit).run(),
      cockatiel: (id) => bulkhead.execute(() => load(id)),
      "p-limit": (id) => peerLimit(() => load(id)),
    },
    target: 2.5,
    targets: { bun: 3.3 },
  },
  "Closed Breaker alone, one by one": {
    drive: oneByOne,
    calls: {
      turnout: (id) => loadJob(id).into(guard).run(),
      cockatiel: (id) => circuit.execute(() => load(id)),
    },
    target: 4,
  },
  "A hit of Memo, one by one": {
    drive: oneByOne,
    calls: { turnout: (id) => memo(id).run(), "p-memoize": peerMemo },
  },
};

/** The order in which `n` waiting runs are cancelled; none are if it is empty. */
export const cancellations = {
  "all served": () => [],
  "cancelled first to last": range,
  "cancelled last to first": (n) => range(n).reverse(),
  // A prime that divides no size, so every run comes up once.
  "cancelled all over the queue": (n) =>
    range(n).map((index) => index * 7_919 % n),
};

/** Each makes a Job whose first run waits for `gate`, and whose others wait for that. */
export const waits = {
  "Waiting for a Limiter": (gate) =>
    Job.from(() => gate).into(Limiter({ concurrency: 1 })),
  "Waiting for one key of a Memo": (gate) => Memo(() => gate)(),
};
