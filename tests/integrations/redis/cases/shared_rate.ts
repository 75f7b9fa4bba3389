import assert from "node:assert/strict";
import { after, test } from "node:test";
import { RateLimiterRedis, RateLimiterRes } from "rate-limiter-flexible";
import { Job, Ok, UnknownError } from "@turnout/core";
import { expectType, until } from "../../libraries/helpers.ts";
import { startCaller, startUpstream, times } from "../callers.ts";
import { redis, RedisError, whileDisconnected } from "../connection.ts";
import { sharedRate } from "../shared_rate.ts";

after(() => redis.quit());

const PER_SECOND = 8;

/**
 * Fails if a call came before the window that had room for it could begin. A
 * slow machine only makes calls later.
 */
function assertKeptToRate(arrivals: number[]) {
  assert(arrivals.length > PER_SECOND, "Too few calls came to need a limit");
  const early = arrivals.filter((ms, index) =>
    ms < Math.floor(index / PER_SECOND) * 1_000
  );
  assert.deepEqual(early, []);
}

test("two processes with seeded timeouts keep to the rate", async (test) => {
  const { url: upstream, seen } = await startUpstream(test, 2);
  const policy = { key: "two", perSecond: PER_SECOND };
  const paths = times(16, "/work");
  const answers = await Promise.all(
    [1, 2].map((seed) =>
      startCaller(test, { upstream, policy, seed, paths, timeoutsBelow: 2_000 })
        .answers()
    ),
  );

  assert.deepEqual(new Set(answers.flat()), new Set(["Ok", "TimeoutError"]));
  assertKeptToRate(seen.arrivals);
});

test("a killed process neither breaks the rate nor blocks the other", async (test) => {
  const { url: upstream, seen } = await startUpstream(test, 2);
  const policy = { key: "killed", perSecond: PER_SECOND };
  const start = (paths: string[]) =>
    startCaller(test, { upstream, policy, seed: 0, paths });

  const victim = start(times(12, "/hold"));
  const survivor = start(times(12, "/work"));
  await until(() => seen.arrivals.length >= PER_SECOND);
  await victim.kill();

  assert.deepEqual(await survivor.answers(), times(12, "Ok"));
  assertKeptToRate(seen.arrivals);
});

test("a run that waits can time out, and its work never starts", async () => {
  let starts = 0;
  const job = Job.from(() => Ok(++starts)).into(sharedRate("slow", 1, 3_600));
  expectType(job).toBe<Job<number, RedisError>>();
  assert.deepEqual(await job.run(), Ok(1));
  assert.equal((await job.timeout(50).run().unwrapErr()).name, "TimeoutError");
  assert.equal(starts, 1);
});

test("a failure of Redis is an Err", async () => {
  const job = Job.succeed().into(sharedRate("outage", 1, 1));
  const error = await whileDisconnected(() => job.run().unwrapErr());
  assert(error instanceof RedisError);
});

test("trap: lifted as it is, a refusal has the tag of an outage", async () => {
  const limiter = new RateLimiterRedis({
    storeClient: redis,
    points: 1,
    duration: 3_600,
  });
  const consume = Job.fromFallible(() => limiter.consume("careless"));
  await consume.run().unwrap();
  const refusal = await consume.run().unwrapErr();
  const outage = await whileDisconnected(() => consume.run().unwrapErr());

  assert(refusal instanceof UnknownError && outage instanceof UnknownError);
  assert(refusal.cause instanceof RateLimiterRes);
  assert(outage.cause instanceof Error);
});
