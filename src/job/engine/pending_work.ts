import type { Fiber } from "./fiber.ts";
import type { Next } from "./plan.ts";
import { resumeAfter } from "./waiting.ts";

/** Counts work that a fiber must wait for before it lets go of something. */
export class PendingWork {
  #count = 0;
  #onNone: ((value?: unknown) => void) | undefined;

  /** Counts a piece of work until `end` is called. */
  begin(): void {
    this.#count++;
  }

  end(): void {
    if (--this.#count === 0) this.#onNone?.();
  }

  /** Counts `work` until it has settled, either way. */
  add(work: Promise<unknown>): void {
    const end = (): void => this.end();
    this.begin();
    work.then(end, end);
  }

  /** Has the work that `fiber` leaves behind from now on counted here. */
  collectFrom(fiber: Fiber): void {
    fiber.surroundings = {
      ...fiber.surroundings,
      leaveBehind: (work) => this.add(work),
    };
  }

  /** Has `fiber` wait, cancelled or not, until none is left, and then do `next`. */
  waitThen(fiber: Fiber, next: () => Next): Next {
    if (this.#count === 0) return next();
    const none = new Promise((resolve) => this.#onNone = resolve);
    // More may have been added by the time that the fiber goes on.
    return resumeAfter(fiber, none, () => this.waitThen(fiber, next));
  }
}
