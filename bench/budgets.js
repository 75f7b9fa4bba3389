/** The limits that CI enforces. Timing targets are in workloads.js. */
export const budgets = {
  /**
   * The ceiling of each import, in bytes, bundled by esbuild, minified and gzipped.
   * Each is just above the size. Lower it when the size drops.
   */
  bytes: {
    "{ Ok, Err }": 3_780,
    "{ Option, Result, Task }": 7_940,
    "*": 17_500,
  },
  /** The same for what a policy adds to a program that uses Job. */
  policyBytes: {
    "{ Limiter }": 2_160,
    "{ Breaker }": 1_310,
    "{ Memo }": 1_270,
    "*": 3_880,
  },
  /** Type instantiations, as a share of neverthrow's. */
  instantiations: 0.5,
};
