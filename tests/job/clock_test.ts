// Fake timers that leave `performance.now` alone.
import FakeTimers from "@sinonjs/fake-timers";
import { assert, assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import { Breaker, Limiter, Memo } from "@turnout/core/policy";
import { assertGives, flush, inFakeTime } from "./helpers.ts";

/** Adds a test in which the clock crawls from 100.3, as the real one would. */
function test(name: string, body: () => unknown) {
  for (const crawl of [0, 0.001]) {
    Deno.test(
      `${name}, on a clock that ${crawl ? "crawls" : "stands still"}`,
      inFakeTime(() => {
        let reading = 100.3;
        performance.now = () => reading += crawl;
        return body();
      }),
    );
  }
}

const flaky = Job.from(({ attempt }) => Err(attempt));
const until = (deadline: number, delay: number) => ({
  delay,
  maxAttempts: 99,
  when: (_: unknown, { elapsed }: { elapsed: number }) => elapsed < deadline,
});

test("elapsed counts the waits of a retry", async () => {
  await assertGives(flaky.retry(until(2_500, 1_000)).run(), Err(4), 3_000);
});

test("elapsed counts waits that are too short to prove anything", async () => {
  await assertGives(flaky.retry(until(3, 1)).run(), Err(4), 3);
});

test("elapsed counts the sleeps and timeouts inside the attempts", async () => {
  const slow = Job.sleep(Infinity).timeout(400).orElse(() => flaky.delay(600));
  await assertGives(slow.retry(until(2_500, 0)).run(), Err(3), 3_000);
});

test("a rate starts each run on the tick", async () => {
  const limit = Limiter({ rate: { count: 1, per: 1_000 } });
  const stamp = Job.from(() => Ok(Date.now())).into(limit);
  assertEquals(
    await Jobs.all(Array(6).fill(stamp)).run(),
    Ok([0, 1_000, 2_000, 3_000, 4_000, 5_000]),
  );
});

test("a sleep ends the cooldown of a Breaker and the ttl of a Memo", async () => {
  const guard = Breaker({ failures: 1, cooldown: 1_000 });
  let loads = 0;
  const load = Memo(() => Job.succeed(++loads), { ttl: 1_000 });
  await guard(Job.fail("Down")).run().unwrapErr();
  assertEquals([await load().run(), guard.state], [Ok(1), "open"]);
  assertEquals(await load().delay(1_000).run(), Ok(2));
  assertEquals(guard.state, "half-open");
});

Deno.test("the clock neither goes back nor stands still once fake timers are removed", async () => {
  let reading = 0;
  performance.now = () => reading;
  const clock = FakeTimers.install({ toFake: ["setTimeout", "clearTimeout"] });
  const guard = Breaker({ failures: 1, cooldown: 100 });
  try {
    const task = guard(Job.fail("Down").delay(60_000)).run();
    await flush();
    clock.next();
    await task.unwrapErr();
    clock.uninstall();

    const refusal = await guard(Job.succeed()).run().unwrapErr();
    assertEquals(refusal.retryAfter, 100);
    reading += 100;
    assert(guard.state === "half-open");
  } finally {
    Reflect.deleteProperty(performance, "now");
  }
});

Deno.test("the clock ticks again once a stub of it is removed", async () => {
  performance.now = () => 30_000;
  await Job.sleep(1).run().unwrap();
  let reading = 0;
  performance.now = () => reading;
  try {
    const guard = Breaker({ failures: 1, cooldown: 10 });
    await guard(Job.fail("Down")).run().unwrapErr();
    reading += 10;
    assertEquals(guard.state, "half-open");
  } finally {
    Reflect.deleteProperty(performance, "now");
  }
});

Deno.test(
  "a clock that ticks rarely is not made to run fast by what timers prove",
  inFakeTime(async () => {
    performance.now = () => Date.now() - Date.now() % 100;
    const guard = Breaker({ failures: 1, cooldown: 150 });
    await guard(Job.fail("Down")).run().unwrapErr();
    await Job.sleep(40).repeat({ times: 3 }).run().unwrap();
    assertEquals([Date.now(), guard.state], [120, "open"]);
  }),
);
