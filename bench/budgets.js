/** The limits that CI enforces. Timing targets are in workloads.js. */
export const budgets = {
  /**
   * Bytes of each import, bundled by esbuild, minified and gzipped. Where a size
   * misses its target, CI holds it under a ceiling just above it. Lower a ceiling
   * when a size drops.
   */
  bytes: {
    "{ Ok, Err }": { target: 3_000, ceiling: 3_100 },
    "{ Option, Result, Task }": { target: 6_500, ceiling: 7_320 },
    "*": { target: 11_500, ceiling: 14_520 },
  },
  /** Type instantiations, as a share of neverthrow's. */
  instantiations: 0.5,
};
