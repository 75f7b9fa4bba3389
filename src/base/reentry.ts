/**
 * The values whose own `toJSON`, or whose printing, is running. Foreign code
 * that calls back with one of them must not start it again.
 */
export const underway: Set<unknown> = /* @__PURE__ */ new Set();
