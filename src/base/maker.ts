/**
 * Gives a constructor that makes instances of `type` by running `init` alone.
 * `new` on a derived class is several times slower wherever the engine does not
 * inline it, and the library makes an object for every step.
 */
export function maker<T, Args extends unknown[]>(
  type: { prototype: T },
  init: (this: T, ...args: Args) => void,
): new (...args: Args) => T {
  init.prototype = type.prototype;
  // A plain function is a constructor, which types cannot say.
  return init as never;
}
