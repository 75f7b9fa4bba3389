/** The limits that CI enforces. Timing targets are in workloads.js. */
export const budgets = {
  /** Bytes of each import, bundled by esbuild, minified and gzipped. */
  bytes: {
    "{ Ok, Err }": 1_900,
    "{ Option, Result, Task }": 4_500,
    "*": 7_500,
  },
  /** Type instantiations, as a share of neverthrow's. */
  instantiations: 0.5,
};
