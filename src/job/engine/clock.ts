// The one clock of the engine and the policies, and their timers.
//
// It is `performance.now()`, which a change of the date does not move. But fake
// timers often leave that alone, and some browsers let it tick only rarely. So a
// timer that has fired proves that its time has passed, whatever that clock says.

/** `setTimeout` fires at once for a delay that needs more than 31 bits. */
const LONGEST_DELAY = 0x7fff_ffff;

/** How early a runtime that counts in whole milliseconds can fire a timer. */
const ROUNDING = 2;

/** Readings are in such binary fractions of a millisecond, which add exactly. */
const STEPS_PER_MS = 1024;

/** The latest time that a timer has proven, and under which timers and clock. */
let proof: { time: number; timers: unknown; clock: unknown } | undefined;

/** How far fakes that have since been removed took this clock ahead. */
let lead = 0;

/** The time in milliseconds, for measuring spans. */
export function now(): number {
  const reading = lead +
    Math.floor(performance.now() * STEPS_PER_MS) / STEPS_PER_MS;
  if (!proof) return reading;
  if (proof.timers === setTimeout && proof.clock === performance.now) {
    return Math.max(reading, proof.time);
  }
  // A test has removed its fakes. The clock ticks again, from where it stood.
  const ahead = Math.max(Math.ceil(proof.time - reading), 0);
  lead += ahead;
  proof = undefined;
  return reading + ahead;
}

/** Notes that a timer that was set at `from` for `delay` has fired. */
function prove(from: number, delay: number): void {
  const moved = now() - from;
  // A timer that is only a little early proves nothing, or a rate would be passed.
  // The clock counts as standing still if it has not shown even half of the delay.
  const hasStoodStill = moved === 0 || moved < delay / 2 - ROUNDING;
  if (!hasStoodStill) return;
  proof = { time: from + delay, timers: setTimeout, clock: performance.now };
}

/** Calls `fire` after `ms`, which may be Infinity. It gives the way to clear it. */
export function setTimer(ms: number, fire: () => void): () => void {
  let id: ReturnType<typeof setTimeout> | undefined;

  function arm(left: number): void {
    const from = now();
    const delay = Math.min(left, LONGEST_DELAY);
    id = setTimeout(() => {
      prove(from, delay);
      if (left > delay) arm(left - delay);
      else fire();
    }, delay);
  }

  if (ms < Infinity) arm(ms);
  return () => clearTimeout(id);
}
