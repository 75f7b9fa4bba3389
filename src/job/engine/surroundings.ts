/**
 * What a Job inherits from the Jobs around it, in cleanup too. A combinator that
 * replaces a fiber's surroundings puts the old ones back when its part has ended.
 * Other copies of the library are given this object, so its fields must stay.
 */
export interface Surroundings {
  /** Tells the nearest `Job.scoped` or `Job.within` of work to wait for. */
  readonly leaveBehind: ((work: Promise<unknown>) => void) | undefined;
  /** What the policies need to let a nested run borrow a Limiter's place. */
  readonly lender: object | undefined;
}

/** The surroundings of a Job that is run by hand. */
export const NO_SURROUNDINGS: Surroundings = {
  leaveBehind: undefined,
  lender: undefined,
};
