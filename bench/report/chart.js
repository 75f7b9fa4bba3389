import { runtimes } from "../runtimes.js";
import { workloads } from "../workloads.js";

const WIDTH = 820;
const LEFT = 280;
const RIGHT = 760;
const TOP = 100;
const BAR = 13;
const GAP = 14;

// It paints its own background, so it reads well even where the page's theme is not the system's.
const STYLE = `
text { font: 13px system-ui, sans-serif; fill: #1f2328 }
.heading { font-size: 16px; font-weight: 600 }
.small { font-size: 11px }
.page { fill: #ffffff }
.grid { stroke: #d8dee4 }
.peer { stroke: #57606a; stroke-dasharray: 4 3 }
.deno { fill: #2f81d6 }
.node { fill: #1fa187 }
.node-latest { fill: #8250df }
.bun { fill: #e08a1e }
@media (prefers-color-scheme: dark) {
  text { fill: #e6edf3 }
  .page { fill: #0d1117 }
  .grid { stroke: #30363d }
  .peer { stroke: #9198a1 }
}`;

const tag = (name, attributes, content = "") =>
  `<${name} ${
    Object.entries(attributes).map(([key, value]) => `${key}="${value}"`).join(
      " ",
    )
  }>${content}</${name}>`;
const upright = (style, x, y1, y2) =>
  tag("line", { class: style, x1: x, x2: x, y1, y2 });

/** Draws our time over the fastest peer's: a group of bars for each workload. */
export function chart(speed) {
  const limit = Math.ceil(
    4 * Math.max(...speed.map((row) => row.toPeer), 1),
  ) / 4;
  const x = (ratio) => Math.round(LEFT + (RIGHT - LEFT) * ratio / limit);

  const bars = [];
  let y = TOP;
  for (const [name, { title }] of Object.entries(workloads)) {
    const rows = speed.filter((row) => row.workload === name);
    bars.push(
      tag("text", {
        x: LEFT - 12,
        y: y + rows.length * BAR / 2 + 4,
        "text-anchor": "end",
      }, title),
    );
    for (const { runtime, toPeer } of rows) {
      bars.push(
        tag("rect", {
          class: runtime,
          x: LEFT,
          y: y + 1,
          width: x(toPeer) - LEFT,
          height: BAR - 2,
        }),
        tag(
          "text",
          { class: "small", x: RIGHT + 16, y: y + BAR - 2 },
          toPeer.toFixed(2),
        ),
      );
      y += BAR;
    }
    y += GAP;
  }

  const axis = [];
  for (
    let tick = 0;
    tick <= limit;
    tick += limit > 6 ? 1 : limit > 3 ? 0.5 : 0.25
  ) {
    axis.push(
      upright(tick === 1 ? "peer" : "grid", x(tick), TOP - 8, y - 6),
      tag("text", {
        class: "small",
        x: x(tick),
        y: y + 10,
        "text-anchor": "middle",
      }, tick),
    );
  }
  axis.push(
    tag("text", {
      class: "small",
      x: x(1),
      y: TOP - 14,
      "text-anchor": "middle",
    }, "fastest peer"),
  );

  const legend = Object.entries(runtimes).flatMap((
    [name, { title }],
    index,
  ) => [
    tag("rect", {
      class: name,
      x: 20 + index * 90,
      y: 47,
      width: 12,
      height: 12,
    }),
    tag("text", { x: 38 + index * 90, y: 58 }, title),
  ]);

  const heading = "Turnout's time over the fastest peer's (shorter is faster)";
  const height = y + 28;
  return tag(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      viewBox: `0 0 ${WIDTH} ${height}`,
      width: WIDTH,
      height,
      role: "img",
    },
    [
      "",
      `<title>${heading}</title>`,
      `<style>${STYLE}\n</style>`,
      tag("rect", { class: "page", width: WIDTH, height, rx: 8 }),
      tag("text", { class: "heading", x: 20, y: 32 }, heading),
      ...legend,
      ...axis,
      ...bars,
      "",
    ].join("\n"),
  ) + "\n";
}
