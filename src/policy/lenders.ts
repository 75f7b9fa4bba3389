// A run inside one that holds a place of the same Limiter may borrow that place.
// The `lender` of a fiber's surroundings leads to all the runs that wait for it.
// Other copies of the library read these objects, so their fields must stay.

import type { Surroundings } from "../job/engine/surroundings.ts";

/** A run that has asked for a place in some Limiter. */
export interface Holder {
  /** The state of that Limiter. */
  readonly owner: object;
  readonly outer: Lender | undefined;
}

/** The work of a Memo, which is inside every run that waits for it. */
export interface SharedWork {
  /** The lenders of those runs, and how many have each. */
  readonly waiters: Map<Lender, number>;
  /** Those inside the work that wait for a place, to be told of a new lender. */
  readonly onJoin: Set<(lender: Lender) => void>;
}

/** What a run can be inside of. */
export type Lender = Holder | SharedWork;

/** Reads the lender of a fiber's surroundings. */
export function lenderOf({ lender }: Surroundings): Lender | undefined {
  // Only the policies set it.
  return lender as Lender | undefined;
}

/** Has a run that starts to wait for `work` offer it the places that it holds. */
export function addWaiter(work: SharedWork, lender: Lender): void {
  const count = work.waiters.get(lender) ?? 0;
  work.waiters.set(lender, count + 1);
  if (count > 0) return;
  for (const tell of work.onJoin) tell(lender);
}

/** Takes that offer back. */
export function removeWaiter(work: SharedWork, lender: Lender): void {
  const count = work.waiters.get(lender)!;
  if (count > 1) work.waiters.set(lender, count - 1);
  else work.waiters.delete(lender);
}
