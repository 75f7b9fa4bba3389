import { assertEquals, assertStrictEquals } from "@std/assert";
import { Err, Job, Ok } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertMisuse,
  assertSame,
  countTimers,
  crash,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  timedOut,
  work,
} from "./helpers.ts";

for (const ms of [0, 25, 2 ** 31 - 1, 2 ** 31, 2 ** 33 + 5]) {
  Deno.test(
    `Job.sleep and timeout wait exactly ${ms} ms`,
    inFakeTime(async () => {
      await assertGives(Job.sleep(ms).run(), Ok(), ms);
      await assertGives(
        Job.sleep(Infinity).timeout(ms).run(),
        timedOut(ms),
        2 * ms,
      );
    }),
  );
}

Deno.test(
  "Job.sleep clears its timer, also one of a long series",
  inFakeTime(async () => {
    await assertGives(
      Job.sleep(2 ** 33).timeout(2 ** 32).run(),
      timedOut(2 ** 32),
      2 ** 32,
    );
  }),
);

Deno.test(
  "Job.sleep and timeout set no timer for Infinity",
  inFakeTime(async () => {
    const task = Job.sleep(Infinity).timeout(Infinity).run(abortAt(5));
    assertEquals(countTimers(), 1);
    await assertGives(task, aborted(), 5);
  }),
);

Deno.test(
  "delay waits before it starts the Job, and can be cancelled",
  inFakeTime(async () => {
    await assertGives(work("a", 5).delay(10).run(), Ok("a"), 15);
    await assertGives(work("b", 5).delay(10).run(abortAt(5)), aborted(), 20);
    assertEquals(log, ["start a@10"]);
  }),
);

Deno.test(
  "timeout passes on what ends in time, and clears its timer",
  inFakeTime(async () => {
    await assertGives(work("a", 5).timeout(99).run(), Ok("a"), 5);
    await assertGives(failing("b", 5).timeout(99).run(), Err("b"), 10);
    await assertBug(Job.from(crash).timeout(99).run(), 10);
    await assertGives(Job.succeed(1).timeout(0).run(), Ok(1), 10);
  }),
);

Deno.test(
  "timeout aborts the work with its TimeoutError as the reason",
  inFakeTime(async () => {
    const signals: AbortSignal[] = [];
    const result = await Job.from((
      { signal },
    ) => (signals.push(signal), work("a", 50))).timeout(10).run();
    assertSame(result, timedOut(10));
    assertStrictEquals(signals[0].reason, result.unwrapErr());
    assertEquals(log, ["start a@0", "abort a@10"]);
  }),
);

Deno.test(
  "timeout fails only after the cleanup under it",
  inFakeTime(async () => {
    await assertGives(
      Job.sleep(50).finally(() => slowly("clean", 7)).timeout(10).run(),
      timedOut(10),
      17,
    );
    await assertGives(
      Job.fail("no").finally(() => after(20)).timeout(10).run(),
      timedOut(10),
      37,
    );
    await assertBug(Job.sleep(50).finally(crash).timeout(10).run(), 47);
  }),
);

Deno.test(
  "timeout is an error only outside itself",
  inFakeTime(async () => {
    const job = Job.sleep(50).inspectErr(crash).timeout(10).catchTag(
      "TimeoutError",
      ({ ms }) => work(`${ms}`, 5),
    );
    await assertGives(job.run(), Ok("10"), 15);
  }),
);

Deno.test(
  "timeout yields to a shorter timeout or an abort around it",
  inFakeTime(async () => {
    await assertGives(
      Job.sleep(50).timeout(20).orElse(crash).timeout(10).run(),
      timedOut(10),
      10,
    );
    await assertGives(
      Job.sleep(50).timeout(10).timeout(20).run(),
      timedOut(10),
      20,
    );
    const slow = Job.sleep(50).finally(() => after(10)).timeout(5).orElse(
      crash,
    );
    await assertGives(slow.run(abortAt(8)), aborted(), 35);
  }),
);

Deno.test(
  "timeout cannot interrupt steps that never wait",
  inFakeTime(async () => {
    const job = Job.gen(function* () {
      for (let step = 0; step < 1_000; step++) yield* Job.succeed();
      note("done");
    });
    await assertGives(job.timeout(0).run(), Ok());
    assertEquals(log, ["done@0"]);
  }),
);

Deno.test("Job.sleep, timeout and delay refuse a bad duration at once", () => {
  for (
    const [ms, shown] of [[NaN, "NaN"], ["5", '"5"'], [
      null,
      "null",
    ], [undefined, "undefined"]] as [number, string][]
  ) {
    const need = '"ms" to be a number from 0 to Infinity';
    assertMisuse(() => Job.sleep(ms), "Job.sleep", need, shown);
    assertMisuse(() => Job.succeed().timeout(ms), "timeout", need, shown);
    assertMisuse(() => Job.succeed().delay(ms), "delay", need, shown);
  }
});

Deno.test(
  "timeout gives its error on a runtime without captureStackTrace",
  inFakeTime(async () => {
    const { captureStackTrace } = Error;
    Reflect.set(Error, "captureStackTrace", undefined);
    try {
      await assertGives(Job.sleep(10).timeout(1).run(), timedOut(1), 1);
    } finally {
      Error.captureStackTrace = captureStackTrace;
    }
  }),
);
