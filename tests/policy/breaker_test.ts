import { assertEquals, assertThrows } from "@std/assert";
import { Err, Job, Ok } from "@turnout/core";
import { Breaker, type BreakerOptions } from "@turnout/core/policy";
import { loose, spy } from "../common/helpers.ts";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  countTimers,
  crash,
  log,
  note,
  spend,
  timedOut,
} from "../job/helpers.ts";
import { circuitOpen, test, withClock } from "./helpers.ts";

const up = Job.succeed("up");
const down = Job.fail("Down");
const denied = Job.fail("Denied");

/** A Breaker that logs its changes, and to which "Denied" is no failure. */
const breaker = (options: Partial<BreakerOptions> = {}) =>
  Breaker({
    failures: 2,
    cooldown: 100,
    when: (error) => error !== "Denied",
    onChange: note,
    ...options,
  });

async function runEach(guard: Breaker, ...jobs: Job<unknown, unknown>[]) {
  for (const job of jobs) void await guard(job).run();
}

/** A Breaker that opened at 0, and whose cooldown has just passed. */
async function cooled(options?: Partial<BreakerOptions>) {
  const guard = breaker(options);
  await runEach(guard, down, down);
  await after(100);
  log.length = 0;
  return guard;
}

test("Breaker opens after its failures in a row, and then runs nothing", async () => {
  const guard = breaker();
  await assertGives(guard(down).run(), Err("Down"));
  assertEquals(guard.state, "closed");
  await assertGives(guard(down).delay(5).run(), Err("Down"), 5);
  assertEquals([guard.state, log, countTimers()], ["open", ["open@5"], 0]);
  await assertGives(guard(Job.from(crash)).run(), circuitOpen(100), 5);
  await assertGives(guard(up).delay(99).run(), circuitOpen(1), 104);
  assertEquals(guard.state, "open");
  assertThrows(() => loose(guard).state = "closed", TypeError);
});

test("Breaker counts every Err by default, a falsy one too", async () => {
  const guard = Breaker({ failures: 2, cooldown: Infinity });
  await runEach(guard, denied, Job.fail(undefined));
  await assertGives(guard(up).run(), circuitOpen(Infinity));
});

test("Breaker starts its count anew after any other Result", async () => {
  const guard = breaker();
  await runEach(guard, down, up, down, denied, down);
  assertEquals([guard.state, log], ["closed", []]);
  await runEach(guard, down);
  assertEquals(guard.state, "open");
});

test("Breaker counts a bug or a cancellation neither way", async () => {
  const guard = breaker();
  await runEach(guard, down);
  await assertBug(guard(Job.from(crash)).run());
  await assertGives(guard(down.delay(9)).timeout(1).run(), timedOut(1), 1);
  await assertGives(guard(up.delay(9)).run(abortAt(1)), aborted(), 2);
  assertEquals(guard.state, "closed");
  await runEach(guard, Job.sleep(9).timeout(1));
  assertEquals(log, ["open@3"]);
});

test("Breaker lets one trial through, and refuses the others meanwhile", async () => {
  const guard = await cooled();
  assertEquals([guard.state, log], ["half-open", []]);
  const trial = guard(up.delay(10)).run();
  for (const time of [101, 102]) {
    await assertGives(guard(up).delay(1).run(), circuitOpen(100), time);
  }
  assertEquals(guard.state, "half-open");
  await assertGives(trial, Ok("up"), 110);
  assertEquals([guard.state, log], ["closed", ["half-open@100", "closed@110"]]);
  await runEach(guard, down);
  assertEquals(guard.state, "closed");
});

test("Breaker closes on a trial whose Err does not pass", async () => {
  const guard = await cooled();
  await assertGives(guard(denied).run(), Err("Denied"), 100);
  assertEquals(guard.state, "closed");
});

test("Breaker opens for a whole cooldown when the trial fails", async () => {
  const guard = await cooled();
  await assertGives(guard(down.delay(10)).run(), Err("Down"), 110);
  await assertGives(guard(up).delay(1).run(), circuitOpen(99), 111);
  await assertGives(guard(up).delay(99).run(), Ok("up"), 210);
  assertEquals(log, [
    "half-open@100",
    "open@110",
    "half-open@210",
    "closed@210",
  ]);
});

