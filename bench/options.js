import { parseArgs } from "node:util";
import { runtimes } from "./runtimes.js";
import { libraries, workloads } from "./workloads.js";

/** Times are in milliseconds. */
const efforts = {
  full: {
    launches: 5,
    warmUp: 240,
    rounds: 9,
    slice: 15,
    imports: 5,
    sizes: [100_000, 1_000_000],
  },
  quick: {
    launches: 1,
    warmUp: 160,
    rounds: 7,
    slice: 15,
    imports: 1,
    sizes: [20_000, 200_000],
  },
};

const choices = {
  workload: [
    ...Object.keys(workloads),
    "policy",
    "json",
    "footprint",
    "scale",
    "size",
    "types",
  ],
  runtime: Object.keys(runtimes),
  library: Object.keys(libraries),
};

export const usage = `Usage: npm --prefix bench start -- [options]

  -w, --workload  ${choices.workload.join(", ")};
                  "speed" stands for all the timed ones
  -r, --runtime   ${choices.runtime.join(", ")}
  -l, --library   ${choices.library.join(", ")}; plain always runs
  -q, --quick     one short launch, and smaller sizes for scale
  -h, --help

Filters take lists with commas. Only a run without options rewrites docs/benchmarks.md.`;

function select(option, lists) {
  const known = choices[option];
  if (lists === undefined) return known;
  const names = lists.flatMap((list) => list.split(","))
    .flatMap((name) =>
      option === "workload" && name === "speed" ? Object.keys(workloads) : name
    );
  const unknown = names.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(
      `Cannot run as --${option} must be one of ${
        known.join(", ")
      }: received "${unknown}"`,
    );
  }
  return known.filter((name) => names.includes(name));
}

export function parseOptions(args) {
  const { values } = parseArgs({
    args,
    options: {
      workload: { type: "string", short: "w", multiple: true },
      runtime: { type: "string", short: "r", multiple: true },
      library: { type: "string", short: "l", multiple: true },
      quick: { type: "boolean", short: "q" },
      help: { type: "boolean", short: "h" },
    },
  });
  return {
    workloads: select("workload", values.workload),
    runtimes: select("runtime", values.runtime),
    libraries: select("library", values.library),
    effort: values.quick ? efforts.quick : efforts.full,
    help: values.help,
    full: args.length === 0,
  };
}
