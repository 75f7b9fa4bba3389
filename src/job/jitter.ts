// Next.js refuses to prerender a page that calls `Math.random`, so jitter comes
// from Mulberry32, a small generator that is seeded from the clock.

const randomAtLoad = Math.random;
let state: number | undefined;

/** The microseconds of the clock, which differ between processes. */
function seed(): number {
  return (performance.timeOrigin * 1000) ^ (performance.now() * 1000);
}

/** Gives a number from 0 up to 1, good enough to spread retries. */
export function chance(): number {
  // A test that has replaced `Math.random` means to fix the jitter.
  if (Math.random !== randomAtLoad) return Math.random();
  state = ((state ?? seed()) + 0x6d2b_79f5) | 0;
  let bits = Math.imul(state ^ (state >>> 15), state | 1);
  bits ^= bits + Math.imul(bits ^ (bits >>> 7), bits | 61);
  return ((bits ^ (bits >>> 14)) >>> 0) / 2 ** 32;
}