test("Breaker frees the trial after a bug or a cancellation", async () => {
  const guard = await cooled();
  await assertBug(guard(Job.from(crash)).run(), 100);
  await assertGives(guard(up.delay(9)).run(abortAt(1)), aborted(), 101);
  assertEquals(guard.state, "half-open");
  await assertGives(guard(up).run(), Ok("up"), 101);
  assertEquals(log, ["half-open@100", "closed@101"]);
});

test("Breaker with no cooldown still has one trial at a time", async () => {
  const guard = breaker({ failures: 1, cooldown: 0 });
  await runEach(guard, down);
  const trial = guard(up.delay(1)).run();
  await assertGives(guard(up).run(), circuitOpen(0));
  await assertGives(trial, Ok("up"), 1);
});

test("Breaker does not count a run that began before a change", async () => {
  const guard = breaker({ failures: 1 });
  await Promise.all([
    guard(down.delay(1)).run(),
    guard(down.delay(50)).run(),
    guard(up.delay(60)).run(),
    guard(up.delay(10)).delay(101).run(),
    guard(up.delay(105)).run(),
    guard(down.delay(106)).run(),
    guard(down.delay(120)).run(),
  ]);
  assertEquals(log, ["open@1", "half-open@101", "closed@111"]);
});

test("Breaker gives `when` the error alone, and awaits its answer", async () => {
  const when = spy(after(5, false));
  const guard = breaker({ failures: 1, when });
  await runEach(guard, up);
  await assertGives(guard(down).run(), Err("Down"), 5);
  assertEquals([when.calls, guard.state], [[["Down"]], "closed"]);
  await runEach(breaker({ failures: 1, when: () => after(5, true) }), down);
  assertEquals(log, ["open@10"]);
});

test("Breaker passes on a bug in `when`, which counts neither way", async () => {
  const guard = await cooled({ when: (error) => error === "Down" || crash() });
  await assertBug(guard(denied).run(), 100);
  assertEquals(guard.state, "half-open");
  await assertGives(guard(up).run(), Ok("up"), 100);
});

test("Breaker passes on a bug in `onChange`, and makes the change", async () => {
  const guard = breaker({ failures: 1, onChange: crash });
  await assertBug(guard(down).run());
  assertEquals(guard.state, "open");
  await assertBug(guard(up).delay(100).run(), 100);
  assertEquals(guard.state, "half-open");
  await assertBug(guard(up).run(), 100);
  assertEquals(guard.state, "closed");
  await assertGives(guard(up).run(), Ok("up"), 100);
});

test("Breaker does not wait for `onChange`", async () => {
  const guard = await cooled({ onChange: () => new Promise(() => {}) });
  await assertGives(guard(up).run(), Ok("up"), 100);
});

test("Breaker has changed by the time that `onChange` is called", async () => {
  const tasks: PromiseLike<{ ok: boolean }>[] = [];
  const guard: Breaker = breaker({
    failures: 1,
    onChange() {
      note(guard.state);
      tasks.push(guard(up).run());
    },
  });
  await runEach(guard, down);
  await assertGives(guard(up).delay(100).run(), Ok("up"), 100);
  assertEquals(log, ["open@0", "half-open@100", "closed@100"]);
  const results = await Promise.all(tasks);
  assertEquals(results.map(({ ok }) => ok), [false, false, true]);
});

test("Breaker keeps a trial that begins as the last one ends", async () => {
  let next: PromiseLike<unknown> | undefined;
  const guard: Breaker = breaker({
    failures: 1,
    cooldown: 0,
    onChange(state) {
      if (state === "open" && Date.now()) next = guard(up.delay(5)).run();
    },
  });
  await runEach(guard, down, down.delay(1));
  await assertGives(guard(up).run(), circuitOpen(0), 1);
  await assertGives(next!, Ok("up"), 6);
});

