/** Whether `await` would wait for `value`. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return (typeof value === "object" || typeof value === "function") &&
    // Any object can be asked for a key.
    typeof (value as PromiseLike<unknown> | null)?.then === "function";
}

/** Waits as `await` does, which passes over a native promise's own `then`. */
export function onSettled<T>(
  thenable: unknown,
  onValue: (value: unknown) => T | Promise<T>,
  onThrown: (thrown: unknown) => T | Promise<T>,
): Promise<T> {
  // `call` loses the types of a generic method.
  return Promise.prototype.then.call(
    Promise.resolve(thenable),
    onValue,
    onThrown,
  ) as Promise<T>;
}
