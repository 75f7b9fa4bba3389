// TURNOUT_CASES sets the number of programs, and TURNOUT_SEED the seed.
import fc from "fast-check";
import { inFakeTime } from "./helpers.ts";

/** Checks random programs in fake time, each with a time and a step to abort at. */
export const checkWithAborts = <Tree>(
  trees: fc.Arbitrary<Tree>,
  check: (tree: Tree, abortTime: number, abortStep: number) => unknown,
) =>
  fc.assert(
    fc.asyncProperty(
      trees,
      fc.oneof(fc.nat(40), fc.constant(1e6)),
      fc.oneof(fc.nat(40), fc.constant(0)),
      (...scene) => inFakeTime(() => check(...scene))(),
    ),
    {
      numRuns: Number(Deno.env.get("TURNOUT_CASES") ?? 1_000),
      seed: Number(Deno.env.get("TURNOUT_SEED") ?? 1),
      includeErrorInReport: true,
    },
  );
