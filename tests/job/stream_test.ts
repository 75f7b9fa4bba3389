import { assertEquals } from "@std/assert";
import { Err, Job, Jobs, Ok } from "@turnout/core";
import {
  abortAt,
  aborted,
  after,
  assertBug,
  assertGives,
  assertMisuse,
  assertSame,
  collect,
  counting,
  crash,
  inFakeTime,
  log,
  note,
  slowly,
  watchedSignal,
  work,
} from "./helpers.ts";

const DONE = { done: true, value: undefined };
const nap = (ms: number) => Job.sleep(ms).map(() => ms);

async function logEach(results: AsyncIterable<unknown>) {
  for await (const result of results) note(result);
}

Deno.test(
  "Jobs.stream is ordered by default, and unread Results take up places",
  inFakeTime(async () => {
    await logEach(Jobs.stream([30, 10, 5], nap, { concurrency: 2 }));
    assertEquals(log, ["Ok(30)@30", "Ok(10)@30", "Ok(5)@35"]);
  }),
);

Deno.test(
  "Jobs.stream gives Results as they end when not ordered",
  inFakeTime(async () => {
    await logEach(
      Jobs.stream([30, 10, 5], nap, { concurrency: 2, ordered: false }),
    );
    assertEquals(log, ["Ok(10)@10", "Ok(5)@15", "Ok(30)@30"]);
  }),
);

Deno.test(
  "Jobs.stream passes the index, goes on after an Err, and can be read again",
  inFakeTime(async () => {
    const results = Jobs.stream(
      "abc",
      (item, index) => index % 2 ? Err(item) : Ok(index),
      { concurrency: Infinity },
    );
    assertEquals(await collect(results), [Ok(0), Err("b"), Ok(2)]);
    assertEquals(await collect(results), [Ok(0), Err("b"), Ok(2)]);
    assertEquals(await collect(Jobs.stream([], crash, { concurrency: 1 })), []);
  }),
);

Deno.test(
  "Jobs.stream pulls only as fast as it is read",
  inFakeTime(async () => {
    const results = Jobs.stream(counting(4), (n) => Ok(n), { concurrency: 2 });
    await after(5);
    for await (const _ of results) await after(10);
    assertEquals(log, [
      "pull 0@5",
      "pull 1@5",
      "pull 2@15",
      "pull 3@25",
      "close@35",
    ]);
  }),
);

Deno.test(
  "Jobs.stream takes an async source, and gives what is ready while it stalls",
  inFakeTime(async () => {
    async function* items() {
      yield 1;
      yield after(50, 2);
    }
    await logEach(Jobs.stream(items(), nap, { concurrency: 5 }));
    assertEquals(log, ["Ok(1)@1", "Ok(2)@52"]);
  }),
);

Deno.test(
  "Jobs.stream closes the source on break, after cleanup, and pulls no more",
  inFakeTime(async () => {
    const { signal, listeners } = watchedSignal();
    const fn = (n: number) =>
      n ? work("b", 50).finally(() => slowly("clean", 5)) : nap(10);
    for await (
      const _ of Jobs.stream(counting(), fn, { concurrency: 2, signal })
    ) break;
    note("left");
    assertEquals(listeners.size, 0);
    await after(100);
    assertEquals(log, [
      "pull 0@0",
      "pull 1@0",
      "start b@0",
      "abort b@10",
      "clean@15",
      "close@15",
      "left@15",
    ]);
  }),
);

Deno.test(
  "Jobs.stream ends with one AbortError, after cleanup",
  inFakeTime(async () => {
    const fn = (ms: number) =>
      ms < 50 ? nap(ms) : nap(ms).finally(() => after(5));
    await assertGives(
      collect(Jobs.stream([1, 50, 2], fn, { concurrency: 3, ...abortAt(10) })),
      [Ok(1), aborted()],
      15,
    );
  }),
);

Deno.test(
  "Jobs.stream pulls nothing on a signal that has aborted",
  inFakeTime(async () => {
    const signal = AbortSignal.abort("stop");
    await assertGives(
      collect(Jobs.stream(counting(), crash, { concurrency: 1, signal })),
      [aborted()],
    );
    assertEquals(log, []);
  }),
);

