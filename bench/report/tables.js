// Markdown tables, aligned so that they serve the terminal too.
import { runtimes } from "../runtimes.js";
import { workloads } from "../workloads.js";

const number = (value, digits = 0) =>
  value?.toLocaleString("en-US", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
    signDisplay: "negative",
  }) ?? "-";
const ratio = (value) => number(value, 2);
const nanoseconds = (value) => number(value, value < 100 ? 1 : 0);
const title = (runtime) => runtimes[runtime].title;

function table(head, rows) {
  const widths = head.map((_, column) =>
    Math.max(3, ...[head, ...rows].map((row) => row[column].length))
  );
  const line = (row) =>
    `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`;
  return [head, widths.map((width) => "-".repeat(width)), ...rows].map(line)
    .join("\n");
}

/** One line for each distinct `labels(row)`, with a column for each runtime. */
function byRuntime(rows, { head, labels, cell }) {
  const columns = [...new Set(rows.map((row) => row.runtime))];
  const lines = new Map();
  for (const row of rows) {
    const key = labels(row).join();
    if (!lines.has(key)) {
      lines.set(key, [
        ...labels(row),
        ...columns.map(() => "-"),
      ]);
    }
    lines.get(key)[head.length + columns.indexOf(row.runtime)] = cell(row);
  }
  return table([...head, ...columns.map(title)], [...lines.values()]);
}

export const ratiosTable = (speed) =>
  table(
    [
      "Workload",
      "Runtime",
      "Over fastest peer",
      "Fastest peer",
      "Over floor",
    ],
    speed.map((row) => [
      workloads[row.workload].title,
      title(row.runtime),
      ratio(row.toPeer),
      row.peer?.library ?? "-",
      ratio(row.toFloor),
    ]),
  );

export const timesTable = (speed) =>
  byRuntime(
    speed.flatMap(({ workload, runtime, entries }) =>
      entries.map((entry) => ({ workload, runtime, ...entry }))
    ),
    {
      head: ["Workload", "Library", "Form"],
      labels: (row) => [row.workload, row.library, row.form],
      cell: (row) => nanoseconds(row.ns),
    },
  );

export const footprintTable = (footprint) =>
  byRuntime(
    [["ok", "Bytes per Ok", 0], ["pending", "Bytes per pending Task", 0], [
      "importMs",
      "Import, ms",
      1,
    ]]
      .flatMap(([key, measure, digits]) =>
        footprint.filter((row) => row[key] !== undefined)
          .map((row) => ({ ...row, measure, text: number(row[key], digits) }))
      ),
    {
      head: ["Measure", "Library"],
      labels: (row) => [row.measure, row.library],
      cell: (row) => row.text,
    },
  );

const scaleKinds = {
  growth: [
    "Time / memory",
    (row) =>
      `${number(row.time, 1)} / ${row.memory ? number(row.memory, 1) : "flat"}`,
  ],
  flat: ["Heap gained", (row) => `${number(row.bytes / 1_000)} kB`],
  loop: ["Over plain promises", (row) => number(row.ratio, 1)],
  release: ["Upstream held", (row) => `${number(row.share * 100, 1)}%`],
};

export const scaleTable = (scale) =>
  byRuntime(scale, {
    head: ["Measure", "Case"],
    labels: (row) => [scaleKinds[row.kind][0], row.name],
    cell: (row) => scaleKinds[row.kind][1](row),
  });

export const sizeTable = (size) =>
  table(
    ["Package", "Import", "Minified", "Gzipped"],
    size.map((row) => [
      row.specifier,
      row.names === "*" ? "everything" : `\`${row.names}\``,
      number(row.minified),
      number(row.gzipped),
    ]),
  );

export const typesTable = (types) =>
  table(["Turnout's instantiations", "neverthrow's", "Ratio"], [[
    number(types.ours),
    number(types.theirs),
    ratio(types.ratio),
  ]]);

export const policyTable = (policy) =>
  table(
    [
      "Workload",
      "Runtime",
      "Over fastest peer",
      "Fastest peer",
      "Our ns a call",
    ],
    policy.map((row) => [
      row.name,
      title(row.runtime),
      ratio(row.ratio),
      row.peer.library,
      nanoseconds(row.ours.ns),
    ]),
  );

export const jsonTable = (json) =>
  byRuntime(json, {
    head: ["Call"],
    labels: (row) => [`\`${row.form}\``],
    cell: (row) => ratio(row.ratio),
  });

/** Every workload on which a peer beat us. */
export function lossesList(speed) {
  const lines = Object.entries(workloads).flatMap(([name, workload]) => {
    const slower = speed.filter((row) =>
      row.workload === name && row.toPeer > 1
    )
      .map((row) =>
        `${title(row.runtime)} (${ratio(row.toPeer)} of ${row.peer.library})`
      );
    return slower.length > 0
      ? [`- ${workload.title}: ${slower.join(", ")}.`]
      : [];
  });
  return lines.join("\n") || "No peer was faster on any workload.";
}
