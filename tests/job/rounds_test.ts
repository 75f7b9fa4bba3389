import { assertEquals } from "@std/assert";
import { Backoff, Err, Job, Jobs, Ok } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertLateMisuse,
  assertMisuse,
  assertSame,
  counting,
  crash,
  failing,
  inFakeTime,
  log,
  note,
  slowly,
  spend,
  timedOut,
  withRandom,
  work,
} from "./helpers.ts";

/** Fails with the number of its attempt. */
const flaky = Job.from(({ attempt }) => (note(attempt), Err(attempt)));

function counter() {
  let runs = 0;
  return Job.from(() => Ok(++runs));
}

Deno.test(
  "retry makes three attempts with jittered back-off by default",
  inFakeTime(() =>
    withRandom(0.25, async () => {
      await assertGives(flaky.retry().run(), Err(3), 225);
      assertEquals(log, ["1@0", "2@75", "3@225"]);
    })
  ),
);

Deno.test(
  "retry waits at most 30 s by default",
  inFakeTime(() =>
    withRandom(0, async () => {
      const delays: number[] = [];
      await flaky.retry({
        maxAttempts: 12,
        onRetry: (_, { delay }) => delays.push(delay),
      }).run().unwrapErr();
      assertEquals(delays.slice(-3), [25_600, 30_000, 30_000]);
    })
  ),
);

Deno.test(
  "retry stops at the first success, and counts anew on each run",
  inFakeTime(async () => {
    const job = flaky.orElse((n) => n < 5 ? Err(n) : Ok(n)).retry({
      maxAttempts: Infinity,
      delay: 10,
    });
    await assertGives(job.run(), Ok(5), 40);
    await assertGives(job.run(), Ok(5), 80);
  }),
);

Deno.test(
  "retry asks nothing after its last attempt",
  inFakeTime(async () => {
    await assertGives(
      flaky.retry({ maxAttempts: 1, when: crash, delay: crash, onRetry: crash })
        .run(),
      Err(1),
    );
  }),
);

Deno.test(
  "retry never retries a bug, nor hides one of its callbacks",
  inFakeTime(async () => {
    await assertBug(
      flaky.mapErr(crash).retry({ when: () => (note("when"), true) }).run(),
    );
    await assertBug(flaky.retry({ when: crash }).run());
    await assertBug(flaky.retry({ delay: crash }).run());
    await assertBug(flaky.retry({ onRetry: crash }).run());
    assertEquals(log, ["1@0", "1@0", "1@0", "1@0"]);
  }),
);

Deno.test(
  "retry ends with its series of delays",
  inFakeTime(async () => {
    const job = flaky.retry({ maxAttempts: 9, delay: [10, 20] });
    await assertGives(job.run(), Err(3), 30);
    await assertGives(job.run(), Err(3), 60);
    await assertGives(flaky.retry({ delay: [] }).run(), Err(1), 60);
    await assertGives(
      flaky.retry({ maxAttempts: 4, delay: Backoff.linear({ base: 1 }) }).run(),
      Err(4),
      66,
    );
  }),
);

Deno.test(
  "retry closes a generator of delays, which serves one run",
  inFakeTime(async () => {
    const job = flaky.retry({ delay: counting() });
    await assertGives(job.run(), Err(3), 1);
    assertEquals(log, ["1@0", "pull 0@0", "2@0", "pull 1@0", "3@1", "close@1"]);
    await assertLateMisuse(
      job.run(),
      'retry with a "delay"',
      "an iterable that can be run again",
      "[object Generator]",
    );
  }),
);

Deno.test(
  "retry closes its delays when it is cancelled",
  inFakeTime(async () => {
    await assertGives(
      failing("a", 10).retry({ delay: counting() }).run(abortAt(15)),
      aborted(),
      15,
    );
    assertEquals(log.at(-1), "close@15");
  }),
);

