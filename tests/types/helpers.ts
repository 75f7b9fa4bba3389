// The verdict of a type test comes from the compiler. The code in `compiles` is
// never run, so it may use values that exist only as types.

/** Whether `A` and `B` are the same type, not merely assignable. */
export type Equal<A, B> = (<X>() => X extends A ? 1 : 2) extends
  (<X>() => X extends B ? 1 : 2) ? true
  : false;

/** Compiles only if its type argument is `true`. */
export function assertType<_ extends true>(): void {}

/** `expectType(value).toBe<Expected>()` compiles only on exact equality. */
export function expectType<Actual>(_value: Actual): {
  toBe<Expected>(
    ...mismatch: Equal<Actual, Expected> extends true ? []
      : [{ actual: Actual; expected: Expected }]
  ): void;
} {
  return { toBe() {} };
}

/** Stands for any value of type `T`. */
export function given<T>(): T {
  throw new Error("A type test must not run");
}

/** Names a block that the compiler checks and nothing runs. */
export function compiles(name: string, _block: () => unknown): void {
  Deno.test(`types: ${name}`, () => {});
}
