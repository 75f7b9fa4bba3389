// Next.js refuses to prerender a page that calls `Math.random`, so chance comes
// from the clock, which differs between processes, and from a count.

const randomAtLoad = Math.random;
let draws = 0;

/** Gives a number from 0 up to 1, good enough to spread retries. */
export function chance(): number {
  // A test that has replaced `Math.random` means to fix the jitter.
  if (Math.random !== randomAtLoad) return Math.random();
  const seed = ++draws + performance.timeOrigin + performance.now();
  return Math.abs(Math.sin(seed) * 1e6) % 1;
}