Deno.test(
  "retry takes its delay from the error and the attempt",
  inFakeTime(async () => {
    await assertGives(
      flaky.mapErr((n) => n * 10).retry({
        delay: (error, attempt) => error + attempt,
      }).run(),
      Err(30),
      33,
    );
    assertEquals(log, ["1@0", "2@11", "3@33"]);
  }),
);

Deno.test(
  "retry awaits when, then runs onRetry, then waits",
  inFakeTime(async () => {
    const calls: unknown[] = [];
    await after(1_000);
    const job = failing("a", 5).retry({
      maxAttempts: 9,
      delay: 100,
      when: (...args) => (calls.push(args), after(1, args[1].attempt < 2)),
      onRetry: (...args) => (calls.push(args), failing("ignored", 10)),
    });
    await assertGives(job.run(), Err("a"), 1_122);
    assertEquals(calls, [
      ["a", { attempt: 1, elapsed: 5 }],
      ["a", { attempt: 1, elapsed: 5, delay: 100 }],
      ["a", { attempt: 2, elapsed: 121 }],
    ]);
  }),
);

Deno.test(
  "retry tells its attempt to all below it, up to the next retry",
  inFakeTime(async () => {
    await Jobs.all([flaky.repeat().timeout(5)]).retry({ delay: 1 }).run()
      .unwrapErr();
    assertEquals(log.splice(0), ["1@0", "2@1", "3@2"]);
    const twice = { maxAttempts: 2, delay: 1 };
    await flaky.retry(twice).orElse(() => flaky).retry(twice).run().unwrapErr();
    assertEquals(log, ["1@2", "2@3", "1@3", "1@4", "2@5", "2@5"]);
  }),
);

Deno.test(
  "retry retries a timeout inside it, and not one around it",
  inFakeTime(async () => {
    await assertGives(
      work("a", 50).timeout(10).retry({ maxAttempts: 2, delay: 5 }).run(),
      timedOut(10),
      25,
    );
    await assertGives(
      work("b", 50).retry({ when: crash }).timeout(10).run(),
      timedOut(10),
      35,
    );
    assertEquals(log, [
      "start a@0",
      "abort a@10",
      "start a@15",
      "abort a@25",
      "start b@25",
      "abort b@35",
    ]);
  }),
);

for (
  const [moment, time, events] of [
    ["in an attempt", 5, ["start a@0", "abort a@5"]],
    ["in when", 15, ["start a@0"]],
    ["in onRetry", 25, ["start a@0"]],
    ["in a back-off", 35, ["start a@0", "onRetry@30"]],
  ] as const
) {
  Deno.test(
    `retry makes no further attempt after an abort ${moment}`,
    inFakeTime(async () => {
      const job = failing("a", 10).retry({
        delay: 10,
        when: () => after(10, true),
        onRetry: () => slowly("onRetry", 10),
      });
      await assertGives(job.run(abortAt(time)), aborted(), time);
      await after(100);
      assertEquals(log, [...events]);
    }),
  );
}

Deno.test(
  "repeat counts every run and gives the last value",
  inFakeTime(async () => {
    await assertGives(
      counter().repeat({ times: 1, until: crash }).run(),
      Ok(1),
    );
    await assertGives(counter().repeat({ times: 3 }).run(), Ok(3));
    await assertGives(
      counter().repeat({ times: 3, delay: 10 }).run(),
      Ok(3),
      20,
    );
    await assertGives(counter().repeat({ delay: [1, 2, 3] }).run(), Ok(4), 26);
    await assertGives(
      counter().map((n) => n * 10).repeat({
        times: 3,
        delay: (value, n) => value + n,
      }).run(),
      Ok(30),
      59,
    );
  }),
);

Deno.test(
  "repeat stops at the first error or bug",
  inFakeTime(async () => {
    await assertGives(
      counter().filter((n) => n < 4, (n) => n).repeat().run(),
      Err(4),
    );
    await assertBug(counter().map((n) => n < 4 || crash()).repeat().run());
  }),
);

