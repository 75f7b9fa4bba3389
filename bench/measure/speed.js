import { loadLibrary } from "../load_library.js";
import { startProbe } from "../runtimes.js";
import { FLOOR, formsOf, OURS, workloads } from "../workloads.js";
import { median, quantile } from "./statistics.js";

/** A form this many times slower than the best of its side is not launched again. */
const OUT_OF_REACH = 1.75;

const side = ({ library }) =>
  library === OURS || library === FLOOR ? library : "peer";
const fastest = (entries, wanted) =>
  entries.filter((entry) => side(entry) === wanted).sort((a, b) =>
    a.ns - b.ns
  )[0];

/** Times every form of a workload on a runtime, and compares ours with the others. */
export async function measureSpeed(workload, { runtime, libraries, effort }) {
  const { among, target, targets } = workloads[workload];
  const entries = [];
  // The floor always runs: its answer is the reference.
  for (const library of new Set([...libraries, FLOOR])) {
    if (side({ library }) === "peer" && among?.includes(library) === false) {
      continue;
    }
    const forms = formsOf(await loadLibrary(library), workload);
    for (const form of Object.keys(forms)) {
      entries.push({ library, form, launches: [] });
    }
  }

  let running = entries;
  for (let count = 0; count < effort.launches; count++) {
    await launch(running, { workload, runtime, effort });
    running = entries.filter((entry) =>
      entry.ns <= OUT_OF_REACH * fastest(entries, side(entry)).ns
    );
  }

  const [ours, peer, floor] = [OURS, "peer", FLOOR].map((wanted) =>
    fastest(entries, wanted)
  );
  return {
    workload,
    runtime,
    entries,
    ours,
    peer,
    target: targets?.[runtime] ?? target,
    toPeer: ours && peer && ours.ns / peer.ns,
    toFloor: ours && ours.ns / floor.ns,
  };
}

/** Gives each form a fresh process. They take turns, so that a slow spell hits them all. */
async function launch(entries, { workload, runtime, effort }) {
  const runs = entries.map((entry) => ({
    entry,
    probe: startProbe(runtime, "speed", [entry.library, workload, entry.form]),
    samples: [],
  }));
  try {
    await Promise.all(runs.map(({ probe }) => probe.ask(0)));
    await checkAnswers(runs, workload);
    for (const { probe } of runs) {
      // In slices, so that the timing loop is entered in its optimised form too.
      for (let slice = 0; slice < 4; slice++) {
        await probe.ask(effort.warmUp / 4);
      }
    }
    for (let round = 0; round < effort.rounds; round++) {
      for (const { probe, samples } of round % 2 ? runs.toReversed() : runs) {
        samples.push(await probe.ask(effort.slice));
      }
    }
    await checkAnswers(runs, workload);
  } finally {
    await Promise.all(runs.map(({ probe }) => probe.stop()));
  }
  for (const { entry, samples } of runs) {
    // Noise only adds time, hence a low quantile; a JIT's luck goes both ways, hence the median.
    entry.launches.push(quantile(samples, 0.25));
    entry.ns = median(entry.launches);
  }
}

async function checkAnswers(runs, workload) {
  const answers = await Promise.all(
    runs.map(({ probe }) => probe.ask("answer")),
  );
  const expected = {
    ...answers[runs.findIndex(({ entry }) => entry.library === FLOOR)],
    failing: workloads[workload].failing,
  };
  answers.forEach((answer, index) => {
    if (
      answer.digest === expected.digest && answer.failing === expected.failing
    ) return;
    const { library, form } = runs[index].entry;
    throw new Error(
      `Cannot compare "${workload}" as ${library} (${form}) must answer ${
        JSON.stringify(expected)
      }: received ${JSON.stringify(answer)}`,
    );
  });
}
