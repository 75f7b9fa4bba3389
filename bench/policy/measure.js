// Each function needs `build` to have run.
import { verdicts } from "../measure/scale.js";
import { bundle } from "../measure/size.js";
import { median, quantile } from "../measure/statistics.js";
import { runProbe, startProbe } from "../runtimes.js";

const MOST_ADDED_BYTES = 1_500;
const QUEUE_SIZES = [10_000, 100_000];

// Imported late, as it needs the build.
const loadCases = () => import("./cases.js");

/** The bytes that the entry adds to a program that uses Job, as a row for `sizeTable`. */
export function measurePolicySize() {
  if (
    /QueueFull|CircuitOpen/.test(bundle(`export * from "@turnout/core"`).text)
  ) {
    throw new Error(
      "Cannot measure /policy as the main entry holds a part of it",
    );
  }
  const program = `export { Job } from "@turnout/core";`;
  const without = bundle(program);
  const whole = bundle(`${program} export * from "@turnout/core/policy";`);
  const gzipped = whole.gzipped - without.gzipped;
  return {
    specifier: "@turnout/core/policy, added to Job",
    names: "*",
    minified: whole.minified - without.minified,
    gzipped,
    target: MOST_ADDED_BYTES,
    ceiling: MOST_ADDED_BYTES,
  };
}

/** Nanoseconds per call of each library, in fresh processes that take turns. */
async function launch(name, libraries, { runtime, effort }) {
  const runs = libraries.map((library) => ({
    probe: startProbe(runtime, "../policy/speed_probe", [name, library]),
    samples: [],
  }));
  try {
    for (const { probe } of runs) await probe.ask(2 * effort.warmUp);
    for (let round = 0; round < effort.rounds; round++) {
      for (const { probe, samples } of round % 2 ? runs.toReversed() : runs) {
        // Long enough to hold its share of the garbage collections.
        samples.push(await probe.ask(4 * effort.slice));
      }
    }
  } finally {
    await Promise.all(runs.map(({ probe }) => probe.stop()));
  }
  return runs.map(({ samples }) => quantile(samples, 0.25));
}

/** Our time against the peer's, as rows for `policyTable`. */
export async function measurePolicySpeed({ runtime, effort }) {
  const rows = [];
  for (const [name, forms] of Object.entries((await loadCases()).speed)) {
    const libraries = Object.keys(forms);
    const launches = [];
    while (launches.length < effort.launches) {
      launches.push(await launch(name, libraries, { runtime, effort }));
    }
    const [ours, theirs, bare] = libraries.map((_, side) =>
      median(launches.map((times) => times[side]))
    );
    const ratio = ours / theirs;
    const peer = libraries[1];
    rows.push({
      name,
      runtime,
      peer,
      ours,
      theirs,
      bare,
      ratio,
      target: 1,
    });
  }
  return rows;
}

/** How time and memory grow with ten times the queue, as rows for `scaleTable`. */
export async function measurePolicyScale({ runtime }) {
  const rows = [];
  for (const name of Object.keys((await loadCases()).growth)) {
    const costs = await runProbe(runtime, "../policy/scale_probe", [
      name,
      ...QUEUE_SIZES,
    ]);
    rows.push({ kind: "growth", name, runtime, ...verdicts.growth(costs) });
  }
  return rows;
}
