// A policy of one's own whose take is async, as docs/policy.md discusses it.
import assert from "node:assert/strict";
import { after, test, type TestContext } from "node:test";
import { Semaphore } from "redis-semaphore";
import { Job, Ok } from "@turnout/core";
import { gate, until } from "../../libraries/helpers.ts";
import { countPlaces, redis } from "../connection.ts";

after(() => redis.quit());

const PLACES = 3;

type Policy = (
  take: Job<void, unknown>,
  job: Job<unknown, unknown>,
  giveBack: () => Promise<void>,
) => Job<unknown, unknown>;

const onFinally: Policy = (take, job, giveBack) =>
  Job.from(() => take).andThen(() => job).finally(giveBack);

const onUsing: Policy = (take, job, giveBack) =>
  Job.using(take, () => job, giveBack);

/** Gives a Job under `policy`, and the promise of each `acquire` that it calls. */
function limited(
  test: TestContext,
  key: string,
  policy: Policy,
  job: Job<unknown, unknown>,
) {
  const takes: Promise<void>[] = [];
  const whole = Job.from(() => {
    // No place expires, so one that is lost stays lost.
    const place = new Semaphore(redis, key, PLACES, { lockTimeout: 3_600_000 });
    test.after(() => place.stopRefresh());
    const take = Job.fromFallible(() => {
      takes.push(place.acquire());
      return takes.at(-1)!;
    });
    return policy(take, job, () => place.release());
  });
  return { whole, takes };
}

/** Aborts a run for each place while Redis has yet to answer its take. */
async function abortWhileTaking(
  test: TestContext,
  key: string,
  policy: Policy,
) {
  const { whole, takes } = limited(test, key, policy, Job.succeed());
  for (let run = 0; run < PLACES; run++) {
    const caller = new AbortController();
    const task = whole.run({ signal: caller.signal });
    caller.abort();
    await task.unwrapErr();
  }
  assert.equal((await Promise.all(takes)).length, PLACES);
}

test("trap: a policy on Job.from and finally loses every place", async (test) => {
  // Left alone, it works.
  const { whole } = limited(test, "finally", onFinally, Job.succeed("Done"));
  assert.deepEqual(await whole.run(), Ok("Done"));
  assert.equal(await countPlaces("finally"), 0);

  await abortWhileTaking(test, "finally", onFinally);
  const next = new Semaphore(redis, "finally", PLACES, {
    lockTimeout: 3_600_000,
    acquireAttemptsLimit: 5,
  });
  assert.equal(await next.tryAcquire(), false);
  assert.equal(await countPlaces("finally"), PLACES);
});

test("a policy on Job.using loses none", async (test) => {
  await abortWhileTaking(test, "using", onUsing);
  await until(async () => await countPlaces("using") === 0);
});

test("on Job.using, work that ignores its signal holds no place", async (test) => {
  const ended = gate();
  const stubborn = Job.fromFallible(() => ended.opened).timeout(1);
  await limited(test, "prompt", onUsing, stubborn).whole.run().unwrapErr();
  assert.equal(await countPlaces("prompt"), 0);
  ended.open();
});
