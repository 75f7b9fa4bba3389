/** Whether `Member` is a method. `never` would pass for anything. */
type IsMethod<Member> = [Member] extends [never] ? false
  : [Member] extends [(...args: never) => unknown] ? true
  : false;

/**
 * The methods that `Api` promises, whatever their signatures. A class that
 * `implements MethodsOf<Api>` fails to compile when it lacks one, so the cast
 * from the class to `Api` hides no gap.
 */
export type MethodsOf<Api> = {
  [K in keyof Api as IsMethod<Api[K]> extends true ? K : never]: (
    ...args: never
  ) => unknown;
};
