/** Seeded and quick, so that every run tries the same cases. */
export const SETTINGS = { seed: 20_260_101, numRuns: 200 };
