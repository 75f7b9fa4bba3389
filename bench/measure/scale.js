import { runProbe } from "../runtimes.js";

/** Less heap than this is the runtime's own drift. */
const DRIFT = 500_000;

// At ten times the size, linear is 10 and quadratic 100. Time gets more room than memory, as
// the smaller size fits the caches and the young generation, and the larger does not.
export const verdicts = {
  growth([small, large]) {
    const time = large.ms / small.ms;
    const memory = large.bytes < DRIFT
      ? undefined
      : large.bytes / Math.max(small.bytes, DRIFT / 10);
    return {
      ms: large.ms,
      bytes: large.bytes,
      time,
      memory,
      met: time <= 50 && !(memory > 20),
    };
  },
  flat: (bytes) => ({ bytes, met: bytes < DRIFT }),
  loop: (ratio) => ({ ratio, met: ratio <= 3 }),
  release: (share) => ({ share, met: share < 0.05 }),
};

/** Runs every case of scale_cases.js, each in a process of its own. */
export async function measureScale({ runtime, effort }) {
  const rows = [];
  // Imported late, as it needs the build.
  const cases = await import("../scale_cases.js");
  for (const [kind, verdict] of Object.entries(verdicts)) {
    for (const name of Object.keys(cases[kind])) {
      const figures = await runProbe(runtime, "scale", [
        kind,
        name,
        ...effort.sizes,
      ]);
      rows.push({ kind, name, runtime, ...verdict(figures) });
    }
  }
  return rows;
}
