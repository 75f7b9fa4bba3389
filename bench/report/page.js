import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import os from "node:os";
import { path, runtimes, version } from "../runtimes.js";
import { FLOOR, libraries, OURS } from "../workloads.js";
import { chart } from "./chart.js";
import * as tables from "./tables.js";

function setup({ launches, warmUp, rounds, slice, sizes }) {
  const installed = (name) =>
    `${name} ${
      JSON.parse(
        readFileSync(path(`node_modules/${name}/package.json`), "utf8"),
      ).version
    }`;
  const peers = Object.keys(libraries).filter((name) =>
    name !== OURS && name !== FLOOR
  );
  return [
    `Machine: ${
      os.cpus()[0].model.trim()
    }, ${os.availableParallelism()} cores, ${
      Math.round(os.totalmem() / 2 ** 30)
    } GiB, ${os.type()} ${os.arch()}`,
    `Runtimes: ${
      Object.entries(runtimes).map(([name, { title }]) =>
        `${title.split(" ")[0]} ${version(name)}`
      ).join(", ")
    }`,
    `Libraries: ${
      ["@turnout/core", ...peers, "p-limit", "cockatiel", "p-memoize"].map(
        installed,
      ).join(
        ", ",
      )
    }`,
    `Tools: ${["typescript", "esbuild"].map(installed).join(", ")}`,
    `Timing: launches ${launches}, warm-up ${warmUp} ms, ${rounds} rounds of ${slice} ms`,
    `Scale: ${sizes.map((size) => size.toLocaleString("en-US")).join(" and ")}`,
  ].map((line) => `- ${line}.`).join("\n");
}

/** Draws the chart, and rewrites what stands between the page's pairs of markers. */
export function writePage(
  { speed, policy, json, footprint, scale, size, types },
  effort,
) {
  const page = path("../docs/benchmarks.md");
  const image = path("../docs/benchmarks.svg");
  const sections = {
    setup: setup(effort),
    ratios: tables.ratiosTable(speed),
    losses: tables.lossesList(speed),
    times: tables.timesTable(speed),
    policy: tables.policyTable(policy),
    json: tables.jsonTable(json),
    footprint: tables.footprintTable(footprint),
    scale: tables.scaleTable(scale),
    size: tables.sizeTable(size),
    types: tables.typesTable(types),
  };
  let text = readFileSync(page, "utf8");
  for (const [name, content] of Object.entries(sections)) {
    const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
    const marked = new RegExp(`${open}[^]*?${close}`);
    if (!marked.test(text)) {
      throw new Error(
        `Cannot update ${page} as it must hold ${open} and ${close}`,
      );
    }
    text = text.replace(marked, () => `${open}\n\n${content}\n\n${close}`);
  }
  writeFileSync(page, text);
  writeFileSync(image, chart(speed));
  execFileSync(runtimes.deno.command, ["fmt", "--quiet", page, image], {
    cwd: path(".."),
  });
}