Deno.test(
  "repeat stops when until says so",
  inFakeTime(async () => {
    const calls: unknown[] = [];
    const job = counter().map((n) => -n).repeat({
      delay: 10,
      until: (...args) => (calls.push(args), after(1, args[0] === -2)),
    });
    await assertGives(job.run(), Ok(-2), 12);
    assertEquals(calls, [[-1, { attempt: 1, elapsed: 0 }], [-2, {
      attempt: 2,
      elapsed: 11,
    }]]);
  }),
);

Deno.test(
  "repeat does not count its runs as attempts",
  inFakeTime(async () => {
    await assertGives(
      Job.from(({ attempt }) => Ok(attempt)).repeat({ times: 3 }).run(),
      Ok(1),
    );
  }),
);

Deno.test(
  "repeat without a delay lets timers run, every 256 runs and 20 ms",
  inFakeTime(async () => {
    const rests: number[] = [];
    let runs = 0;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const listen = () =>
      timer ??= setTimeout(() => (rests.push(runs), timer = undefined));
    const busy = Job.from(() => {
      listen();
      if (++runs % 100 === 0) spend(4);
      return Ok(runs);
    });
    await assertGives(busy.repeat({ times: 1_400 }).run(), Ok(1_400), 56);
    assertEquals(rests, [512, 1_024]);
    clearTimeout(timer);
  }),
);

Deno.test("repeat without end can be timed out in real time", async () => {
  assertSame(await Job.succeed().repeat().timeout(1).run(), timedOut(1));
});

Deno.test("retry and repeat refuse bad options at once", () => {
  for (
    const [name, limit, test] of [["retry", "maxAttempts", "when"], [
      "repeat",
      "times",
      "until",
    ]] as const
  ) {
    const refuses = (
      options: unknown,
      need: string,
      shown: string,
      shownName: string = name,
    ) =>
      assertMisuse(
        () => flaky[name as "retry"](options as never),
        shownName,
        need,
        shown,
      );
    refuses(3, "an options object", "3");
    refuses(null, "an options object", "null");
    for (const bad of [0, -1, 1.5, NaN, -Infinity, null]) {
      refuses(
        { [limit]: bad },
        `"${limit}" to be a positive integer`,
        `${bad}`,
      );
    }
    refuses({ [limit]: "3" }, `"${limit}" to be a positive integer`, '"3"');
    for (const delay of [NaN, true]) {
      refuses(
        { delay },
        '"delay" to be a number from 0 to Infinity',
        `${delay}`,
      );
    }
    refuses({ delay: {} }, "an iterable", "{}", `${name} with a "delay"`);
    refuses({ [test]: true }, `"${test}" to be a function`, "true");
  }
  assertMisuse(
    () => flaky.retry({ onRetry: 1 as never }),
    "retry",
    '"onRetry" to be a function',
    "1",
  );
});

Deno.test(
  "retry panics on a bad delay from a series or a function",
  inFakeTime(async () => {
    const need = '"delay" to be a number from 0 to Infinity';
    await assertLateMisuse(
      flaky.retry({ delay: new Set([NaN]) }).run(),
      "retry",
      need,
      "NaN",
    );
    await assertLateMisuse(
      flaky.retry({ delay: () => NaN }).run(),
      "retry",
      need,
      "NaN",
    );
  }),
);

Deno.test(
  "a delay function may answer with a series, which moves on only when it is used",
  inFakeTime(async () => {
    const backoff = Backoff.exponential({ base: 10 });
    const job = flaky.retry({
      maxAttempts: 5,
      delay: (error) => error === 2 ? 500 : backoff,
    });
    await assertGives(job.run(), Err(5), 570);
    assertEquals(log, ["1@0", "2@10", "3@510", "4@530", "5@570"]);
    await assertGives(job.run(), Err(5), 1140);
  }),
);

Deno.test(
  "the end of a series from a delay function stops the runs",
  inFakeTime(async () => {
    await assertGives(
      counter().repeat({ delay: () => [5, 7] }).run(),
      Ok(3),
      12,
    );
  }),
);