Deno.test(
  "Jobs.stream gives no unread Result after an abort, even if all Jobs have ended",
  inFakeTime(async () => {
    for (const concurrency of [2, 9]) {
      const { controller, signal, listeners } = watchedSignal();
      const seen = [];
      for await (
        const result of Jobs.stream([1, 2, 3], (n) => Ok(n), {
          concurrency,
          signal,
        })
      ) {
        seen.push(result);
        await after(5);
        controller.abort("stop");
      }
      assertSame([seen, listeners.size], [[Ok(1), aborted()], 0]);
    }
  }),
);

Deno.test(
  "Jobs.stream throws a bug once, after the Results before it",
  inFakeTime(async () => {
    const jobs = [nap(1), nap(2), nap(5).map(crash), work("a", 50)] as Job<
      unknown,
      unknown
    >[];
    const results = Jobs.stream(jobs, (job) => job, { concurrency: 4 })
      [Symbol.asyncIterator]();
    await assertGives(results.next(), { done: false, value: Ok(1) }, 1);
    await after(9);
    await assertGives(results.next(), { done: false, value: Ok(2) }, 10);
    await assertBug(results.next(), 10);
    await assertGives(results.next(), DONE, 10);
    await assertGives(results.return!(), DONE, 10);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test(
  "Jobs.stream throws a bug in cleanup at the break",
  inFakeTime(async () => {
    await assertBug(
      (async () => {
        for await (
          const _ of Jobs.stream(
            [nap(1), nap(50).finally(crash)],
            (job) => job,
            { concurrency: 2 },
          )
        ) break;
      })(),
      1,
    );
  }),
);

Deno.test(
  "Jobs.stream throws when its source cannot be opened",
  inFakeTime(async () => {
    await assertBug(
      collect(
        Jobs.stream({ [Symbol.iterator]: crash }, crash, { concurrency: 1 }),
      ),
    );
  }),
);

Deno.test(
  "Jobs.stream answers overlapping calls of next in turn",
  inFakeTime(async () => {
    const results = Jobs.stream([20, 10], nap, { concurrency: 1 })
      [Symbol.asyncIterator]();
    await assertGives(
      Promise.all([
        results.next(),
        results.next(),
        results.next(),
        results.next(),
      ]),
      [
        { done: false, value: Ok(20) },
        { done: false, value: Ok(10) },
        DONE,
        DONE,
      ],
      30,
    );
  }),
);

Deno.test(
  "Jobs.stream can be stopped while next waits, or before it starts",
  inFakeTime(async () => {
    const stream = Jobs.stream(["a"], (name) => work(name, 50), {
      concurrency: 1,
    });
    const waiting = stream[Symbol.asyncIterator]();
    const pending = waiting.next();
    await after(5);
    await assertGives(waiting.return!(7), { done: true, value: 7 }, 5);
    await assertGives(pending, DONE, 5);
    const unused = stream[Symbol.asyncIterator]();
    await assertGives(unused.return!(), DONE, 5);
    await assertGives(unused.next(), DONE, 5);
    assertEquals(log, ["start a@0", "abort a@5"]);
  }),
);

Deno.test("Jobs.stream refuses bad arguments at once", () => {
  const refuses = (args: unknown[], need: string, shown: string) =>
    assertMisuse(
      () => Reflect.apply(Jobs.stream, Jobs, args),
      "Jobs.stream",
      need,
      shown,
    );
  const limit = '"concurrency" to be a positive integer';
  refuses([5, Ok, { concurrency: 1 }], "an iterable", "5");
  refuses([[], 5, { concurrency: 1 }], "a function", "5");
  refuses([[], Ok], limit, "undefined");
  refuses([[], Ok, { concurrency: 0 }], limit, "0");
  refuses(
    [[], Ok, { concurrency: 1, ordered: 0 }],
    '"ordered" to be a boolean',
    "0",
  );
  refuses(
    [[], Ok, { concurrency: 1, signal: 5 }],
    '"signal" to be an AbortSignal',
    "5",
  );
});
