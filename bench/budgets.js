/** The limits that CI enforces. Timing targets are in workloads.js. */
export const budgets = {
  /**
   * Bytes of each import, bundled by esbuild, minified and gzipped. No target is
   * met yet, so CI holds each size under a ceiling just above it. Lower a
   * ceiling when a size drops.
   */
  bytes: {
    "{ Ok, Err }": { target: 1_900, ceiling: 2_600 },
    "{ Option, Result, Task }": { target: 4_500, ceiling: 6_250 },
    "*": { target: 7_500, ceiling: 11_250 },
  },
  /** Type instantiations, as a share of neverthrow's. */
  instantiations: 0.5,
};
