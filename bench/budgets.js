/** The limits that CI enforces. Timing targets are in workloads.js. */
export const budgets = {
  /**
   * The ceiling of each import, in bytes, bundled by esbuild, minified and gzipped.
   * Each is just above the size. Lower it when the size drops.
   */
  bytes: {
    "{ Ok, Err }": 3_400,
    "{ Option, Result, Task }": 7_700,
    "*": 15_500,
  },
  /** The same for what a policy adds to a program that uses Job. */
  policyBytes: { "{ Limiter }": 0, "{ Breaker }": 0, "{ Memo }": 0, "*": 0 },
  /** Type instantiations, as a share of neverthrow's. */
  instantiations: 0.5,
};
