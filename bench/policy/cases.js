import { Job, Jobs } from "@turnout/core";
import { Breaker, Limiter } from "@turnout/core/policy";
import { circuitBreaker, ConsecutiveBreaker, handleAll } from "cockatiel";
import pLimit from "p-limit";
import { CONCURRENCY, load, range } from "../domain.js";

export const CALLS = 10_000;
const ids = range(CALLS);

const loadJob = (id) => Job.fromFallible(() => load(id));
const sum = (values) => values.reduce((total, value) => total + value, 0);

// The policies last, as a server's do. Each call builds its Job and runs it.
const limit = Limiter({ concurrency: CONCURRENCY });
const peerLimit = pLimit(CONCURRENCY);
const guard = Breaker({ failures: 5, cooldown: 30_000 });
const peerGuard = circuitBreaker(handleAll, {
  breaker: new ConsecutiveBreaker(5),
  halfOpenAfter: 30_000,
});

const noPolicy = (job) => job;

const allAtOnce = (policy) => async () => {
  const tasks = ids.map((id) => loadJob(id).into(policy).run());
  return sum((await Promise.all(tasks)).map((result) => result.unwrap()));
};

const inOneRun = (policy) => async () =>
  sum(
    await Jobs.traverse(ids, (id) => loadJob(id).into(policy)).run().unwrap(),
  );

const peerAllAtOnce = async () =>
  sum(await Promise.all(ids.map((id) => peerLimit(() => load(id)))));

const oneByOne = (policy) => async () => {
  let total = 0;
  for (const id of ids) {
    total += (await loadJob(id).into(policy).run()).unwrap();
  }
  return total;
};

/**
 * Ours, the peer's, and our runs without the policy, in this order. Each makes all the calls, and
 * gives the sum of their values.
 */
export const speed = {
  "10,000 calls at concurrency 16": {
    turnout: allAtOnce(limit),
    "p-limit": peerAllAtOnce,
    bare: allAtOnce(noPolicy),
  },
  "The same, as members of one run": {
    turnout: inOneRun(limit),
    "p-limit": peerAllAtOnce,
    bare: inOneRun(noPolicy),
  },
  "A call through a closed breaker": {
    turnout: oneByOne(guard),
    async cockatiel() {
      let total = 0;
      for (const id of ids) total += await peerGuard.execute(() => load(id));
      return total;
    },
    bare: oneByOne(noPolicy),
  },
};

/** The order in which `n` waiting runs are cancelled; none are if it is empty. */
export const growth = {
  "Waiting runs, all served": () => [],
  "Waiting runs, cancelled first to last": range,
  "Waiting runs, cancelled last to first": (n) => range(n).reverse(),
  // A prime that divides no size, so every run comes up once.
  "Waiting runs, cancelled all over the queue": (n) =>
    range(n).map((index) => index * 7_919 % n),
};