test("Breaker frees a trial that `onChange` cancels", async () => {
  const controller = new AbortController();
  const guard = await cooled({
    onChange: (state) => state === "half-open" && controller.abort("stop"),
  });
  const { signal } = controller;
  await assertGives(guard(Job.from(crash)).run({ signal }), aborted(), 100);
  await assertGives(guard(up).run(), Ok("up"), 100);
});

test("Breaker passes the attempt on, and `retryAfter` serves as a delay", async () => {
  const job = Job.from(({ attempt }) => attempt < 3 ? down : Ok(attempt))
    .into(breaker({ failures: 1 }))
    .retry({ delay: (error) => error === "Down" ? 1 : error.retryAfter });
  await assertGives(job.run(), Ok(3), 100);
});

test("Breaker in an acquire passes a late resource on, and does not count it", async () => {
  const guard = await cooled();
  const open = Job.from(() => after(5, Ok("file"))).finally(() => after(10));
  const job = Job.using(guard(open), crash, note).timeout(1);
  await assertGives(job.run(), timedOut(1), 111);
  assertEquals(log.map((line) => line.split("@")[0]), ["half-open", "file"]);
  await assertGives(guard(up).run(), Ok("up"), 111);
});

let reading = 0;
Deno.test(
  "Breaker goes by the monotonic clock, and rounds `retryAfter` up",
  withClock(() => reading, async () => {
    const guard = breaker();
    await runEach(guard, down, down);
    spend(1_000);
    reading += 99.75;
    await assertGives(guard(up).run(), circuitOpen(1), 1_000);
  }),
);

const failureRate = { above: 0.4, per: 1_000 };

test("Breaker with a failureRate opens when every second call fails", async () => {
  const guard = breaker({ failures: 3, failureRate });
  await runEach(guard, up, down, up, down, up);
  assertEquals(guard.state, "closed");
  await runEach(guard, down);
  assertEquals(log, ["open@0"]);
});

test("Breaker needs more than the share of a failureRate, even in a row", async () => {
  const guard = breaker({ failureRate });
  await runEach(guard, up, denied, up, down, down);
  assertEquals(guard.state, "closed");
  await runEach(guard, down);
  assertEquals(guard.state, "open");
});

test("Breaker forgets the runs that have left the window, or came before it opened", async () => {
  const guard = breaker({ failureRate });
  await runEach(guard, down, up, up, up, up, down.delay(1_000));
  assertEquals(log, []);
  await runEach(guard, down.delay(999));
  await after(100);
  await runEach(guard, up, down);
  assertEquals(log, ["open@1999", "half-open@2099", "closed@2099"]);
});

test("Breaker counts an ignored Err neither way, and does not ask `when` of it", async () => {
  const when = spy(true);
  const guard = breaker({
    when,
    ignore: (error) => Promise.resolve(error === "Denied"),
  });
  await runEach(guard, down, denied, down);
  await after(100);
  await assertGives(guard(denied).run(), Err("Denied"), 100);
  assertEquals([guard.state, when.calls], ["half-open", [["Down"], ["Down"]]]);
  await runEach(guard, up);
  assertEquals(log, ["open@0", "half-open@100", "closed@100"]);
});

test("Breaker passes on a bug in `ignore`, which counts neither way", async () => {
  const guard = breaker({ failures: 1, ignore: crash });
  await assertBug(guard(down).run());
  assertEquals(guard.state, "closed");
});

for (const [cooldown, patience] of [[100, 10_000], [30_000, 30_000]]) {
  test(`Breaker lets another trial follow one that has hung for ${patience} ms`, async () => {
    const guard = breaker({ failures: 1, cooldown });
    await runEach(guard, down);
    await after(cooldown);
    const hung = guard(Job.sleep(Infinity)).run(abortAt(patience + 1));
    const at = cooldown + patience;
    await assertGives(
      guard(up).delay(patience - 1).run(),
      circuitOpen(cooldown),
      at - 1,
    );
    const second = guard(up.delay(5)).delay(1).run();
    // The end of the first trial does not let a third one in.
    await hung.unwrapErr();
    await assertGives(guard(up).run(), circuitOpen(cooldown), at + 1);
    await assertGives(second, Ok("up"), at + 5);
    assertEquals(guard.state, "closed");
  });
}
