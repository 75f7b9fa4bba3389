import { loadLibrary } from "../load_library.js";
import { runProbe } from "../runtimes.js";
import { libraries, OURS } from "../workloads.js";
import { median } from "./statistics.js";

/** Heap bytes per Ok and per pending Task, and import time, where the library has them. */
export async function measureFootprint(library, { runtime, effort }) {
  const { ok } = await loadLibrary(library);
  const heap = ok && await runProbe(runtime, "footprint", [library]);
  const times = [];
  while (libraries[library].length > 0 && times.length < effort.imports) {
    times.push(await runProbe(runtime, "import_time", libraries[library]));
  }
  return {
    library,
    runtime,
    ...heap,
    importMs: times.length > 0 ? median(times) : undefined,
  };
}

/** Our import time over better-result's, on each Node that has both. */
export function compareImports(footprint) {
  return footprint
    .filter(({ library, runtime }) =>
      library === OURS && runtime.startsWith("node")
    )
    .map(({ runtime, importMs }) => {
      const peer = footprint.find((row) =>
        row.library === "better-result" && row.runtime === runtime
      );
      return { runtime, ratio: importMs / peer?.importMs, target: 2 };
    });
}
