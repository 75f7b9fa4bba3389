import { dirname } from "node:path";

export default {
  cacheComponents: true,
  partialPrefetching: true,
  // The test checks types in a step of its own.
  typescript: { ignoreBuildErrors: true },
  // The libraries are installed one folder up.
  turbopack: { root: dirname(import.meta.dirname) },
};
