import { drain, open } from "./queue.ts";

/** A step that waits for a promise. Neither method may throw. */
export interface Awaiting {
  fulfilled(value: unknown): void;
  threw(thrown: unknown): void;
}

/** The callbacks for a promise, and the step that they resume. */
interface Awaiter {
  step: Awaiting;
  readonly onValue: (value: unknown) => void;
  readonly onThrown: (thrown: unknown) => void;
}

// A chain awaits one promise after another, so the callbacks that have just been
// called can serve the next, which spares it two closures and their context.
let spare: Awaiter | undefined;

function makeAwaiter(step: Awaiting): Awaiter {
  // These callbacks start a microtask, so the next steps can run in it.
  const awaiter: Awaiter = {
    step,
    onValue(value): void {
      const queue = open();
      release(awaiter).fulfilled(value);
      drain(queue);
    },
    onThrown(thrown): void {
      const queue = open();
      release(awaiter).threw(thrown);
      drain(queue);
    },
  };
  return awaiter;
}

function release(awaiter: Awaiter): Awaiting {
  const { step } = awaiter;
  // A spare must keep no Task alive, and gets a step before it is used again.
  awaiter.step = undefined as never;
  spare = awaiter;
  return step;
}

/** Resumes `step` when `promise` settles. */
export function awaitPromise(
  step: Awaiting,
  promise: PromiseLike<unknown>,
): void {
  const awaiter = spare ?? makeAwaiter(step);
  awaiter.step = step;
  spare = undefined;
  // As `await` does, this passes over a `then` of the promise's own, which might
  // call back twice and so resume another step.
  Promise.prototype.then.call(
    Promise.resolve(promise),
    awaiter.onValue,
    awaiter.onThrown,
  );
}
