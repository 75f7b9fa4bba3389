// The rules by which a closed Breaker opens.

import { now } from "../job/engine/clock.ts";
import { Queue } from "./queue.ts";

/** Counts the end of a run, and says whether the Breaker must open. */
export type Tally = (hasFailed: boolean) => boolean;

/** Opens at `failures` in a row. */
export function failingInARow(failures: number): Tally {
  let streak = 0;
  return (hasFailed) => {
    streak = hasFailed ? streak + 1 : 0;
    return streak >= failures;
  };
}

/** Runs are forgotten a bucket at a time, so up to a hundredth of `per` early. */
const BUCKETS = 100;

/**
 * Opens at a failure, if the last `per` milliseconds hold `failures` of them, and
 * these are more than the share `above` of the runs.
 */
export function failingAtRate(
  failures: number,
  above: number,
  per: number,
): Tally {
  const buckets = new Queue<{ since: number; runs: number; failed: number }>();
  const total = { runs: 0, failed: 0 };

  return (hasFailed) => {
    const time = now();
    while (buckets.first && time - buckets.first.since >= per) {
      total.runs -= buckets.first.runs;
      total.failed -= buckets.first.failed;
      buckets.shift();
    }
    let bucket = buckets.last;
    if (!bucket || time - bucket.since >= per / BUCKETS) {
      bucket = { since: time, runs: 0, failed: 0 };
      buckets.push(bucket);
    }
    bucket.runs++;
    total.runs++;
    if (!hasFailed) return false;
    bucket.failed++;
    total.failed++;
    return total.failed >= failures && total.failed / total.runs > above;
  };
}
