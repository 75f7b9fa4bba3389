// A fiber keeps its stack on the heap, where no stack trace looks. So it calls
// callbacks through one small function for each named block that it is inside.

/** Calls `fn` through the functions that follow it in `names`. */
type Named = <A, T>(
  names: BlockNames,
  index: number,
  fn: (argument: A) => T,
  argument: A,
) => T;

/** A function for each enclosing block, outermost first. Call the first. */
export type BlockNames = readonly Named[];

/** More would push the async callers out of V8's ten frames. */
const MAX_NAMES = 3;

/** Gives the function that adds a block called `name` to the enclosing ones. */
export function naming(
  name: string,
): (outer: BlockNames | undefined) => BlockNames | undefined {
  const { [name]: named }: Record<string, Named> = {
    [name](names, index, fn, argument) {
      return ++index < names.length
        ? names[index](names, index, fn, argument)
        : fn(argument);
    },
  };
  return (outer) =>
    name ? [...outer?.slice(1 - MAX_NAMES) ?? [], named] : outer;
}
