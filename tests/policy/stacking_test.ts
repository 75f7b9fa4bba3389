// What the order of a Breaker and a Limiter decides.
import { assertEquals } from "@std/assert";
import { Err, Job, Jobs } from "@turnout/core";
import { Breaker, Limiter, QueueFullError } from "@turnout/core/policy";
import { assertGives, log, note } from "../job/helpers.ts";
import { circuitOpen, queueFull, test } from "./helpers.ts";

const down = Job.from(() => {
  note("call");
  return Err("Down");
}).delay(1);
const rate = { count: 1, per: 100 };
const options = { failures: 1, cooldown: 1_000 };

test("a Breaker inside a Limiter stops the queued runs, each in its turn", async () => {
  const call = down.into(Breaker(options)).into(Limiter({ rate }));
  const queued = Jobs.settle([call, call]).run().unwrap();
  await assertGives(queued, [Err("Down"), circuitOpen(901)], 100);
  await assertGives(call.run(), circuitOpen(801), 200);
  assertEquals(log, ["call@1"]);
});

test("a Breaker outside a Limiter refuses at once, and lets the queued runs out", async () => {
  const ignore = (error: unknown) => error instanceof QueueFullError;
  const call = down.into(Limiter({ rate, maxQueue: 1 }))
    .into(Breaker({ ...options, ignore }));
  const queued = Jobs.settle([call, call, call]).run().unwrap();
  await assertGives(call.delay(2).run(), circuitOpen(999), 2);
  await assertGives(queued, [Err("Down"), Err("Down"), queueFull(1)], 101);
  assertEquals(log, ["call@1", "call@101"]);
});
