// Each function needs `build` to have run.
import { budgets } from "../budgets.js";
import { verdicts } from "../measure/scale.js";
import { bundle } from "../measure/size.js";
import { median, quantile } from "../measure/statistics.js";
import { runProbe, startProbe } from "../runtimes.js";

const QUEUE_SIZES = [10_000, 100_000];

// Imported late, as it needs the build.
const loadCases = () => import("./cases.js");

/** The bytes that each policy adds to a program that uses Job, as rows for `sizeTable`. */
export function measurePolicySizes() {
  if (
    /QueueFull|CircuitOpen/.test(bundle(`export * from "@turnout/core"`).text)
  ) {
    throw new Error(
      "Cannot measure /policy as the main entry holds a part of it",
    );
  }
  const program = `export { Job } from "@turnout/core";`;
  const without = bundle(program);
  return Object.entries(budgets.policyBytes).map(([names, ceiling]) => {
    const more = `export ${names} from "@turnout/core/policy";`;
    const whole = bundle(program + more);
    return {
      specifier: "@turnout/core/policy, added to Job",
      names,
      minified: whole.minified - without.minified,
      gzipped: whole.gzipped - without.gzipped,
      ceiling,
    };
  });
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

/** Our time against the fastest peer's, as rows for `policyTable`. */
export async function measurePolicySpeed({ runtime, effort }) {
  const rows = [];
  for (const [name, each] of Object.entries((await loadCases()).speed)) {
    const libraries = Object.keys(each.calls);
    const launches = [];
    while (launches.length < effort.launches) {
      launches.push(await launch(name, libraries, { runtime, effort }));
    }
    const [ours, ...peers] = libraries.map((library, side) => ({
      library,
      ns: median(launches.map((times) => times[side])),
    }));
    const [peer] = peers.sort((a, b) => a.ns - b.ns);
    const target = each.targets?.[runtime] ?? each.target;
    rows.push({ name, runtime, ours, peer, ratio: ours.ns / peer.ns, target });
  }
  return rows;
}

/** How time and memory grow with ten times the queue, as rows for `scaleTable`. */
export async function measurePolicyScale({ runtime }) {
  const rows = [];
  const { waits, cancellations } = await loadCases();
  for (const wait of Object.keys(waits)) {
    for (const order of Object.keys(cancellations)) {
      const args = [wait, order, ...QUEUE_SIZES];
      const costs = await runProbe(runtime, "../policy/scale_probe", args);
      const name = `${wait}, ${order}`;
      rows.push({ kind: "growth", name, runtime, ...verdicts.growth(costs) });
    }
  }
  return rows;
}
