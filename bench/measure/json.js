import { runProbe } from "../runtimes.js";
import { median, quantile } from "./statistics.js";

const MOST_OVER_BARE = 2;

/** The time to write an Ok as JSON over that of its bare value, as rows for `jsonTable`. */
export async function measureJson({ runtime, effort }) {
  // One call takes milliseconds, so a round is longer than for the other workloads.
  const args = [effort.warmUp, effort.rounds, 4 * effort.slice].map(String);
  const launches = [];
  while (launches.length < effort.launches) {
    launches.push(await runProbe(runtime, "json", args));
  }
  const timeOf = (form) =>
    median(launches.map((samples) => quantile(samples[form], 0.25)));
  return Object.keys(launches[0]).filter((form) => form !== "bare")
    .map((form) => ({
      form,
      runtime,
      ratio: timeOf(form) / timeOf("bare"),
      target: MOST_OVER_BARE,
    }));
}
