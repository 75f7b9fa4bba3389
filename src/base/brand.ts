/** The key under which every copy of the library names its own values. */
export const BRAND: unique symbol = /* @__PURE__ */ Symbol.for("turnout");

/**
 * Names the library's type that `value` has, if any. Never throws. It does not
 * call `read`, as a look-up that sees only one key is much faster.
 */
export function brandOf(value: unknown): unknown {
  try {
    // Any value can be asked for a key.
    return (value as { [BRAND]?: unknown } | undefined)?.[BRAND];
  } catch {
    // A proxy that refuses to be read is not one of ours.
  }
}
