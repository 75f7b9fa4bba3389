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

/** Bundles and minifies a program. */
export function bundle(program) {
  const { outputFiles: [{ contents, text }] } = buildSync({
    stdin: {
      contents: program,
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
    text,
    minified: contents.length,
    gzipped: gzipSync(contents, { level: 9 }).length,
  };
}

const sizeOf = (specifier, names) => ({
  specifier,
  names,
  ...bundle(`export ${names} from "${specifier}";`),
});

/** Our imports, with their ceilings. */
export const measureSizes = () =>
  Object.entries(budgets.bytes)
    .map(([names, ceiling]) => ({
      ...sizeOf(libraries[OURS][0], names),
      ceiling,
    }));

export const measurePeerSizes = () =>
  peerImports.map(([specifier, names]) => sizeOf(specifier, names));
