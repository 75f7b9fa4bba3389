import { gzipSync } from "node:zlib";
import { buildSync } from "esbuild";
import { budgets } from "../budgets.js";
import { path } from "../runtimes.js";
import { libraries, OURS } from "../workloads.js";

const peerImports = [
  ["neverthrow", "{ ok, err }"],
  ["neverthrow", "*"],
  ["true-myth/result", "{ ok, err }"],
  ["true-myth", "*"],
  ["better-result", "{ Result }"],
  ["better-result", "*"],
  ["ts-results-es", "{ Ok, Err }"],
  ["ts-results-es", "*"],
  ["effect/Result", "{ succeed, fail }"],
  ["effect/Effect", "{ gen, retry, timeout, forEach, runPromise }"],
  ["p-map", "{ default }"],
];

function bundle(specifier, names) {
  const { outputFiles: [{ contents }] } = buildSync({
    stdin: {
      contents: `export ${names} from "${specifier}";`,
      resolveDir: path("."),
    },
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    tsconfigRaw: {},
    write: false,
  });
  return {
    specifier,
    names,
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
  };
}

/** Our imports against their budgets. */
export function measureSizes() {
  return Object.entries(budgets.bytes).map(([names, { target, ceiling }]) => {
    const size = bundle(libraries[OURS][0], names);
    return { ...size, target, ceiling, met: size.gzipped <= target };
  });
}

export const measurePeerSizes = () =>
  peerImports.map(([specifier, names]) => bundle(specifier, names));
