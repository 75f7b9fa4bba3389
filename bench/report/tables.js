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
const marked = (text, met) => met ? text : `**${text}** (missed)`;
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
      "Target",
      "Fastest peer",
      "Over floor",
    ],
    speed.map((row) => [
      workloads[row.workload].title,
      title(row.runtime),
      marked(ratio(row.toPeer), !(row.toPeer > row.target)),
      ratio(row.target),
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
  release: ["Upstream held", (row) => `${number(row.share * 100, 1)}%`],
};

export const scaleTable = (scale) =>
  byRuntime(scale, {
    head: ["Measure", "Case"],
    labels: (row) => [scaleKinds[row.kind][0], row.name],
    cell: (row) => marked(scaleKinds[row.kind][1](row), row.met),
  });

export const sizeTable = (size) =>
  table(
    ["Package", "Import", "Minified", "Gzipped", "Target", "Ceiling"],
    size.map((row) => [
      row.specifier,
      row.names === "*" ? "everything" : `\`${row.names}\``,
      number(row.minified),
      marked(number(row.gzipped), row.met ?? true),
      number(row.target),
      number(row.ceiling),
    ]),
  );

export const typesTable = (types) =>
  table(["Turnout's instantiations", "neverthrow's", "Ratio", "Budget"], [[
    number(types.ours),
    number(types.theirs),
    marked(ratio(types.ratio), types.met),
    ratio(types.budget),
  ]]);

/** Every workload on which a peer beat us or we missed the target. */
export function lossesList(speed) {
  const lines = Object.entries(workloads).flatMap(([name, workload]) => {
    const rows = speed.filter((row) => row.workload === name);
    const where = (test) =>
      rows.filter(test).map((row) =>
        `${title(row.runtime)} (${ratio(row.toPeer)} of ${row.peer.library})`
      ).join(", ");
    const slower = where((row) => row.toPeer > 1);
    const short = where((row) => row.toPeer <= 1 && row.toPeer > row.target);
    const parts = [
      slower && `slower on ${slower}`,
      short && `ahead but short of the target on ${short}`,
    ].filter(Boolean);
    return parts.length > 0
      ? [`- ${workload.title}: ${parts.join("; ")}.`]
      : [];
  });
  return lines.join("\n") ||
    "No peer was faster on any workload, and every target was met.";
}
