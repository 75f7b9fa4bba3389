import assert from "node:assert/strict";
import { after, test } from "node:test";
import { Job, Ok } from "@turnout/core";
import { expectType, gate, hangs, until } from "../../libraries/helpers.ts";
import { startCaller, startUpstream, times } from "../callers.ts";
import {
  countPlaces,
  redis,
  RedisError,
  whileDisconnected,
} from "../connection.ts";
import { sharedLimit } from "../shared_limit.ts";

after(() => redis.quit());

test("two processes with seeded timeouts keep to the limit, and lose no place", async (test) => {
  const { url: upstream, seen } = await startUpstream(test, 2);
  // No place expires, so one that is lost stays lost.
  const policy = { key: "two", places: 3, options: { lockTimeout: 3_600_000 } };
  const paths = times(90, "/work");
  const answers = await Promise.all(
    [1, 2].map((seed) =>
      startCaller(test, { upstream, policy, seed, paths, timeoutsBelow: 400 })
        .answers()
    ),
  );

  for (const tags of answers) {
    assert.deepEqual(new Set(tags), new Set(["Ok", "TimeoutError"]));
  }
  assert(seen.peak <= 3, `${seen.peak} calls were open at once`);
  assert.equal(await countPlaces("two"), 0);
});

test("the places of a killed process come back, and the limit holds", async (test) => {
  const { url: upstream, seen, countOpen, letGo } = await startUpstream(
    test,
    1,
  );
  // The living renew often, so that only the places of the dead expire.
  const options = { refreshInterval: 200 };
  const policy = { key: "killed", places: 3, options };
  const start = (paths: string[], more = {}) =>
    startCaller(test, { upstream, policy, seed: 3, paths, ...more });

  const victim = start(times(2, "/hold"));
  await until(() => countOpen() === 2);
  const survivor = start(times(60, "/work"), { timeoutsBelow: 400 });
  await until(() => seen.arrivals.length >= 2 + 5);
  await victim.kill();
  const tags = await survivor.answers();
  assert.deepEqual(new Set(tags), new Set(["Ok", "TimeoutError"]));

  // All three places can be had again, and no fourth.
  const heir = start(times(4, "/hold"));
  await until(() => countOpen() >= 3);
  letGo();
  assert.deepEqual(await heir.answers(), times(4, "Ok"));
  assert.deepEqual([seen.peak, await countPlaces("killed")], [3, 0]);
});

test("work that ignores its signal keeps its place until it ends", async () => {
  const timedOut = gate();
  const ended = gate();
  const task = Job.fromFallible(() => ended.opened).timeout(1)
    .finally(timedOut.open).into(sharedLimit("stubborn", 1)).run();

  await timedOut.opened;
  const seen = [await hangs(task), await countPlaces("stubborn")];
  ended.open();
  assert.equal((await task.unwrapErr()).name, "TimeoutError");
  assert.deepEqual([seen, await countPlaces("stubborn")], [[true, 1], 0]);
});

test("a run that waits for a place can time out, and its work never starts", async () => {
  const limit = sharedLimit("full", 1, { lockTimeout: 3_600_000 });
  const ended = gate();
  const holder = limit(Job.fromFallible(() => ended.opened)).run();
  await until(async () => await countPlaces("full") === 1);

  const waiter = limit(Job.from(() => assert.fail("The work started")));
  const error = await waiter.timeout(30).run().unwrapErr();
  ended.open();
  await holder.unwrap();
  assert.deepEqual([error.name, await countPlaces("full")], [
    "TimeoutError",
    0,
  ]);
});

test("a failure of Redis is an Err before the work, and none after it", async () => {
  const limit = sharedLimit("outage", 1);
  const job = limit(Job.succeed("Done"));
  expectType(job).toBe<Job<string, RedisError>>();
  assert(
    await whileDisconnected(() => job.run().unwrapErr()) instanceof RedisError,
  );

  const started = gate();
  const ended = gate();
  const task = limit(Job.from(() => {
    started.open();
    return ended.opened.then(() => Ok("Done"));
  })).run();
  await started.opened;
  const result = await whileDisconnected(() => {
    ended.open();
    return task;
  });
  assert.deepEqual([result, await countPlaces("outage")], [Ok("Done"), 1]);
});

test("a timeout waits for a silent Redis, until the client's commandTimeout", async (test) => {
  const other = redis.duplicate();
  test.after(() => other.quit());
  // Redis answers nothing more on this connection until the list has an item.
  const silence = redis.blpop("silence", 0);
  const job = Job.succeed().into(sharedLimit("silent", 2)).timeout(1);

  const patient = job.run();
  redis.options.commandTimeout = 50;
  const error = await job.run().unwrapErr();
  delete redis.options.commandTimeout;
  const wasWaiting = await hangs(patient);

  await other.lpush("silence", "over");
  await Promise.all([silence, patient.unwrapErr()]);
  assert.deepEqual([error.name, wasWaiting], ["TimeoutError", true]);
});

test("trap: a place that is found gone ends the process", async (test) => {
  const { url: upstream, countOpen } = await startUpstream(test, 1);
  const policy = { key: "gone", places: 1, options: { refreshInterval: 20 } };
  const caller = startCaller(test, {
    upstream,
    policy,
    seed: 0,
    paths: ["/hold"],
  });
  await until(() => countOpen() === 1);
  await redis.del("semaphore:gone");
  await assert.rejects(caller.answers(), /Lost semaphore/);
});

test("onLockLost hears of it instead", async () => {
  const lost = gate();
  const options = { refreshInterval: 20, onLockLost: lost.open };
  const job = Job.fromFallible(async () => {
    await redis.del("semaphore:heard");
    await lost.opened;
    return "Done";
  });
  assert.deepEqual(
    await sharedLimit("heard", 1, options)(job).run(),
    Ok("Done"),
  );
});
