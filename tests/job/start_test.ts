// What happens in the synchronous start of a run.
import { Readable } from "node:stream";
import { assertEquals, assertRejects } from "@std/assert";
import { Job, Jobs, Ok, Panic } from "@turnout/core";
import {
  aborted,
  assertGives,
  assertMisuse,
  countTimers,
  inFakeTime,
} from "./helpers.ts";

Deno.test("a stream is a source for one run", async () => {
  for (const source of [ReadableStream.from([1, 2]), Readable.from([1, 2])]) {
    const job = Jobs.traverse(source, (n) => Ok(n));
    assertEquals(await job.run().unwrap(), [1, 2]);
    await assertRejects(() => job.run(), Panic, "can be run again");
  }
});

Deno.test(
  "work that aborts its own run and throws the reason is cancelled",
  inFakeTime(async () => {
    const controller = new AbortController();
    const job = Job.from(({ signal }) => {
      controller.abort("stop");
      throw signal.reason;
    });
    await assertGives(
      job.run({ signal: controller.signal }),
      aborted("stop"),
      0,
    );
  }),
);

Deno.test(
  "timeout counts from before the work starts",
  inFakeTime(async () => {
    await assertGives(
      Job.from(() => Ok(countTimers())).timeout(10).run(),
      Ok(1),
      0,
    );
  }),
);

Deno.test("retry and repeat check a list of delays at once", () => {
  const need = '"delay" to be a number from 0 to Infinity';
  assertMisuse(
    () => Job.succeed().retry({ delay: [1, NaN] }),
    "retry",
    need,
    "NaN",
  );
  assertMisuse(
    () => Job.succeed().repeat({ delay: [NaN] }),
    "repeat",
    need,
    "NaN",
  );
});

Deno.test(
  "a traverse callback that aborts its own run and throws is cancelled",
  inFakeTime(async () => {
    const controller = new AbortController();
    const job = Jobs.traverse([1], () => {
      controller.abort("stop");
      throw controller.signal.reason;
    });
    await assertGives(
      job.run({ signal: controller.signal }),
      aborted("stop"),
      0,
    );
  }),
);
