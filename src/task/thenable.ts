/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (typeof value === "object" || typeof value === "function") &&
    // Any object can be asked for a key.
    typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** Gives a promise of `value`, as `await` makes one. */
export function promiseOf(value: unknown): Promise<unknown> {
  const promise = Promise.resolve(value);
  // The Promise of zone.js gives back whatever is `instanceof` it, as a Task is.
  return promise.constructor === Promise
    ? promise
    : new Promise((resolve) => resolve(value));
}

/** Calls back as `await` goes on, which passes over a promise's own `then`. */
export function whenSettled<T>(
  promise: Promise<unknown>,
  onValue: (value: unknown) => T | Promise<T>,
  onThrown: (thrown: unknown) => T | Promise<T>,
): Promise<T> {
  // `call` loses the types of a generic method.
  return Promise.prototype.then.call(promise, onValue, onThrown) as Promise<T>;
}
