// A process that calls an upstream under a shared limit, and prints the tag of
// each answer. The calls ignore their signal.
import process from "node:process";
import { Job } from "@turnout/core";
import { dice } from "../libraries/helpers.ts";
import { redis } from "./connection.ts";
import type { Orders } from "./callers.ts";
import { sharedLimit } from "./shared_limit.ts";
import { sharedRate } from "./shared_rate.ts";

const { upstream, policy, seed, paths, timeoutsBelow }: Orders = JSON.parse(
  process.argv[2],
);
const roll = dice(seed);
const limit = "places" in policy
  ? sharedLimit(policy.key, policy.places, policy.options)
  : sharedRate(policy.key, policy.perSecond, 1);

const call = (path: string) =>
  Job.fromFallible(async () => await (await fetch(upstream + path)).text());

/** Leaves a third of the calls alone, and times the rest inside or outside. */
function limited(path: string) {
  const place = timeoutsBelow ? roll(3) : 0;
  if (place === 0) return limit(call(path));
  return place === 1
    ? limit(call(path).timeout(roll(10)))
    : limit(call(path)).timeout(roll(timeoutsBelow!));
}

// An orphan must not go on renewing its places.
process.stdin.on("end", () => process.exit(1)).resume();

await call("/ready").run().unwrap();
const results = await Promise.all(paths.map((path) => limited(path).run()));
console.log(JSON.stringify(results.map((r) => r.ok ? "Ok" : r.error.name)));
await redis.quit();
process.stdin.destroy();
